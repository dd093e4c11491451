import { boundedCache } from '../bounded-cache.js';
import { formatter, partOf } from '../formatter.js';
import { fold } from './fold.js';
import { learnWords } from './learn-words.js';
import type { Lexicon } from './lexicon.js';

/** A numeric date as a locale writes it. */
export interface NumericStyle {
  /** The initials of the fields: `dmy`, `md`. It is empty where the locale does not decide. */
  readonly order: string;
  readonly separator: string;
}

/** How a locale writes dates. */
export interface Language {
  /** The nearest locale that Intl has. */
  readonly tag: string;
  readonly lexicon: Lexicon;
  readonly withYear: NumericStyle;
  readonly noYear: NumericStyle;
  /** The order of the fields where the month is a name. */
  readonly named: string;
  /** Whether it writes 14.30. */
  readonly dotted: boolean;
  /** Whether it writes `-5 GMT`. */
  readonly offsetFirst: boolean;
  /** The calendar that its speakers use by default. */
  readonly calendar: string;
  /** The region that the tag names, else the likeliest. */
  readonly region: string;
  /** The likeliest language, script and region, and those of the region: `en-Latn-AE ar-Arab-AE`. */
  readonly place: string;
}

/** The tag as Intl spells it, or `undefined` where Intl would fall back to the host's locale. */
export const supportedLocale: (tag: string) => string | undefined = /* @__PURE__ */ boundedCache(
  256,
  (tag: string) => {
    try {
      return Intl.DateTimeFormat.supportedLocalesOf(tag)[0];
    } catch {
      return undefined;
    }
  },
);

function styleOf(tag: string, options: Intl.DateTimeFormatOptions): NumericStyle {
  const format = formatter(tag, options);
  return {
    order: format
      .formatToParts(0)
      .map(({ type }) => (['year', 'month', 'day'].includes(type) ? type[0] : ''))
      .join(''),
    separator: /[./-]/.exec(format.format(0))?.[0] ?? '',
  };
}

/** The language of a supported locale. */
export const languageOf: (locale: string) => Language = /* @__PURE__ */ boundedCache(
  256,
  (locale: string) => {
    const offset = new Intl.DateTimeFormat(locale, { timeZone: 'Etc/GMT+5', timeZoneName: 'shortOffset' });
    const offsetName = fold(partOf(offset.formatToParts(0), 'timeZoneName'));
    const { locale: tag, calendar } = offset.resolvedOptions();
    const { region = 'ZZ', baseName } = new Intl.Locale(locale).maximize();
    // For English in a region that it lacks, Intl falls back to the order of the United States.
    const isGuess = /^en(?:-u-|$)/.test(tag) && region !== 'US';
    return {
      tag,
      lexicon: learnWords(tag, offsetName),
      withYear: isGuess ? { order: '', separator: '' } : styleOf(tag, { dateStyle: 'short' }),
      noYear: styleOf(tag, { month: 'numeric', day: 'numeric' }),
      named: styleOf(tag, { dateStyle: 'long' }).order,
      dotted: /\d\.\d/.test(fold(formatter(tag, { timeStyle: 'medium' }).format(0))),
      offsetFirst: offsetName.startsWith('-'),
      calendar,
      region,
      place: `${baseName} ${new Intl.Locale(`und-${region}`).maximize()}`,
    };
  },
);
