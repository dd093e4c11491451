import { checkOptions, DefinitionError, humanize, type LabelScope, quote, translateLabel } from '@x/core';
import type { EnumMember, MemberDefinition } from './enum.types.js';

/** A member as this package sees it. The members of one enum share `~scope`, which tells them from others. */
export interface OwnMember extends EnumMember {
  readonly '~scope': LabelScope;
}

// One getter for all members keeps them the same shape, and so quick to read.
function label(this: OwnMember): string {
  return translateLabel(this.key, this['~scope']) ?? this.defaultLabel;
}

/** Checks the entries of a definition and freezes each into a member. */
export function createMembers(
  entries: readonly (readonly [string, MemberDefinition])[],
  scope: LabelScope,
): OwnMember[] {
  const owner = scope.attribute ?? 'enum';
  const names = new Set<string>();
  // A form sends 2 as "2", so keys are compared with the values' text.
  const keysByValue = new Map<string | null, string>();
  let type: string | undefined;

  function check(holds: unknown, key: unknown, mistake: string): void {
    if (!holds) throw new DefinitionError(`${owner}: ${quote(key)} ${mistake}`);
  }

  for (const [key, definition] of entries) {
    checkOptions(`${owner}.${key}`, definition, ['value', 'label', 'meta', 'retired', 'aliases']);
    const { value } = definition;
    const text = value === null ? value : String(value);
    if (value !== null) {
      check(
        typeof value === 'string' || Number.isSafeInteger(value),
        key,
        'needs an integer or string value',
      );
      type ??= typeof value;
      check(typeof value === type, key, 'mixes integer and string values');
    }
    check(!keysByValue.has(text), key, `has a duplicate value, ${quote(value)}`);
    keysByValue.set(text, key);
  }

  return entries.map(([key, { value, label: text, meta, retired, aliases = [] }]) => {
    check(Array.isArray(aliases), key, 'needs a list of aliases');
    for (const name of [key, ...aliases]) {
      check(typeof name === 'string' && name.trim(), name, 'is not a valid key');
      check(!names.has(name), name, 'is a duplicate key');
      check((keysByValue.get(name) ?? key) === key, name, "is another member's stored value");
      names.add(name);
    }
    check(typeof (text ?? '') === 'string', key, 'needs a string label');
    const member = Object.defineProperties(
      { key, value },
      {
        label: { get: label, enumerable: true },
        meta: { value: meta, enumerable: true },
        defaultLabel: { value: text ?? humanize(key) },
        retired: { value: !!retired },
        aliases: { value: Object.freeze([...aliases]) },
        '~scope': { value: scope },
      },
    );
    return Object.freeze(member) as OwnMember;
  });
}
