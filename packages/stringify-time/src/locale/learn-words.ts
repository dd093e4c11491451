import { DAY, HOUR, MINUTE } from '../calendar.js';
import { formatter, partOf } from '../formatter.js';
import { fold, keyOf } from './fold.js';
import { AM, Lexicon, type Name, PM, type Role } from './lexicon.js';
import { dialects, typedNames, typedWords } from './typed-words.js';

type Parts = Intl.DateTimeFormatPart[];

const styles = ['short', 'medium', 'long', 'full'] as const;
const SAMPLE = /* @__PURE__ */ Date.UTC(2026, 10, 22, 15, 45, 56);

/** The words between the fields, each with the field before it. */
function wordsOf(parts: Parts): { word: string; after: string | undefined }[] {
  let after: string | undefined;
  return parts.flatMap(({ type, value }) => {
    if (type === 'literal' || type === 'era') {
      return (fold(value).match(/[\p{L}\p{M}]+/gu) ?? []).map((word) => ({ word, after }));
    }
    after = type;
    return [];
  });
}

function addNames(lexicon: Lexicon, names: readonly Name[], language: string): void {
  const printed = new Set<string>();
  const words: Name[] = [];
  for (const [name, role, value] of new Map(names.map((entry) => [entry.join(), entry])).values()) {
    const word = fold(name);
    const spellings = [word, name.replace(/([äöü])/g, '$1e'), word.replace(/(?<!\d)\d(?!\d)/, '0$&')];
    for (const spelling of spellings) lexicon.add(spelling, role, value);
    printed.add(role + keyOf(word));
    if (/^[a-zа-яіα-ω]{4,}$/.test(word)) words.push([word, role, value]);
  }
  for (const [word, role, value] of words) {
    // People cut names short where they like (Sept, Tues, Thurs), and outside English drop the vowels (Mrz, Чтв).
    const forms = [...word].map((_, length) => word.slice(0, Math.max(length, 3)));
    const consonants = word.replace(/(?!^)[aeiouyаеиоуыяюь]|(?<=(.))\1/g, '');
    if (language !== 'en') {
      if (consonants.length > 2) forms.push(consonants.slice(0, 3));
      // Weekdays take an ending in a date, after their last vowel or in its place: tiistaina, środę, среду.
      for (const ending of role === 'weekday' ? 'e en i n na on u у ю'.split(' ') : []) {
        forms.push(word.replace(/[aая]$/, '') + ending, word + ending);
      }
    }
    // A name that Intl prints keeps its meaning.
    for (const form of forms) if (!printed.has(role + form)) lexicon.add(form, role, value);
  }
}

const widths = ['long', 'short'] as const;
const months = /* @__PURE__ */ Array.from({ length: 12 }, (_, index) => Date.UTC(2026, index, 22));

function monthsAlone(locale: string): Name[] {
  return widths.flatMap((month) => {
    const format = formatter(locale, { month });
    return months.map((date, index): Name => [format.format(date), 'month', index + 1]);
  });
}

function namesOf(locale: string): Name[] {
  const names = monthsAlone(locale);
  const inDates = [
    ...styles.map((dateStyle) => formatter(locale, { dateStyle })),
    ...widths.map((width) => formatter(locale, { weekday: width, month: width, day: 'numeric' })),
  ];
  months.forEach((date, at) => {
    for (const format of inDates) {
      const parts = format.formatToParts(date);
      const index = parts.findIndex((part) => part.type === 'month');
      const literal = (at: number): string => (parts[at]?.type === 'literal' ? parts[at].value : '');
      // Some patterns inflect the name with letters of their own: `martxoa` + `ren`, `3` + `月`.
      const prefix = /\s([\p{L}\p{M}']+)$/u.exec(literal(index - 1))?.[1] ?? '';
      const suffix = /^[\p{L}\p{M}]+/u.exec(literal(index + 1))?.[0] ?? '';
      names.push([partOf(parts, 'month'), 'month', at + 1]);
      if (prefix || suffix) names.push([prefix + partOf(parts, 'month') + suffix, 'month', at + 1]);
    }
  });
  // A narrow weekday is a lone letter, except in Chinese.
  const weekdays = locale.startsWith('zh') ? ([...widths, 'narrow'] as const) : widths;
  for (const format of [...inDates, ...weekdays.map((weekday) => formatter(locale, { weekday }))]) {
    for (let day = 0; day < 7; day++) {
      const name = partOf(format.formatToParts(SAMPLE + day * DAY), 'weekday');
      if (!name) break;
      names.push([name, 'weekday', day]);
      // Portuguese weekdays drop their `-feira`.
      if (locale.startsWith('pt')) names.push([name.split('-')[0] ?? '', 'weekday', day]);
    }
  }
  return names;
}

function learnPeriods(lexicon: Lexicon, locale: string): void {
  const clock = { hour: 'numeric', minute: 'numeric', hourCycle: 'h12' } as const;
  const formats = [
    formatter(locale, clock),
    ...widths.map((dayPeriod) => formatter(locale, { ...clock, dayPeriod })),
    ...styles.map((timeStyle) => formatter(locale, { timeStyle })),
  ];
  for (const format of formats) {
    const periodAt = (time: number): string => partOf(format.formatToParts(time), 'dayPeriod');
    if (!periodAt(0)) continue;
    for (let hour = 0; hour < 24; hour++)
      lexicon.add(periodAt(hour * HOUR + 30 * MINUTE), 'period', 1 << hour);
    if (periodAt(12 * HOUR) !== periodAt(12.5 * HOUR)) lexicon.add(periodAt(12 * HOUR), 'noon');
  }
  lexicon.add('am', 'period', AM);
  lexicon.add('pm', 'period', PM);
}

function learnJoins(lexicon: Lexicon, locale: string): void {
  const learn = (options: Intl.DateTimeFormatOptions, fields: string[], other: Role): string[] =>
    wordsOf(formatter(locale, options).formatToParts(SAMPLE)).map(({ word, after = '' }) => {
      lexicon.add(word, fields.includes(after) ? (`${after}-unit` as Role) : other);
      return word;
    });
  const dateFields = ['year', 'month', 'day'];
  const timeFields = ['hour', 'minute', 'second'];
  learn({ hour: 'numeric', hourCycle: 'h23' }, timeFields, 'link');
  learn({ month: 'long', day: 'numeric' }, dateFields, 'lead');
  for (const style of styles) {
    const known = [
      ...learn({ dateStyle: style }, dateFields, 'lead'),
      ...learn({ timeStyle: style }, timeFields, 'link'),
    ];
    const both = formatter(locale, { dateStyle: style, timeStyle: style });
    for (const { word } of wordsOf(both.formatToParts(SAMPLE))) {
      if (known.includes(word)) known.splice(known.indexOf(word), 1);
      else lexicon.add(word, 'link');
    }
    for (const format of [both, formatter(locale, { dateStyle: style })]) {
      const last = format.formatToParts(SAMPLE).slice(-1);
      for (const { word } of wordsOf(last)) lexicon.add(word, 'tail');
    }
  }
}

// The evening runs from 17:00 to midnight.
const periods: Readonly<Record<string, number>> = { am: AM, pm: PM, evening: 0xfe0000 };

/** The words that Intl prints in a locale's Gregorian dates and times, with the few that people add. */
export function learnWords(locale: string, offsetName: string): Lexicon {
  const lexicon = new Lexicon();
  const language = locale.split('-')[0] ?? '';
  const names = [
    ...namesOf(locale),
    ...(dialects[language] ?? []).flatMap(monthsAlone),
    ...(typedNames[language] ?? []),
  ];
  addNames(lexicon, names, language);
  learnPeriods(lexicon, locale);
  learnJoins(lexicon, locale);
  for (const name of ['z', 'ut', 'utc', 'gmt', offsetName.replace(/\d/g, '')]) lexicon.add(name, 'gmt');
  for (const [role, words] of Object.entries(typedWords[language] ?? {})) {
    for (const word of words.split(' ')) {
      const hours = periods[role];
      lexicon.add(word, hours ? 'period' : (role as Role), hours);
    }
  }
  return lexicon;
}
