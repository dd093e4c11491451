import { quote } from '@x/core';
import { DAY, dayOf, HOUR, isDay, MINUTE, printDay, printOffset, wallOf } from './calendar.js';
import type { Context } from './context-of.js';
import type { Fault } from './fault.js';
import { formatter } from './formatter.js';
import type { Reading } from './grammar/reading.js';
import { keyOf } from './locale/fold.js';
import type { Moment } from './moment.js';
import { sharedMeanings } from './zone/abbreviations.js';
import { offsetsNamed } from './zone/offsets-named.js';
import { fixedZone, offsetsOf, wallAt, type Zone, zoneNamed } from './zone/zone-named.js';

// Any leap year would do: it only has to hold 29 February.
const NO_YEAR = 2000;

function dayIn(zone: Zone, { year, month, day = 0 }: Reading, context: Context): number | Fault {
  const today = (): number => dayOf(wallAt(zone, context.now()));
  if (month === undefined) return today();
  const full = year ?? (context.optionalYear ? NO_YEAR : new Date(today()).getUTCFullYear());
  if (isDay(full, month, day)) return wallOf(full, month, day);
  const example = isDay(full, month, 1) ? printDay(wallOf(full, month + 1, 0)) : '2026-12-21';
  return { cause: 'no-such-day', values: { example } };
}

// An unknown word beside an offset must look like a zone's name, since `not` or `maybe` would change the meaning.
const nameLike = /^(?!not|last|next)[a-z]{2,4}t$|(?:standard|daylight|summer) time$/;

/** Whether a name may stand beside an offset. One that decides allows an unknown name, or one of the other season. */
function fitsName(
  { decides, familiar }: Reading,
  offset: number,
  name: string,
  offsets: number[] | undefined,
): boolean {
  const meanings = [...(offsets ?? []), ...sharedMeanings(keyOf(name))];
  if (meanings.length === 0) return !!decides && !familiar && nameLike.test(name);
  return meanings.some((meaning) => Math.abs(meaning - offset) <= (decides ? HOUR : 0));
}

function zoneOf(reading: Reading, wall: number, context: Context): Zone | Fault {
  const { offset, zoneId, zoneName, zulu, offsetOrRange } = reading;
  // ISO 8601 rounds the offset of a local mean time to minutes.
  const nearest = (offsets: number[]): number | undefined =>
    offsets.find((known) => Math.abs(known - (offset ?? 0)) < MINUTE);

  if (zoneId !== undefined) {
    if (offset === undefined) return zoneNamed(zoneId);
    const agreed = zulu ? 0 : nearest(offsetsOf(zoneNamed(zoneId), wall));
    return agreed === undefined ? { cause: 'wrong-offset' } : fixedZone(agreed);
  }
  if (zoneName !== undefined) {
    const { dateForm, precision, marker, weekday, lateYear } = reading;
    const printed = precision === 'second';
    const mail = dateForm === 'day-first' && !marker && (printed || (!!precision && weekday !== undefined));
    const logged = printed && !mail && (lateYear || !marker);
    const offsets = offsetsNamed(zoneName, { ...context, wall, mail, printed, logged });
    if (offset !== undefined && fitsName(reading, offset, zoneName, offsets)) return fixedZone(offset);
    if (!offsets) return { cause: 'unknown-word', values: { word: quote(zoneName) } };
    if (offset !== undefined) return { cause: 'wrong-offset' };
    const [first, second] = offsets;
    if (first === undefined) return { cause: 'wrong-offset' };
    if (second === undefined) return fixedZone(first);
    return { cause: 'unclear-zone', values: { first: printOffset(first), second: printOffset(second) } };
  }
  if (offset === undefined) return context.zone;
  // With the zone's own offset, the start of a range would be the same instant.
  if (offsetOrRange && nearest(offsetsOf(context.zone, wall)) === undefined) {
    return { cause: 'range-or-offset', values: { example: printOffset(offset) } };
  }
  return fixedZone(offset);
}

/** Checks a reading against the calendar and the zones, and fills in today and this year. */
export function momentOf(reading: Reading, context: Context): Moment | Fault {
  const { year, month, time, weekday, fault } = reading;
  const guess = dayIn(context.zone, reading, context);
  const rough = typeof guess === 'number' ? guess : dayOf(context.now());
  const zone = zoneOf(reading, rough + (time ?? 12 * HOUR), context);
  if ('cause' in zone && zone.cause === 'unknown-word')
    return reading.familiar ? { cause: 'unrecognized' } : zone;
  if (fault) return fault;
  if ('cause' in zone) return typeof guess === 'number' ? zone : guess;

  const day = zone === context.zone ? guess : dayIn(zone, reading, context);
  if (typeof day !== 'number') return day;
  if (day + (time ?? 0) >= wallOf(9999, 12, 31) + DAY) {
    return { cause: 'no-such-day', values: { example: '9999-12-31' } };
  }
  const written = month === undefined ? 'nothing' : year === undefined ? 'no-year' : 'all';
  if (weekday !== undefined && written === 'no-year' && context.optionalYear)
    return { cause: 'unrecognized' };
  if (weekday !== undefined && weekday !== new Date(day).getUTCDay()) {
    const name = formatter(context.locale ?? 'en', { weekday: 'long' }).format(day);
    return { cause: 'wrong-weekday', values: { example: printDay(day), weekday: name } };
  }
  return { day, time, zone, written };
}
