import * as chrono from 'chrono-node';
import { CYCLE, DAY, dayOf, HOUR, MINUTE, printDay, wallOf } from '../calendar.js';
import type { Fault } from '../fault.js';

/** What a relative phrase means. */
export type Phrase =
  /** `in 2 hours`: milliseconds from now. A `compound` one, `in 2 days 3 hours`, counts days too. */
  | { readonly elapsed: number; readonly compound: boolean }
  /** `tomorrow`: a day. `tonight` also has a time that it is `around`. */
  | { readonly day: number; readonly around?: number };

interface Answer {
  readonly wall: number;
  readonly parts: chrono.ParsedComponents;
}

// chrono gives these a number or a day of its own choosing.
// biome-ignore format: a row for each kind or language.
const vagueWords: ReadonlySet<string> = /* @__PURE__ */ new Set([
  'few', 'several', 'couple', 'about', 'around', 'roughly', 'approximately', 'within', 'for', 'weekend', 'weekday',
  'wenigen', 'einigen', 'mehreren', 'etwa', 'ungefähr', 'algunos', 'unos', 'quelques', 'environ', 'pendant',
  'qualche', 'alcuni', 'paio', 'paar', 'ongeveer', 'несколько', 'пару', 'около', 'примерно', 'декілька',
]);

function isVague(phrase: string): boolean {
  const words = phrase.toLowerCase().split(' ');
  return words.some((word) => vagueWords.has(word)) || /~|^(?:next|last|past) \d/i.test(phrase);
}

/** chrono keeps only the last number of `2 hours and 5 hours`. A number that counts changes the answer. */
function ignoresNumber(parser: chrono.Chrono, phrase: string, from: number, wall: number): boolean {
  return [...phrase.matchAll(/(?<![\d.,])\d+/g)].some(({ 0: digits, index }) => {
    const changed = phrase.slice(0, index) + (Number(digits) + 1) + phrase.slice(index + digits.length);
    return ask(parser, changed, from)?.wall === wall;
  });
}

/** chrono's parsers for the locale, if it has them, and for English. */
export function parsersFor(locale: string | undefined): chrono.Chrono[] {
  const own: unknown = Reflect.get(chrono, locale?.split('-')[0] ?? 'en');
  const casual: chrono.Chrono | undefined = Reflect.get(Object(own), 'casual');
  return casual && casual !== chrono.casual ? [casual, chrono.casual] : [chrono.casual];
}

// chrono does its arithmetic in the host's zone. So it is asked about the same day some 400-year cycles
// earlier, before any zone changed its clocks, and only the wall time of its answer is used.
function ask(parser: chrono.Chrono, phrase: string, wall: number): Answer | undefined {
  const shift = Math.floor((wall - wallOf(1200, 1, 1)) / CYCLE) * CYCLE;
  const then = new Date(wall - shift);
  const reference = new Date(then.getUTCFullYear(), then.getUTCMonth(), then.getUTCDate());
  reference.setHours(then.getUTCHours(), then.getUTCMinutes(), then.getUTCSeconds());
  const [result, other] = parser.parse(phrase, reference);
  if (!result || other || result.end || result.text.trim() !== phrase) return undefined;
  const get = (field: chrono.Component): number => result.start.get(field) ?? 0;
  const time = get('hour') * HOUR + get('minute') * MINUTE + get('second') * 1000;
  return { wall: wallOf(get('year'), get('month'), get('day')) + time + shift, parts: result.start };
}

/**
 * What a phrase means on the day `today`, if it is relative and chrono reads all of it. chrono does not say
 * what kind of phrase it has read, so that is found by asking again from other days and hours.
 */
export function readPhrase(parser: chrono.Chrono, phrase: string, today: number): Phrase | Fault | undefined {
  const from = today + 13 * HOUR + 7 * MINUTE;
  const answer = ask(parser, phrase, from);
  if (!answer) return undefined;
  const { wall, parts } = answer;
  const movedBy = (step: number): number => (ask(parser, phrase, from + step)?.wall ?? Number.NaN) - wall;
  const day = dayOf(wall);
  const unclear: Fault = { cause: 'unclear-day', values: { example: printDay(day) } };

  // A date that does not move with today is absolute, and the strict grammar has refused it.
  if (!(Math.abs(movedBy(28 * DAY) - 28 * DAY) <= 7 * DAY)) return undefined;
  if (ignoresNumber(parser, phrase, from, wall)) return undefined;
  if (isVague(phrase)) return unclear;
  const weekday = parts.isCertain('weekday') ? parts.get('weekday') : undefined;
  if (weekday !== undefined && weekday !== new Date(day).getUTCDay()) return unclear;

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
  if (weekday === undefined && !parts.isCertain('day')) return wall - day === 12 * HOUR ? unclear : undefined;
  // For a bare "monday" chrono takes the nearest, even if it is past. Here it is the one to come.
  const nearest = day < today && weekday !== undefined && movedBy(day - DAY - today) === 0;
  const upcoming = nearest ? day + 7 * DAY : day;
  if (wall - day === 12 * HOUR) return { day: upcoming };
  // chrono puts "last night" at the start of yesterday.
  return { day: upcoming, around: wall - day || 22 * HOUR };
}
