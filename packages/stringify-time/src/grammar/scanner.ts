import type { Language } from '../locale/language-of.js';
import type { Match, Role } from '../locale/lexicon.js';

/** A run of digits. */
export interface Digits {
  readonly value: number;
  readonly length: number;
  readonly end: number;
}

/** A folded text, read with one language's words. Each rule asks it what starts at a position. */
export class Scanner {
  declare readonly text: string;
  /** Whose words are read. */
  declare readonly language: Language;
  /** The writer's own locale, which decides the order of numbers. */
  declare readonly own: Language | undefined;
  private readonly matches: Match[][] = [];

  constructor(text: string, language: Language, own: Language | undefined) {
    this.text = text;
    this.language = language;
    this.own = own;
  }

  /** The match of a sticky pattern. */
  exec(pattern: RegExp, at: number): RegExpExecArray | null {
    pattern.lastIndex = at;
    return pattern.exec(this.text);
  }

  /** The position after a sticky pattern, or `at` if it does not match. */
  skip(pattern: RegExp, at: number): number {
    return this.exec(pattern, at) ? pattern.lastIndex : at;
  }

  digits(at: number): Digits | undefined {
    const text = this.exec(/\d+/y, at)?.[0];
    return text ? { value: Number(text), length: text.length, end: at + text.length } : undefined;
  }

  words(at: number, role: Role): Match[] {
    this.matches[at] ??= this.language.lexicon.match(this.text, at);
    return this.matches[at].filter((match) => match.role === role);
  }

  /** Like `words`, after an optional space. */
  wordsAfter(at: number, role: Role): Match[] {
    return this.words(this.skip(/ /y, at), role);
  }

  /** The positions after none, one or a few words of these roles, with `punctuation` before each. */
  past(at: number, roles: readonly Role[], punctuation: RegExp): number[] {
    const ends = [at];
    for (let index = 0; index < ends.length && ends.length < 8; index++) {
      const end = ends[index] as number;
      const start = this.skip(punctuation, end);
      for (const match of roles.flatMap((role) => this.words(start, role))) {
        // 日 is the day's unit right after its number, and Sunday anywhere else.
        const isWeekday = this.words(start, 'weekday').some((other) => other.end === match.end);
        if (isWeekday && match.role.endsWith('unit') && (index > 0 || start > end + 1)) continue;
        if (isWeekday && match.role.endsWith('unit') && this.text[end] === '(') continue;
        if (!ends.includes(match.end)) ends.push(match.end);
      }
    }
    return ends;
  }
}
