import { HOUR } from '../calendar.js';
import type { Fault } from '../fault.js';
import { mayBeOtherCalendar } from './may-be-other-calendar.js';
import type { Reading } from './reading.js';
import type { Path } from './readings-of.js';
import type { Scanner } from './scanner.js';

function yearCouldBeTime({ found, pieces, dashed, linked }: Path): boolean {
  const { year, loose, shortYear, time, precision, dateForm } = found;
  if (year === undefined || !loose) return false;
  if (!shortYear) {
    // `Dec 21 1430`. The nearer to our time, the likelier a year is.
    const clockLike = year % 100 < 60 && (year < 1700 || (year < 1900 && (year % 100) % 15 === 0));
    return clockLike && (time === undefined || pieces.includes('year'));
  }
  if (year % 100 > 23) return false;
  // `Dec 21 10`, `Dec 21 10 05pm`, `Dec 21 10 - 11:30`. Mail and SQL write `21 Dec 10`.
  if (time === undefined) return dateForm === 'month-first';
  // `21 de diciembre de 10 a 11:30`.
  return precision === 'hour' || dashed || (linked && (year % 100) * HOUR < time);
}

function doubt(scanner: Scanner, path: Path): Fault | undefined {
  const { found } = path;
  if (yearCouldBeTime(path)) return { cause: 'year-or-time' };
  if (scanner.own && mayBeOtherCalendar(scanner.own, found)) return { cause: 'other-calendar' };
  // Spanish `mar 3` is March 3, or Tuesday the 3rd.
  const alone = found.weekday === undefined && (found.year === undefined || found.shortYear);
  return found.monthOrWeekday && found.dateForm === 'month-first' && alone
    ? { cause: 'month-or-weekday' }
    : undefined;
}

/** Judges a path that has reached the end of the text as a whole. `undefined` means it is not a date. */
export function reviewReading(scanner: Scanner, path: Path): Reading | undefined {
  const { found, pieces, dashed, linked } = path;
  const hasDate = pieces.includes('date');
  if (!pieces.includes('time') && (linked || !hasDate)) return undefined;
  if (!hasDate && pieces.includes('weekday')) return undefined;
  // `9.30 - 10:30` is a range of times.
  if (found.clockLike && dashed) return undefined;

  let { weak = false } = found;
  if (found.faint === 'duration' && !hasDate) return undefined;
  const afterDate = hasDate && !dashed && pieces.indexOf('time') > pieces.indexOf('date');
  if (found.faint === 'digits') {
    if (!afterDate || found.year === undefined || found.shortYear || pieces.includes('year'))
      return undefined;
  }
  if (found.faint === 'dotted') {
    // `20.12 - 31.12.2026` is a range of days, `21.12.` is a date, and to most so is `15.05.26`.
    const dateLike =
      /^[\d.]+\.(?!\d)/.test(scanner.text) || (found.precision === 'second' && !scanner.own?.dotted);
    if (!afterDate && (dashed || dateLike)) return undefined;
    const anchored = found.year !== undefined || (hasDate && found.dateForm !== 'numeric');
    // After `21.12.` no second date is likely that has no such month.
    const isTime = hasDate && /\.(?:1[3-9]|[2-5]\d)$/.test(scanner.text);
    weak ||= !anchored && !isTime && !scanner.own?.dotted;
  }
  return { ...found, weak, fault: found.fault ?? doubt(scanner, path) };
}
