import { DAY, isDay, pivotYear, wallOf } from '../calendar.js';
import type { Language } from '../locale/language-of.js';
import type { Reading, Step } from './reading.js';
import type { Scanner } from './scanner.js';

const yearFirst = /(\d{4}) ?([-/.:_\\ ]) ?(\d\d?) ?\2 ?(\d\d?)(?!\d)/y;
// Scandinavians write 21/12-2026 and 21/12 2026.
const yearLast = /(\d\d?) ?([-/.\\ ]) ?(\d\d?)( ?\2 ?|(?<=\/\d+)-|,? )(\d{4})(?!\d)/y;
const noYear = /(\d\d?) ?([-/.]) ?(\d\d?)(?!\d)/y;
// Eight digits with an early year are more likely a date in another order.
const compact = /(1[5-9]\d\d|[2-9]\d{3}|\d{4}(?=\d{4}t))(\d\d)(\d\d)(?=(?:\d{4}|\d{6})?(?!\d))/y;
const romanMonth = /(\d\d?)[ ./-]{1,2}([ivx]{1,4})[ ./-]{1,2}(\d{4})(?!\d)/y;
const monthDay = /--(\d\d)-?(\d\d)(?!\d)/y;
const weekDate = /(\d{4})(-?)w(\d\d)\2([1-7])(?!\d)/y;
const ordinalDate = /(\d{4})(?:-|(?=\d{3}t\d))(\d{3})(?!\d)/y;

/** A match and its groups. No pattern here has more than five, or an optional one. */
type Groups<T> = [T, T, T, T, T, T];

const numerals = ['i', 'ii', 'iii', 'iv', 'v', 'vi', 'vii', 'viii', 'ix', 'x', 'xi', 'xii'];

function isReal({ year, month = 0, day = 0 }: Reading): boolean {
  return isDay(year, month, day);
}

/** The only possible reading, else the locale's, else all that are possible. */
function choose(readings: Record<string, Reading>, order = ''): Reading[] {
  const all = Object.values(readings);
  const preferred = readings[order];
  if (preferred && isReal(preferred)) return [preferred];
  const possible = all.filter(isReal);
  if (possible.some((reading) => !reading.weak)) return possible;
  return [preferred ?? all.find(({ month = 0 }) => month <= 12) ?? (all[0] as Reading)];
}

// Where the year comes first only by an official standard, as in Sweden and Canada, people also write
// dates the other way round. There the locale's order holds only with the locale's own separator.
function trustedOrder(own: Language | undefined, separator: string, year: boolean): string | undefined {
  if (!own) return undefined;
  const { order, separator: usual } = year ? own.withYear : own.noYear;
  if (!own.withYear.order.startsWith('y')) return year ? order : own.withYear.order.replace('y', '');
  // South Africans mostly put the day first, whatever the separator.
  if (own.region === 'ZA' && order !== 'dm') return undefined;
  return separator === usual || own.named.includes(order) ? order : undefined;
}

// Swedes put the year first in full dates, and also write 21/12 as Intl does, with a year after it.
function orderBeforeYear(own: Language | undefined, separator: string): string | undefined {
  if (!own?.withYear.order.startsWith('y')) return own?.withYear.order;
  const { order, separator: usual } = own.noYear;
  return order === 'dm' && separator === usual ? 'dmy' : undefined;
}

/** Where times have dots, `9.24` is a time, and not a date in the American order. */
function isOwnClock({ own }: Scanner, separator: string, second: number): boolean {
  return separator === '.' && second > 12 && !!own?.dotted;
}

function readShortYear(
  scanner: Scanner,
  [, a, , b, c]: Groups<number>,
  [, first, separator, , third]: Groups<string>,
): Reading[] {
  if (isOwnClock(scanner, separator, b)) return [];
  const order = trustedOrder(scanner.own, separator, true);
  const readings: Record<string, Reading> = {};
  // A mistyped day must not turn into a year, so the year moves to the other end only as a rival.
  const leads = order === 'ymd' && first.length === 2;
  if (third.length === 2 && !(leads && b <= 12)) {
    readings.dmy = { year: pivotYear(c), month: b, day: a };
    readings.mdy = { year: pivotYear(c), month: a, day: b };
  }
  if (first.length === 2 && (separator === '-' || scanner.own?.withYear.order === 'ymd')) {
    readings.ymd = { year: pivotYear(a), month: b, day: c, weak: !leads && scanner.own?.region !== 'ZA' };
  }
  if (Object.keys(readings).length === 0) return [];
  return choose(readings, order).map((reading) => ({ ...reading, shortYear: true }));
}

function dayInYear(year: number, wall: number, exists: boolean): Reading {
  if (!exists) return { year, month: 12, day: 32 };
  const date = new Date(wall);
  return { year: date.getUTCFullYear(), month: date.getUTCMonth() + 1, day: date.getUTCDate() };
}

function firstMonday(year: number): number {
  const fourth = wallOf(year, 1, 4);
  return fourth - ((new Date(fourth).getUTCDay() + 6) % 7) * DAY;
}

/** Dates in digits alone: `2026-12-21`, `21.12.26`, `12/21`, `20261221`, `2026-W52-1`. */
export function numericDate(scanner: Scanner, at: number): Step[] {
  const steps: Step[] = [];
  // A rule gets the groups of its match as numbers, and as text.
  const rule = (
    pattern: RegExp,
    read: (numbers: Groups<number>, texts: Groups<string>) => Reading[],
  ): void => {
    const match = scanner.exec(pattern, at);
    if (!match) return;
    const last = at + match[0].length;
    for (const reading of read(match.map(Number) as Groups<number>, [...match] as Groups<string>)) {
      const ends = reading.year === undefined ? [last] : scanner.past(last, ['year-unit'], / /y);
      for (const end of ends) steps.push({ end, found: { dateForm: 'numeric', ...reading } });
    }
  };

  rule(yearFirst, ([, year, , month, day], [, , separator]) => [
    { year, month, day, dateForm: separator === '-' ? 'iso' : 'numeric' },
  ]);
  rule(compact, ([, year, month, day]) => [{ year, month, day, dateForm: 'compact' }]);
  rule(monthDay, ([, month, day]) => [{ month, day, dateForm: 'iso' }]);
  rule(romanMonth, ([, day, , year], [, , month]) => [
    { year, month: numerals.indexOf(month) + 1, day, loose: true },
  ]);
  rule(yearLast, ([, a, , b, , year], [, , separator, , last]) => {
    const common = { year, loose: last.trim() !== separator };
    const readings = { dmy: { ...common, month: b, day: a }, mdy: { ...common, month: a, day: b } };
    return choose(readings, orderBeforeYear(scanner.own, separator));
  });
  rule(/(\d\d?) ?([-/.]) ?(\d\d?) ?\2 ?'?(\d\d?)(?!\d)/y, (numbers, texts) =>
    readShortYear(scanner, numbers, texts),
  );
  rule(noYear, ([, a, , b], [text, , separator]) => {
    const clockLike = /\.\d\d$/.test(text) && a < 24 && scanner.text[at + text.length] !== '.';
    const readings = { dm: { month: b, day: a, clockLike }, md: { month: a, day: b, clockLike } };
    if (isOwnClock(scanner, separator, b) || (clockLike && a > 12 && b > 12)) return [];
    return choose(readings, trustedOrder(scanner.own, separator, false));
  });
  rule(weekDate, ([, year, , week, weekday]) => {
    const wall = firstMonday(year) + ((week - 1) * 7 + weekday - 1) * DAY;
    return [dayInYear(year, wall, week > 0 && wall < firstMonday(year + 1))];
  });
  rule(ordinalDate, ([, year, day]) => {
    const wall = wallOf(year, 1, day);
    return [dayInYear(year, wall, day > 0 && wall < wallOf(year + 1, 1, 1))];
  });
  return steps;
}
