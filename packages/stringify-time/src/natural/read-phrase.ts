import { DAY, dayOf, HOUR, MINUTE, wallOf } from '../calendar.js';
import type { Fault } from '../fault.js';
import { printDay } from '../print-wall.js';
import type { Ask } from './ask-chrono.js';
import { mayMeanComing, namesWeek, weekdayMeant } from './weekday-meant.js';

/** What a relative phrase means. */
export type Phrase =
  /** `in 2 hours`: milliseconds from now. A `compound` one, `in 2 days 3 hours`, counts days too. */
  | { readonly elapsed: number; readonly compound: boolean }
  /** `tomorrow`: a day. `tonight` also has a time that it is `around`, and `evening` has one on `anyDay`. */
  | { readonly day: number; readonly around?: number; readonly anyDay?: boolean };

// chrono gives these a number or a day of its own choosing.
// biome-ignore format: a row for each kind or language.
const vagueWords: ReadonlySet<string> = /* @__PURE__ */ new Set([
  'few', 'several', 'couple', 'about', 'around', 'roughly', 'approximately', 'within', 'for', 'weekend', 'weekday',
  'wenigen', 'einigen', 'mehreren', 'etwa', 'ungefähr', 'algunos', 'unos', 'quelques', 'environ', 'pendant',
  'qualche', 'alcuni', 'paio', 'paar', 'ongeveer', 'несколько', 'пару', 'около', 'примерно', 'декілька',
]);

function isVague(phrase: string): boolean {
  const words = phrase.toLowerCase().split(' ');
  return (
    words.some((word) => vagueWords.has(word)) ||
    /~|^(?:next|last|past|this) (?:\d|an? |(?:minute|hour|day|week|month|year)s)/i.test(phrase)
  );
}

/** chrono keeps only the last number of `2 hours and 5 hours`. A number that counts changes the answer. */
function ignoresNumber(ask: Ask, phrase: string, from: number, wall: number): boolean {
  return [...phrase.matchAll(/(?<![\d.,])\d+/g)].some(({ 0: digits, index }) => {
    const changed = phrase.slice(0, index) + (Number(digits) + 1) + phrase.slice(index + digits.length);
    return ask(changed, from)?.wall === wall;
  });
}

/**
 * What a phrase means on the day `today`, if it is relative and chrono reads all of it. chrono does not say
 * what kind of phrase it has read, so that is found by asking again from other days and hours.
 */
function readSingle(ask: Ask, phrase: string, today: number): Phrase | Fault | undefined {
  const from = today + 13 * HOUR + 7 * MINUTE;
  const answer = ask(phrase, from);
  if (!answer) return undefined;
  const { wall, parts } = answer;
  const movedBy = (step: number): number => (ask(phrase, from + step)?.wall ?? Number.NaN) - wall;
  const day = dayOf(wall);
  const unclear: Fault = { cause: 'unclear-day', values: { example: printDay(day) } };

  // A date that does not move with today is absolute, and the strict grammar has refused it.
  if (!(Math.abs(movedBy(28 * DAY) - 28 * DAY) <= 7 * DAY)) return undefined;
  if (ignoresNumber(ask, phrase, from, wall)) return undefined;
  if (isVague(phrase)) return unclear;
  const weekday = parts.isCertain('weekday') ? parts.get('weekday') : undefined;
  if (weekday !== undefined && weekday !== new Date(day).getUTCDay()) return unclear;

  // chrono gives the Dutch nights no hour, as if they were whole days.
  if (/^(?:van|morgen|gisteren)nacht$/i.test(phrase)) return { day, around: 22 * HOUR };

  const tracksClock = movedBy(HOUR) === HOUR;
  if (tracksClock) {
    // chrono lets a month after 31 January run into March, past a month after 1 February.
    const date = new Date(today);
    if (movedBy(wallOf(date.getUTCFullYear(), date.getUTCMonth() + 2, 1) - today) <= 0) return unclear;
    const compound = (phrase.match(/\d+(?:[.,]\d+)?/g)?.length ?? 0) > 1 && Math.abs(wall - from) >= DAY;
    if (parts.isCertain('hour')) return { elapsed: wall - from, compound };
    if (parts.isCertain('timezoneOffset')) return undefined;
    return /\d[.,]\d|\bhalf\b/i.test(phrase) ? unclear : { day };
  }
  // A time of day is for the strict grammar to read.
  if (parts.isCertain('hour') || parts.isCertain('timezoneOffset')) return undefined;
  if (weekday === undefined && !parts.isCertain('day') && day === today && wall - day !== 12 * HOUR) {
    return { day, around: wall - day, anyDay: true };
  }
  if (weekday === undefined && !parts.isCertain('day')) return wall - day === 12 * HOUR ? unclear : undefined;
  // For a bare "monday" chrono takes the nearest, even if it is past. Here it is the one to come.
  const nearest = day < today && weekday !== undefined && movedBy(day - DAY - today) === 0;
  let upcoming: number | undefined = nearest ? day + 7 * DAY : day;
  if (weekday !== undefined && namesWeek(phrase))
    upcoming = weekdayMeant(phrase, weekday, today, ask.firstDay);
  if (upcoming === undefined) return unclear;
  if (weekday !== undefined && upcoming > today + 7 * DAY && mayMeanComing(phrase)) {
    return { cause: 'unclear-day', values: { example: printDay(upcoming - 7 * DAY) } };
  }
  // chrono gives noon to a day that has no time, too.
  if (wall - day === 12 * HOUR && !/mittag|middag|中午/i.test(phrase)) return { day: upcoming };
  // It puts both the small hours and "last night" at the start of their day.
  if (phrase.includes('凌晨')) return { day: upcoming, around: 3 * HOUR };
  // In Russian that day is today, although the night began yesterday.
  return wall === today ? unclear : { day: upcoming, around: wall - day || 22 * HOUR };
}

function isDay(phrase: Phrase | Fault | undefined): phrase is Extract<Phrase, { day: number }> {
  return phrase !== undefined && 'day' in phrase;
}

/** `tomorrow evening`, `2 days after tomorrow`. */
function readPair(ask: Ask, head: string, tail: string, today: number): Phrase | Fault | undefined {
  const second = readSingle(ask, tail, today);
  if (!isDay(second)) return undefined;
  if (/ (?:after|before|from)$/i.test(head)) {
    if (second.around !== undefined) return undefined;
    // chrono knows "the day after" only with its article.
    const step = readSingle(ask, head.replace(/from$/i, 'after').replace(/^day /i, 'the day '), second.day);
    return step && 'elapsed' in step ? undefined : step;
  }
  const first = second.anyDay ? readSingle(ask, head, today) : undefined;
  return isDay(first) && first.around === undefined
    ? { ...second, day: first.day, anyDay: false }
    : undefined;
}

/** What a relative phrase of one or two parts means on the day `today`. */
export function readPhrase(ask: Ask, phrase: string, today: number): Phrase | Fault | undefined {
  let found = readSingle(ask, phrase, today);
  for (let at = phrase.indexOf(' '); !found && at > 0; at = phrase.indexOf(' ', at + 1)) {
    found = readPair(ask, phrase.slice(0, at), phrase.slice(at + 1), today);
  }
  return found;
}
