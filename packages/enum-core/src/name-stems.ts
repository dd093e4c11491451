import { DefinitionError, pascalCase, quote } from '@x/core';
import type { OwnMember } from './create-members.js';

/** Which names are generated for each key. */
export interface NamingOptions {
  /** Goes before the key in generated names; `true` is the attribute. `isStatusDraft`. */
  readonly prefix?: string | boolean | undefined;
  /** Goes after the key in generated names; `true` is the attribute. `isDraftStatus`. */
  readonly suffix?: string | boolean | undefined;
  /** `false` leaves out the record's members for each key. */
  readonly predicates?: boolean | undefined;
  /** `false` leaves out the scopes for each key. Those that take keys stay. */
  readonly scopes?: boolean | undefined;
}

type Stem = readonly [stem: string, member: OwnMember];

/** `A+` gives `A Plus `, and `UTC-5` gives `UTC Minus 5`. Mirrors `SpellSigns` in the types. */
function spellSigns(key: string): string {
  return key.replaceAll('+', ' Plus ').replace(/-(?=\d|$)/g, ' Minus ');
}

/** The part of the generated names that each member gives, such as `Draft` in `isDraft`. Signs are spelt where a name needs one. */
export function nameStems(
  attribute: string,
  members: readonly OwnMember[],
  { prefix, suffix, predicates = true, scopes = true }: NamingOptions,
): { predicates: Stem[]; scopes: Stem[] } {
  const affix = (option: NamingOptions['prefix']) => pascalCase(option === true ? attribute : option || '');
  const named = predicates || scopes ? members : [];
  const hasClash = new Set(named.map((member) => pascalCase(member.key))).size < named.length;
  const taken = new Set(['']);
  const stems = named.map((member): Stem => {
    const { key } = member;
    const stem =
      affix(prefix) + pascalCase(hasClash && pascalCase(key) ? spellSigns(key) : key) + affix(suffix);
    if (taken.size < taken.add(stem).size) return [stem, member];
    throw new DefinitionError(
      `${attribute}: ${quote(key)} gives no name of its own; set predicates and scopes to false`,
    );
  });
  return { predicates: predicates ? stems : [], scopes: scopes ? stems : [] };
}
