import { cleanText } from '@x/core';
import { dayOf, HOUR, wallOf } from '../calendar.js';
import type { Context } from '../context-of.js';
import { allCauses, type Fault } from '../fault.js';
import { isBoundary } from '../locale/lexicon.js';
import type { Moment } from '../moment.js';
import { readText } from '../read-text.js';
import { fixedZone, wallAt, type Zone } from '../zone/zone-named.js';
import { type Ask, askChrono } from './ask-chrono.js';
import { clockMeant, fitsPeriod, isSpokenHour } from './clock-meant.js';
import { type Phrase, readPhrase } from './read-phrase.js';

const LONGEST_PHRASE = 60;
// Each cut of the text is read anew, so their number is capped.
const MOST_CUTS = 24;

const outOfCalendar: Fault = { cause: 'no-such-day', values: { example: '9999-12-31' } };

function isInCalendar(day: number): boolean {
  return day >= wallOf(1, 1, 1) && day <= wallOf(9999, 12, 31);
}

function isUnrecognized(outcome: Moment | Fault): boolean {
  return 'cause' in outcome && allCauses[outcome.cause]?.[0] === 'unrecognized';
}

/** Each way to cut the text into a phrase and, before or after it, a time. */
function splitsOf(text: string): [phrase: string, time: string][] {
  const splits: [string, string][] = [[text, '']];
  for (let at = 1; at < text.length; at++) {
    if (!isBoundary(text, at) || text[at - 1] === ' ') continue;
    const [head, tail] = [text.slice(0, at), text.slice(at).trim()];
    splits.push([head, tail], [tail, head]);
  }
  if (splits.length > 2 * MOST_CUTS || text.split(' ').length > MOST_CUTS / 2) return [];
  return splits.filter(([phrase]) => phrase.length <= LONGEST_PHRASE);
}

function readAlone(phrase: Phrase, context: Context): Moment | Fault {
  if ('day' in phrase) {
    if (phrase.around !== undefined) return { cause: 'unclear-hour' };
    return { day: phrase.day, time: undefined, zone: context.zone, written: 'all' };
  }
  const instant = context.now() + phrase.elapsed;
  const offset = context.zone.offsetAt(instant);
  // Across a clock change, a day is not 24 hours.
  if (phrase.compound && offset !== context.zone.offsetAt(context.now())) return { cause: 'unclear-hour' };
  const day = dayOf(instant + offset);
  return { day, time: instant + offset - day, zone: fixedZone(offset), written: 'all' };
}

/** Reads a time as if `day` were today, because what a zone's name means depends on the day. */
function readOn(day: number, zone: Zone, clock: string, context: Context): Moment | Fault {
  if (!isInCalendar(day)) return outOfCalendar;
  return readText(clock, { ...context, now: () => day + 12 * HOUR - zone.offsetAt(day) });
}

function readSplit(ask: Ask, words: string, clock: string, context: Context): Moment | Fault | undefined {
  // The time is the cheaper to read, and rules out most ways to cut the text.
  if (clock !== '' && isUnrecognized(readText(clock, context))) return undefined;
  const phraseIn = (zone: Zone): Phrase | Fault | undefined =>
    readPhrase(ask, words, dayOf(wallAt(zone, context.now())));
  const phrase = phraseIn(context.zone);
  if (!phrase || 'cause' in phrase) return phrase;
  if (clock === '') return readAlone(phrase, context);
  if ('elapsed' in phrase) return undefined;

  const meant = clockMeant(clock, phrase.around, context);
  if (typeof meant !== 'string') return meant;
  const time = readOn(phrase.day, context.zone, meant, context);
  if ('cause' in time) return time;
  if (time.written !== 'nothing') return undefined;
  // A zone in the text may be on another day than ours.
  const there = time.zone === context.zone ? phrase : phraseIn(time.zone);
  if (!there || !('day' in there)) return undefined;
  if (there.around !== undefined && !fitsPeriod(time.time ?? 0, there.around))
    return { cause: 'wrong-period' };
  const moment = readOn(there.day, time.zone, meant, context);
  return 'cause' in moment ? moment : { ...moment, day: there.day, written: 'all' };
}

/** Reads what `readText` does but for `at 3:30`, and relative phrases. chrono finds the day, and the strict grammar the time. */
export function readNatural(input: unknown, context: Context): Moment | Fault {
  const strict = readText(input, context);
  if (typeof input !== 'string') return strict;
  if ('day' in strict && isSpokenHour(input, context)) return { cause: 'unclear-hour' };
  if (!isUnrecognized(strict) || /\p{No}/u.test(input)) return strict;

  const splits = splitsOf(cleanText(input).replace(/\s+/g, ' ').replace(/[.!]$/, ''));
  for (const ask of askChrono(context.locale)) {
    const outcomes = splits.flatMap(([words, clock]) => readSplit(ask, words, clock, context) ?? []);
    const [moment, ...others] = outcomes.filter((outcome) => 'day' in outcome);
    if (moment && others.some(({ day, time }) => day !== moment.day || time !== moment.time)) {
      return { cause: 'unclear-hour' };
    }
    if (moment && !isInCalendar(moment.day)) return outOfCalendar;
    const outcome = moment ?? outcomes[0];
    if (outcome) return outcome;
  }
  return strict;
}
