import { quote, UsageError } from '@x/core';
import type { EnumSnapshot } from './enum.types.js';
import { isEnum } from './is-enum.js';

export type SnapshotMember = EnumSnapshot['members'][number];

function isMember(member: Partial<SnapshotMember> | null): boolean {
  return (
    typeof member?.key === 'string' &&
    (member.value === null || typeof member.value === 'string' || typeof member.value === 'number') &&
    Array.isArray(member.aliases)
  );
}

function membersOf(source: unknown, place: string): readonly SnapshotMember[] {
  const { version, members }: Partial<EnumSnapshot> = Object(isEnum(source) ? source.toJSON() : source);
  if (typeof version === 'number' && version !== 1) {
    throw new UsageError(
      `diffEnums: ${place} has format version ${version}, and only version 1 is known here`,
    );
  }
  if (version !== 1 || !Array.isArray(members) || !members.every(isMember)) {
    throw new UsageError(`diffEnums: ${place} is not an enum or a parsed snapshot of one`);
  }
  return members;
}

/** The members of each enum in a group, by name, or those of a single enum under `undefined`. */
export function readSnapshots(
  source: unknown,
  side: string,
): Map<string | undefined, readonly SnapshotMember[]> {
  const isGroup =
    typeof source === 'object' &&
    source &&
    !Array.isArray(source) &&
    !isEnum(source) &&
    typeof Reflect.get(source, 'version') !== 'number';
  if (!isGroup) return new Map([[undefined, membersOf(source, side)]]);
  return new Map(
    Object.entries(source).map(([name, each]) => [name, membersOf(each, `${quote(name)} in ${side}`)]),
  );
}
