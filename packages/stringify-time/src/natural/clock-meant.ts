import { HOUR } from '../calendar.js';
import type { Context } from '../context-of.js';
import type { Fault } from '../fault.js';
import { formatter } from '../formatter.js';
import { fold } from '../locale/fold.js';
import { readingsIn } from '../read-text.js';

const NOON = 12 * HOUR;
// The first number that is not an offset's.
const hourDigits = /(?<![\d+-]|\d[:.])\d\d?(?!\d)/;
const unclear: Fault = { cause: 'unclear-hour' };

/** Whether a time is in the part of the day that lies around another. */
export function fitsPeriod(time: number, around: number): boolean {
  if (around === NOON) return time >= 11 * HOUR && time < 19 * HOUR;
  return time < NOON === around < NOON && Math.abs(around - time) <= 6 * HOUR;
}

/** The first and last hour that people count to a part of the day. Late at night, 6 may be the next morning's. */
function hoursAround(around: number): [first: number, last: number] {
  if (around < NOON) return [1, 11];
  if (around < 17 * HOUR) return [12, 18];
  return [around < 21 * HOUR ? 17 : 19, 23];
}

/** English, Chinese and Japanese count to twelve in phrases, even where their clocks show 24 hours. */
function countsToTwelve(locale = 'en'): boolean {
  return /^(?:en|zh|ja)\b/.test(locale) || !!formatter(locale, { hour: 'numeric' }).resolvedOptions().hour12;
}

/** Whether a text says `at 3:30`, as people do of the afternoon. A bare `3:30` may be a program's. */
export function isSpokenHour(input: string, context: Context): boolean {
  const text = fold(input);
  return (
    /(?:\bat|@) ?[1-6][:.]\d\d(?![:.]?\d)/.test(text) &&
    countsToTwelve(context.locale) &&
    !readingsIn(text, context).some(({ marker }) => marker === 'period')
  );
}

/**
 * The time beside a phrase, with its hour on the 24-hour clock: `7:30` is `19:30` around the evening. With no
 * part of the day, 1 to 6 are more often the afternoon's hours than the night's, and so are unclear.
 */
export function clockMeant(clock: string, around: number | undefined, context: Context): string | Fault {
  const text = fold(clock);
  const match = hourDigits.exec(text);
  const hour = Number(match?.[0]);
  if (!match || hour < 1 || hour > 12) return clock;
  const readings = readingsIn(text, context);
  if (readings.some(({ marker }) => marker === 'period')) return clock;
  if (readings.length > 0 && readings.every(({ time }) => time === undefined)) return clock;

  if (around === undefined) {
    return hour <= 6 && match[0].length === 1 && countsToTwelve(context.locale) ? unclear : clock;
  }
  if (around === NOON && hour === 11) return clock;
  const meant = (hour % 12) + (around < NOON ? 0 : 12);
  const [first, last] = hoursAround(around);
  if (meant < first || meant > last) return unclear;
  // With its part of the day, `7.30` is no date.
  return clock.replace(hourDigits, String(meant).padStart(2, '0')).replace(/(?<=\d)\.(?=\d\d(?![\d.]))/, ':');
}
