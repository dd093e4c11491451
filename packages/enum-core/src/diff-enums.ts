import { UsageError } from '@x/core';
import type { AnyEnum, EnumSnapshot } from './enum.types.js';
import { readSnapshots, type SnapshotMember } from './read-snapshots.js';

const isBreaking = {
  'value-changed': true,
  'value-reused': true,
  removed: true,
  'alias-removed': true,
  added: false,
  renamed: false,
  retired: false,
  restored: false,
  'label-changed': false,
  'alias-added': false,
} as const;

/** One difference between two versions of an enum. */
export interface EnumChange {
  readonly kind: keyof typeof isBreaking;
  /** The member's present key, or its last one if it was removed. */
  readonly key: string;
  /** Whether stored rows change their meaning, or input that worked stops working. */
  readonly breaking: boolean;
  readonly message: string;
  /** The enum's name, where groups are compared. */
  readonly enum?: string;
}

/** An enum or its snapshot, or an object of those by name. */
export type Diffable = AnyEnum | EnumSnapshot | { readonly [name: string]: AnyEnum | EnumSnapshot };

const show = (value: unknown): string => JSON.stringify(value);

function diffMembers(before: readonly SnapshotMember[], after: readonly SnapshotMember[]): EnumChange[] {
  const changes: EnumChange[] = [];
  function report(kind: EnumChange['kind'], key: string, what: string): void {
    changes.push({ kind, key, breaking: isBreaking[kind], message: `${show(key)} ${what}` });
  }

  const byName = new Map(
    after.flatMap((member) => [member.key, ...member.aliases].map((name) => [name, member])),
  );
  const successors = new Set<SnapshotMember>();
  for (const old of before) {
    const now = byName.get(old.key);
    if (!now) {
      const advice = 'retire it instead, or keep the key as an alias';
      report('removed', old.key, `was removed, but rows may still hold ${show(old.value)}; ${advice}`);
      continue;
    }
    successors.add(now);
    const { key } = now;
    if (key !== old.key) report('renamed', key, `is the new name of ${show(old.key)}`);
    if (now.value !== old.value) {
      report('value-changed', key, `was stored as ${show(old.value)} and is now ${show(now.value)}`);
    }
    if (now.retired && !old.retired) report('retired', key, 'was retired');
    if (old.retired && !now.retired) report('restored', key, 'is no longer retired');
    if (now.label !== old.label) {
      report('label-changed', key, `was labelled ${show(old.label)} and is now ${show(now.label)}`);
    }
    for (const alias of old.aliases) {
      if (byName.get(alias) !== now) report('alias-removed', key, `no longer has the alias ${show(alias)}`);
    }
    for (const alias of now.aliases) {
      const isNew = alias !== old.key && !old.aliases.includes(alias);
      if (isNew) report('alias-added', key, `has the new alias ${show(alias)}`);
    }
  }

  const byValue = new Map(before.map((member) => [member.value, member]));
  for (const now of after) {
    const owner = byValue.get(now.value);
    if (owner && byName.get(owner.key) !== now) {
      report('value-reused', now.key, `takes the value ${show(now.value)}, which meant ${show(owner.key)}`);
    } else if (!successors.has(now)) {
      report('added', now.key, `was added as ${show(now.value)}`);
    }
  }
  return changes;
}

/**
 * Lists what changed between two versions of an enum, or of a group of enums.
 *
 * @example diffEnums(committedSnapshot, Status).filter((change) => change.breaking);
 */
export function diffEnums(before: Diffable, after: Diffable): EnumChange[] {
  const old = readSnapshots(before, 'the first argument');
  const now = readSnapshots(after, 'the second argument');
  if (old.has(undefined) !== now.has(undefined)) {
    throw new UsageError('diffEnums: give two enums, or two groups of enums');
  }
  return [...new Set([...old.keys(), ...now.keys()])].flatMap((name) =>
    diffMembers(old.get(name) ?? [], now.get(name) ?? []).map((change) =>
      name === undefined ? change : { ...change, enum: name, message: `${name}: ${change.message}` },
    ),
  );
}
