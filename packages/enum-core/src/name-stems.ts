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
    // `A+` gives `A Plus `, and `UTC-5` gives `UTC Minus 5`. Mirrors `SpellSigns` in the types.
    const spelt = member.key.replace(/\+/g, ' Plus ').replace(/-(?=\d|$)/g, ' Minus ');
    const stem =
      affix(prefix) + pascalCase(hasClash && pascalCase(member.key) ? spelt : member.key) + affix(suffix);
    if (taken.has(stem)) {
      throw new DefinitionError(
        `${attribute}: ${quote(member.key)} gives no name of its own; set predicates and scopes to false`,
      );
    }
    taken.add(stem);
    return [stem, member];
  });
  return { predicates: predicates ? stems : [], scopes: scopes ? stems : [] };
}
