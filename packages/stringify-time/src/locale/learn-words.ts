import { DAY, HOUR, MINUTE } from '../calendar.js';
import { fold, keyOf } from './fold.js';
import { AM, Lexicon, PM, type Role } from './lexicon.js';
import { dialects, typedWords } from './typed-words.js';

type Parts = Intl.DateTimeFormatPart[];

const styles = ['short', 'medium', 'long', 'full'] as const;
const SAMPLE = /* @__PURE__ */ Date.UTC(2026, 10, 22, 15, 45, 56);

/** A formatter that depends on nothing but the locale. */
export function formatter(locale: string, options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat {
  return new Intl.DateTimeFormat(locale, { ...options, timeZone: 'UTC', calendar: 'gregory' });
}

function partOf(parts: Parts, type: string): string {
  return parts.find((part) => part.type === type)?.value ?? '';
}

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

type Name = readonly [name: string, role: Role, value: number];

function addNames(lexicon: Lexicon, names: readonly Name[]): void {
  for (const [name, role, value] of names) {
    lexicon.add(name, role, value);
    lexicon.add(name.replace(/([äöü])/g, '$1e'), role, value);
    lexicon.add(fold(name).replace(/(?<!\d)\d(?!\d)/, '0$&'), role, value);
  }
  // People cut names short where they like (Sept, Tues, Thurs), but a name that Intl prints keeps its meaning.
  const printed = new Set(names.map(([name, role]) => `${role} ${keyOf(name)}`));
  for (const [name, role, value] of names) {
    const key = fold(name);
    for (let length = 3; length < key.length && /^[a-zа-яα-ω]+$/.test(key); length++) {
      if (!printed.has(`${role} ${key.slice(0, length)}`)) lexicon.add(key.slice(0, length), role, value);
    }
  }
}

function namesOf(locale: string): Name[] {
  const names: Name[] = [];
  const widths = ['long', 'short'] as const;
  const alone = widths.map((month) => formatter(locale, { month }));
  const inDates = [
    ...styles.map((dateStyle) => formatter(locale, { dateStyle })),
    ...widths.map((width) => formatter(locale, { weekday: width, month: width, day: 'numeric' })),
  ];
  for (let month = 1; month <= 12; month++) {
    const date = Date.UTC(2026, month - 1, 22);
    for (const format of alone) names.push([format.format(date), 'month', month]);
    for (const format of inDates) {
      const parts = format.formatToParts(date);
      const index = parts.findIndex((part) => part.type === 'month');
      const literal = (at: number): string => (parts[at]?.type === 'literal' ? parts[at].value : '');
      // Some patterns inflect the name with letters of their own: `martxoa` + `ren`, `3` + `月`.
      const prefix = /\s([\p{L}\p{M}']+)$/u.exec(literal(index - 1))?.[1] ?? '';
      const suffix = /^[\p{L}\p{M}]+/u.exec(literal(index + 1))?.[0] ?? '';
      names.push([partOf(parts, 'month'), 'month', month]);
      if (prefix || suffix) names.push([prefix + partOf(parts, 'month') + suffix, 'month', month]);
    }
  }
  // A narrow weekday is a lone letter, except in Chinese.
  const weekdays = locale.startsWith('zh') ? ([...widths, 'narrow'] as const) : widths;
  for (const format of [...inDates, ...weekdays.map((weekday) => formatter(locale, { weekday }))]) {
    for (let day = 0; day < 7; day++) {
      const name = partOf(format.formatToParts(SAMPLE + day * DAY), 'weekday');
      names.push([name, 'weekday', day]);
      // Portuguese weekdays drop their `-feira`, and English has `Weds`.
      if (locale.startsWith('en')) names.push([name.replace(/^Wed$/, '$&s'), 'weekday', day]);
      if (locale.startsWith('pt')) names.push([name.split('-')[0] ?? '', 'weekday', day]);
    }
  }
  return names;
}

function learnPeriods(lexicon: Lexicon, locale: string): void {
  const clock = { hour: 'numeric', minute: 'numeric', hourCycle: 'h12' } as const;
  const formats = [
    formatter(locale, clock),
    formatter(locale, { ...clock, dayPeriod: 'long' }),
    formatter(locale, { ...clock, dayPeriod: 'short' }),
    ...styles.map((timeStyle) => formatter(locale, { timeStyle })),
  ];
  for (const format of formats) {
    const periodAt = (time: number): string => partOf(format.formatToParts(time), 'dayPeriod');
    if (!periodAt(0)) continue;
    for (let hour = 0; hour < 24; hour++) {
      lexicon.add(periodAt(hour * HOUR + 30 * MINUTE), 'period', 1 << hour);
    }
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

/** The words that Intl prints in a locale's Gregorian dates and times, with the few that people add. */
export function learnWords(locale: string, offsetName: string): Lexicon {
  const lexicon = new Lexicon();
  const language = locale.split('-')[0] ?? '';
  addNames(lexicon, [locale, ...(dialects[language] ?? [])].flatMap(namesOf));
  learnPeriods(lexicon, locale);
  learnJoins(lexicon, locale);
  for (const name of ['z', 'ut', 'utc', 'gmt', offsetName.replace(/\d/g, '')]) lexicon.add(name, 'gmt');
  for (const [role, words] of Object.entries(typedWords[language] ?? {})) {
    for (const word of words.split(' ')) {
      if (role === 'am' || role === 'pm') lexicon.add(word, 'period', role === 'am' ? AM : PM);
      else lexicon.add(word, role as Role);
    }
  }
  return lexicon;
}
