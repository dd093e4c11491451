import { cleanText, quote, type Refusal, refuse, type Setting } from '@x/core';
import type { OwnMember } from './create-members.js';

/** A member's label, in `locale` if one is given. */
export type Labeller = (member: OwnMember, locale?: Setting<string>) => string;

/** An enum's members, with the labels of one point of view and the rules for reading input. */
export interface Catalog {
  readonly members: readonly OwnMember[];
  readonly label: Labeller;
  /** By key and by alias. */
  readonly byKey: ReadonlyMap<unknown, OwnMember>;
  readonly byValue: ReadonlyMap<unknown, OwnMember>;
  /** The one member that the input means, or why there is none. A new assignment cannot be a retired one. */
  parse(input: unknown, isNew?: boolean): OwnMember | Refusal;
}

// Only the marks that people leave out. Й, the stroke of ≠ and the marks of other scripts change the meaning.
function bare(text: string): string {
  return text
    .normalize('NFD')
    .replace(/(?<!И)[\u0300-\u0337\u0342\u064b-\u0655]/g, '')
    .replace(/Ł/g, 'L')
    .replace(/Ø/g, 'O')
    .replace(/Đ/g, 'D')
    .normalize();
}

export function createCatalog(members: readonly OwnMember[], label: Labeller): Catalog {
  const byKey = new Map<unknown, OwnMember>(
    members.flatMap((member) => [member.key, ...member.aliases].map((name) => [name, member] as const)),
  );
  const byValue = new Map<unknown, OwnMember>(members.map((member) => [member.value, member]));
  // Beside "x+1", the hyphen of "x-5" is a sign. After UTC or GMT it always is.
  const isSigned = members.some((member) => /\+\d/.test(member.key));
  let spellings: string[][];

  // Gaps between digits, and a sign at either end, carry meaning: "1 0" is not 10, and "A-" is not "A".
  // Case goes down and up again so that ß and both Turkish i's match their capitals.
  const fold = (text: unknown): string =>
    cleanText(String(text ?? '').replace(/[‘’ʼʻ׳´`]/g, "'"))
      .toLowerCase()
      .toUpperCase()
      .replace(/[“”„״]/g, '"')
      .replace(/−/g, '-')
      .replace(/\s+/g, ' ')
      .replace(/\u0307|(?<!\d) | (?!\d)/gu, '')
      .replace(
        /(?<=(UTC|GMT)|\p{L})[_-]*?(?:(-)(?=\d)|[_-](?=[\p{L}\d]))|(?<=\d)[_-]+(?=\p{L})/gu,
        (_gap, zone, minus) => ((zone || isSigned) && minus) || '',
      );

  function search(input: unknown): OwnMember[] {
    const exact = byKey.get(input) ?? byValue.get(input);
    if (exact) return [exact];

    const text = Object(input) !== input && String(input).length <= 1000 && fold(input);
    if (!text) return members.filter((member) => member === input);
    spellings ??= members.map((member) =>
      [member.key, ...member.aliases, member.value, member.defaultLabel].map(fold),
    );
    const fitting = (fits: (spelling: string) => boolean): OwnMember[] =>
      members.filter((member, index) => {
        const shown = label(member);
        return spellings[index]?.some(fits) || (shown !== member.defaultLabel && fits(fold(shown)));
      });
    const found = fitting((spelling) => spelling === text);
    // An accent that was typed counts, but for the two that Greek gains in capitals.
    return found[0] ? found : fitting((spelling) => bare(spelling) === text.replace(/[ΪΫ]/g, bare));
  }

  function parse(input: unknown, isNew?: boolean): OwnMember | Refusal {
    const found = search(input);
    const [member, rival] = found;
    if (member && !rival && !(isNew && member.retired)) return member;
    const choices = (rival ? found : members.filter((each) => !each.retired)).map((each) => each.key);
    const values = {
      value: quote(input),
      allowed: choices.slice(0, 50).join(', ') + (choices[50] ? '…' : ''),
    };
    if (rival) return refuse('ambiguous-member', '{value} could be any of {allowed}', values);
    if (member) return refuse('retired', '{value} is retired', values);
    return refuse('not-one-of', '{value} is not one of {allowed}', values);
  }

  return { members, label, byKey, byValue, parse };
}
