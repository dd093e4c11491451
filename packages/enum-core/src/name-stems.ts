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

/** The part of the generated names that each member gives, such as `Draft` in `isDraft`. */
export function nameStems(
  attribute: string,
  members: readonly OwnMember[],
  { prefix, suffix, predicates = true, scopes = true }: NamingOptions,
): { predicates: Stem[]; scopes: Stem[] } {
  const affix = (option: NamingOptions['prefix']) => pascalCase(option === true ? attribute : option || '');
  const stems = (predicates || scopes ? members : []).map((member): Stem => {
    const stem = affix(prefix) + pascalCase(member.key) + affix(suffix);
    if (stem) return [stem, member];
    throw new DefinitionError(
      `${attribute}: ${quote(member.key)} gives no name; set predicates and scopes to false`,
    );
  });
  return { predicates: predicates ? stems : [], scopes: scopes ? stems : [] };
}
