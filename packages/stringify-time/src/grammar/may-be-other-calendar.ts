import type { Language } from '../locale/language-of.js';
import type { Reading } from './reading.js';

// Where people also count years in another way, whatever Intl's default: the years that they would write, by
// the language, script and region. A range below 100 is of two-digit years.
const otherYears: readonly (readonly [place: RegExp, from: number, to: number])[] = [
  // Hijri, Persian, Bengali and Burmese.
  [/Arab|Beng|ID|MY|MM/, 1300, 1499],
  [/SA/, 0, 99],
  [/^ar-/, 35, 59],
  // Buddhist.
  [/TH|LA|KH|MM/, 2400, 2699],
  [/TH/, 0, 99],
  [/LA|KH/, 40, 79],
  // Hebrew, Vikram, Reiwa and Minguo.
  [/IL/, 5600, 5999],
  [/NP/, 2040, 2150],
  [/NP/, 40, 99],
  [/^ja/, 1, 12],
  [/TW/, 40, 199],
];

/** Whether a date may be meant in a calendar that the locale has beside the Gregorian. */
export function mayBeOtherCalendar({ calendar, place, tag }: Language, reading: Reading): boolean {
  const { year = 0, shortYear, dateForm } = reading;
  // ISO 8601 is Gregorian, and so is a locale that says so.
  const isOurs = year >= 1700 && year <= 2300;
  if (!dateForm || (dateForm === 'iso' && (isOurs || !year))) return false;
  const written = shortYear ? year % 100 : year;
  // A Gregorian month's name settles a year that may be ours, except where the other calendar has the same months.
  const isSettled =
    isOurs && (tag.includes('gregory') || (dateForm.endsWith('first') && /Arab|NP/.test(place)));
  const isOther = otherYears.some(
    ([where, from, to]) => written >= from && written <= to && where.test(place),
  );
  if (year && isOther && !isSettled) return true;
  if (/gregory|iso/.test(calendar)) return false;
  // Lunar months are numbered as ours are, in years of the same number.
  if (/chinese|dangi/.test(calendar)) return true;
  // These three count years close to ours.
  if (year && !shortYear)
    return !isOurs || (dateForm === 'numeric' && /ethiopic|coptic|indian/.test(calendar));
  return calendar === 'buddhist' ? !!year : dateForm === 'numeric';
}
