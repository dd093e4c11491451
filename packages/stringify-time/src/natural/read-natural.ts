import { cleanText } from '@x/core';
import type { Chrono } from 'chrono-node';
import { dayOf, HOUR, wallOf } from '../calendar.js';
import type { Context } from '../context-of.js';
import { causes, type Fault } from '../fault.js';
import { isBoundary } from '../locale/lexicon.js';
import type { Moment } from '../moment.js';
import { readText } from '../read-text.js';
import { fixedZone, wallAt } from '../zone/zone-named.js';
import { parsersFor, readPhrase } from './read-phrase.js';

const LONGEST_PHRASE = 60;

function isUnrecognized(outcome: Moment | Fault): boolean {
  return 'cause' in outcome && causes[outcome.cause][0] === 'unrecognized';
}

/** Each way to cut the text into a phrase and, before or after it, a time. */
function splitsOf(text: string): [phrase: string, time: string][] {
  const splits: [string, string][] = [[text, '']];
  for (let at = 1; at < text.length; at++) {
    if (!isBoundary(text, at) || text[at - 1] === ' ') continue;
    const [head, tail] = [text.slice(0, at), text.slice(at).trim()];
    splits.push([head, tail], [tail, head]);
  }
  // chrono knows "the day after tomorrow" only with its article.
  return splits.flatMap(([phrase, time]) =>
    phrase.length > LONGEST_PHRASE ? [] : [[phrase.replace(/^day (?=after|before)/i, 'the $&'), time]],
  );
}

function readSplit(
  parser: Chrono,
  words: string,
  clock: string,
  context: Context,
): Moment | Fault | undefined {
  const today = dayOf(wallAt(context.zone, context.now()));
  const phrase = readPhrase(parser, words, today);
  if (!phrase) return undefined;
  if (clock === '') {
    if ('cause' in phrase) return phrase;
    if ('day' in phrase) {
      if (phrase.around !== undefined) return { cause: 'unclear-hour' };
      return { day: phrase.day, time: undefined, zone: context.zone, written: 'all' };
    }
    const instant = context.now() + phrase.elapsed;
    const wall = wallAt(context.zone, instant);
    // Across a clock change, a day is not 24 hours.
    if (phrase.compound && wall - instant !== context.zone.offsetAt(context.now()))
      return { cause: 'unclear-hour' };
    return { day: dayOf(wall), time: wall - dayOf(wall), zone: fixedZone(wall - instant), written: 'all' };
  }

  if ('elapsed' in phrase) return undefined;
  const time = readText(clock, context);
  if ('cause' in time) return isUnrecognized(time) ? undefined : time;
  if (time.written !== 'nothing') return undefined;
  // A zone in the text may be on another day than ours.
  const there = time.day === today ? phrase : readPhrase(parser, words, time.day);
  if (!there || 'elapsed' in there) return undefined;
  if ('cause' in there) return there;
  if (there.around !== undefined && Math.abs(there.around - (time.time ?? 0)) > 5 * HOUR) {
    return { cause: 'wrong-period' };
  }
  // The time's zone and its checks depend on the day, so the whole is read again with the day written out.
  if (there.day < wallOf(1, 1, 1) || there.day > wallOf(9999, 12, 31)) return undefined;
  const noon = there.day + 12 * HOUR - time.zone.offsetAt(there.day);
  const onTheDay = readText(clock, { ...context, now: () => noon });
  return 'cause' in onTheDay ? onTheDay : { ...onTheDay, day: there.day, written: 'all' };
}

/** Reads all that `readText` does, and relative phrases. chrono finds the day, and the strict grammar the time. */
export function readNatural(input: unknown, context: Context): Moment | Fault {
  const strict = readText(input, context);
  if (typeof input !== 'string' || !isUnrecognized(strict) || /\p{No}/u.test(input)) return strict;

  const splits = splitsOf(cleanText(input).replace(/\s+/g, ' ').replace(/[.!]$/, ''));
  for (const parser of parsersFor(context.locale)) {
    const outcomes = splits.flatMap(([words, clock]) => readSplit(parser, words, clock, context) ?? []);
    const [moment, ...others] = outcomes.filter((outcome) => 'day' in outcome);
    if (moment && others.some(({ day, time }) => day !== moment.day || time !== moment.time)) {
      return { cause: 'unclear-hour' };
    }
    if (moment && (moment.day < wallOf(1, 1, 1) || moment.day > wallOf(9999, 12, 31))) {
      return { cause: 'no-such-day', values: { example: '9999-12-31' } };
    }
    const outcome = moment ?? outcomes[0];
    if (outcome) return outcome;
  }
  return strict;
}
