import { checkOptions, DefinitionError, humanize, quote, type Setting, translateLabel } from '@x/core';
import type { EnumMember, MemberDefinition } from './enum.types.js';

/** A member as this package sees it. `~name` is its enum's name. */
export interface OwnMember extends EnumMember {
  readonly '~name': string | undefined;
}

/** The label under the enum's own name. */
export function ownLabel(member: OwnMember, locale?: Setting<string>): string {
  return translateLabel(member.key, { attribute: member['~name'], locale }) ?? member.defaultLabel;
}

// One getter for all members keeps them the same shape, and so quick to read.
function label(this: OwnMember): string {
  return ownLabel(this);
}

/** Checks the entries of a definition and freezes each into a member. */
export function createMembers(
  entries: readonly (readonly [string, MemberDefinition])[],
  name: string | undefined,
): OwnMember[] {
  const taken = new Set<unknown>();
  let type: string | undefined;

  return entries.map(([key, definition]) => {
    const owner = `${name ?? 'enum'}.${key}`;
    checkOptions(owner, definition, ['value', 'label', 'meta', 'retired', 'aliases']);
    const { value } = definition;
    const aliases = Object.freeze([definition.aliases ?? []].flat());
    if (value !== null) {
      type ??= typeof value;
      if (typeof value !== type || (typeof value !== 'string' && !Number.isSafeInteger(value))) {
        throw new DefinitionError(`${owner}: values must be all integers or all strings`);
      }
    }
    if ([key, definition.label || key, ...aliases].some((each) => typeof each !== 'string' || !each.trim())) {
      throw new DefinitionError(`${owner}: keys, labels and aliases must be strings`);
    }
    // A form sends 2 as "2", so keys are compared with the values' text.
    for (const each of new Set([key, ...aliases, value === null ? value : String(value)])) {
      if (taken.has(each))
        throw new DefinitionError(
          `${owner}: ${quote(each)} is a duplicate key or value; change it, or startAt`,
        );
      taken.add(each);
    }
    return Object.freeze(
      Object.defineProperties(
        { key, value, meta: definition.meta },
        {
          label: { get: label, enumerable: true },
          defaultLabel: { value: definition.label ?? humanize(key) },
          retired: { value: !!definition.retired },
          aliases: { value: aliases },
          '~name': { value: name },
        },
      ),
    ) as OwnMember;
  });
}
