import { boundedCache } from '../bounded-cache.js';
import { fold } from './fold.js';
import { formatter, learnWords } from './learn-words.js';
import type { Lexicon } from './lexicon.js';

/** A numeric date as a locale writes it. */
export interface NumericStyle {
  /** The initials of the fields: `dmy`, `md`. */
  readonly order: string;
  readonly separator: string;
}

/** How a locale writes dates. */
export interface Language {
  readonly tag: string;
  readonly lexicon: Lexicon;
  readonly withYear: NumericStyle;
  readonly withoutYear: NumericStyle;
  /** The order of the fields where the month is a name. */
  readonly namedOrder: string;
  /** Whether it writes 14.30. */
  readonly dottedTime: boolean;
  /** Whether it writes `-5 GMT`. */
  readonly offsetFirst: boolean;
  /** The calendar that its speakers use by default. */
  readonly calendar: string;
  /** Whether its speakers also count years from the Hijra. */
  readonly hijri: boolean;
}

/** The tag as Intl spells it, or `undefined` where Intl would fall back to the host's locale. */
export const supportedLocale: (tag: string) => string | undefined = /* @__PURE__ */ boundedCache(
  256,
  (tag: string) => {
    try {
      if (Intl.DateTimeFormat.supportedLocalesOf(tag).length === 0) return undefined;
      return new Intl.DateTimeFormat(tag).resolvedOptions().locale;
    } catch {
      return undefined;
    }
  },
);

function styleOf(tag: string, options: Intl.DateTimeFormatOptions): NumericStyle {
  const parts = formatter(tag, options).formatToParts(0);
  const fields = parts.filter(({ type }) => type === 'year' || type === 'month' || type === 'day');
  return {
    order: fields.map(({ type }) => type.charAt(0)).join(''),
    separator: /[./-]/.exec(parts.map(({ value }) => value).join(''))?.[0] ?? '',
  };
}

/** The language of a supported locale. */
export const languageOf: (tag: string) => Language = /* @__PURE__ */ boundedCache(64, (tag: string) => {
  const offset = new Intl.DateTimeFormat(tag, { timeZone: 'Etc/GMT+5', timeZoneName: 'shortOffset' });
  const offsetName = fold(offset.formatToParts(0).find(({ type }) => type === 'timeZoneName')?.value ?? '');
  return {
    tag,
    lexicon: learnWords(tag, offsetName),
    withYear: styleOf(tag, { dateStyle: 'short' }),
    withoutYear: styleOf(tag, { month: 'numeric', day: 'numeric' }),
    namedOrder: styleOf(tag, { dateStyle: 'long' }).order,
    dottedTime: /\d\.\d/.test(fold(formatter(tag, { timeStyle: 'medium' }).format(0))),
    offsetFirst: offsetName.startsWith('-'),
    calendar: offset.resolvedOptions().calendar,
    hijri: new Intl.Locale(tag).maximize().script === 'Arab',
  };
});
