import { keyOf } from './fold.js';

/** What a phrase does in a date. */
export type Role =
  /** The value is 1 to 12. */
  | 'month'
  /** The value is 0 for Sunday to 6. */
  | 'weekday'
  /** The value has a bit for each hour of the day that the period covers. */
  | 'period'
  | 'noon'
  | 'midnight'
  /** A word that follows its field: `de`, `年`, `Uhr`. */
  | 'year-unit'
  | 'month-unit'
  | 'day-unit'
  | 'hour-unit'
  | 'minute-unit'
  | 'second-unit'
  | 'ordinal'
  /** A word before a date, such as `the`. */
  | 'lead'
  /** A word beside a time, such as `at`. */
  | 'link'
  /** A word before an hour of the 24-hour clock, such as `kl.` */
  | 'hour-lead'
  /** A word that may end the text, as Hindi's for "at" does. */
  | 'tail'
  /** Thirty minutes, after an hour: `3点半`. */
  | 'half'
  | 'gmt';

/** The hours of AM and of PM, as a period's value. */
export const AM = 0xfff;
export const PM = 0xfff000;

/** The name of a month or a weekday. */
export type Name = readonly [name: string, role: Role, value: number];

/** A phrase found in a text. */
export interface Match {
  readonly role: Role;
  readonly value: number;
  readonly end: number;
}

const spelling = /[\p{L}\p{M}\d]/u;

/** Whether a word or a number can end just before `at`. */
export function isBoundary(text: string, at: number): boolean {
  // Scripts with letter case also put spaces between words. Others, such as Han and Thai, need not.
  return !/^(?:\d\d|[\p{sc=Latin}\p{sc=Cyrl}\p{sc=Greek}]{2})$/u.test(text.slice(at - 1, at + 1));
}

/** The phrases of one language, found whatever their inner spaces and dots. */
export class Lexicon {
  // Each start of a phrase is a key too, so a search stops at the first letter that leads nowhere.
  private readonly entries = new Map<string, { role: Role; value: number }[]>();

  add(phrase: string, role: Role, value = 0): void {
    const key = keyOf(phrase);
    if (!/\D/.test(key)) return;
    for (let length = 1; length <= key.length; length++) {
      this.entries.set(key.slice(0, length), this.entries.get(key.slice(0, length)) ?? []);
    }
    const meanings = this.entries.get(key) ?? [];
    const same = meanings.find(
      (known) => known.role === role && (role === 'period' || known.value === value),
    );
    if (same) same.value |= value;
    else meanings.push({ role, value });
  }

  /** Whether a whole phrase has a role. */
  has(phrase: string, role: Role): boolean {
    return !!this.entries.get(keyOf(phrase))?.some((meaning) => meaning.role === role);
  }

  /** Every phrase that starts at `start` of a folded text. */
  match(text: string, start: number): Match[] {
    const matches: Match[] = [];
    let key = '';
    for (let end = start; end < text.length; ) {
      const character = String.fromCodePoint(text.codePointAt(end) as number);
      const skipped = !spelling.test(text[end - 1] ?? '');
      end += character.length;
      if (!spelling.test(character)) {
        if (key && /[ .'"״་-]/.test(character)) continue;
        break;
      }
      if (skipped && /\d/.test(character) && /\d$/.test(key)) break;
      key += character;
      const meanings = this.entries.get(key);
      if (!meanings) break;
      for (const meaning of meanings) if (isBoundary(text, end)) matches.push({ ...meaning, end });
    }
    return matches;
  }
}
