import * as chrono from 'chrono-node';
import { boundedCache } from '../bounded-cache.js';
import { CYCLE, HOUR, MINUTE, wallOf } from '../calendar.js';
import { firstDayOf } from './weekday-meant.js';

/** What chrono makes of a whole phrase. */
export interface Answer {
  readonly wall: number;
  readonly parts: chrono.ParsedComponents;
}

type Question = (phrase: string, from: number) => Answer | undefined;

/** Asks about a phrase, as seen from a wall time. */
export interface Ask extends Question {
  /** The weekday on which the writer's weeks start, from 1 for Monday to 7. */
  readonly firstDay: number;
}

function askerOf(parser: chrono.Chrono): Question {
  // chrono's refiners merge neighbouring matches and drop what disagrees, so that "morning after tomorrow"
  // is today. A phrase counts only if one rule matches all of it.
  const unmerged = new chrono.Chrono({ parsers: parser.parsers, refiners: [] });
  return (phrase, from) => {
    // chrono does its arithmetic in the host's zone. So it is asked about the same day some 400-year cycles
    // earlier, before any zone changed its clocks, and only the wall time of its answer is used.
    const shift = Math.floor((from - wallOf(1200, 1, 1)) / CYCLE) * CYCLE;
    const then = new Date(from - shift);
    const reference = new Date(then.getUTCFullYear(), then.getUTCMonth(), then.getUTCDate());
    reference.setHours(then.getUTCHours(), then.getUTCMinutes(), then.getUTCSeconds());

    const isWhole = ({ text }: chrono.ParsedResult): boolean => text.trim() === phrase;
    if (!unmerged.parse(phrase, reference).some(isWhole)) return undefined;
    const [result, other] = parser.parse(phrase, reference);
    if (!result || other || result.end || !isWhole(result)) return undefined;
    const get = (field: chrono.Component): number => result.start.get(field) ?? 0;
    const time = get('hour') * HOUR + get('minute') * MINUTE + get('second') * 1000;
    return { wall: wallOf(get('year'), get('month'), get('day')) + time + shift, parts: result.start };
  };
}

const askerFor = /* @__PURE__ */ boundedCache(32, askerOf);

/** chrono in the locale's language, if it has that, and in English. */
export function askChrono(locale: string | undefined): Ask[] {
  const own: unknown = Reflect.get(chrono, locale?.split('-')[0] ?? 'en');
  const casual: chrono.Chrono | undefined = Reflect.get(Object(own), 'casual');
  const firstDay = firstDayOf(locale);
  return [...new Set([casual ?? chrono.en.casual, chrono.en.casual])].map((parser) =>
    Object.assign(askerFor(parser).bind(undefined), { firstDay }),
  );
}
