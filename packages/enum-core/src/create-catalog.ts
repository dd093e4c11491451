import { cleanText, quote, type Refusal, refuse, type Setting, translateLabel } from '@x/core';
import type { OwnMember } from './create-members.js';

/** A member's label, in `locale` if one is given. */
export type Labeller = (member: OwnMember, locale?: Setting<string>) => string;

/** An enum's members, with the labels of one point of view and the rules for reading input. */
export interface Catalog {
  readonly members: readonly OwnMember[];
  readonly label: Labeller;
  /** By key and by alias. */
  readonly byName: ReadonlyMap<unknown, OwnMember>;
  readonly byValue: ReadonlyMap<unknown, OwnMember>;
  /** The one member that the input means, or why there is none. A new assignment cannot be a retired one. */
  read(input: unknown, isNew?: boolean): OwnMember | Refusal;
  /** Every member that the input could mean. */
  search(input: unknown): OwnMember[];
}

// Gaps between digits, and a sign at either end, carry meaning: "1 0" is not 10, and "A-" is not "A".
// Case goes down and up again so that ß and both Turkish i's match their capitals.
function fold(text: string): string {
  return cleanText(text)
    .toLowerCase()
    .toUpperCase()
    .replace(/\s+/g, ' ')
    .replace(/\u0307|(?<!\d) | (?!\d)|(?<=\p{L})[_-]+(?=[\p{L}\d])|(?<=\d)[_-]+(?=\p{L})/gu, '');
}

/** The label under the enum's own name. */
export const ownLabel: Labeller = (member, locale) =>
  translateLabel(member.key, locale ? { ...member['~scope'], locale } : member['~scope']) ??
  member.defaultLabel;

export function createCatalog(members: readonly OwnMember[], label: Labeller): Catalog {
  const byName = new Map<unknown, OwnMember>();
  const byValue = new Map<unknown, OwnMember>();
  for (const member of members) {
    for (const name of [member.key, ...member.aliases]) byName.set(name, member);
    byValue.set(member.value, member);
  }
  let spellings: string[][] | undefined;

  function search(input: unknown): OwnMember[] {
    const given = input as OwnMember | null | undefined;
    // Through its value, a member from before a lookup's refresh finds its successor.
    const isMember = given?.['~scope'] && given['~scope'] === members[0]?.['~scope'];
    const exact = byName.get(input) ?? byValue.get(isMember ? given.value : input);
    if (exact) return [exact];

    const raw = ['string', 'number', 'bigint'].includes(typeof input) ? String(input) : '';
    const text = raw.length <= 1000 && fold(raw);
    if (!text) return [];
    spellings ??= members.map(({ key, aliases, value, defaultLabel }) =>
      [key, ...aliases, `${value ?? ''}`, defaultLabel].map(fold),
    );
    return members.filter((member, index) => {
      const shown = label(member);
      return spellings?.[index]?.includes(text) || (shown !== member.defaultLabel && fold(shown) === text);
    });
  }

  function read(input: unknown, isNew?: boolean): OwnMember | Refusal {
    const found = search(input);
    const [member, rival] = found;
    if (member && !rival && !(isNew && member.retired)) return member;
    const choices = rival ? found : members.filter(({ retired }) => !retired);
    const allowed = choices.slice(0, 51).map(({ key }, index) => (index < 50 ? key : '…'));
    const values = { value: quote(input), allowed: allowed.join(', ') };
    if (rival) return refuse('ambiguous-member', '{value} could be any of {allowed}', values);
    if (member) return refuse('retired', '{value} is retired; use one of {allowed}', values);
    return refuse('not-one-of', '{value} is not one of {allowed}', values);
  }

  return { members, label, byName, byValue, read, search };
}
