import { quote } from '@x/core';
import { dayOf, HOUR, isDay, MINUTE, printOffset, spellWall, wallOf, yearOf } from './calendar.js';
import type { Context } from './context-of.js';
import type { Fault } from './fault.js';
import { formatter } from './formatter.js';
import type { Reading } from './grammar/reading.js';
import { keyOf } from './locale/fold.js';
import type { Moment } from './moment.js';
import { sharedMeanings } from './zone/abbreviations.js';
import { genericOffsets, offsetsNamed } from './zone/offsets-named.js';
import { fixedZone, offsetsOf, wallAt, type Zone, zoneNamed } from './zone/zone-named.js';
import { isShort } from './zone/zones-called.js';

function dayIn(zone: Zone, { year, month, day = 0 }: Reading, context: Context): number | Fault {
  const today = (): number => dayOf(wallAt(zone, context.now()));
  if (month === undefined) return today();
  // With no year, any leap year would do: it only has to hold 29 February.
  const full = year ?? (context.optionalYear ? 2000 : yearOf(today()));
  if (isDay(full, month, day)) return wallOf(full, month, day);
  const example = isDay(full, month, 1) ? spellWall(wallOf(full, month + 1, 0), 10) : '2026-12-21';
  return { cause: 'no-such-day', values: { example } };
}

function unclearZone([first = 0, second = 0]: number[]): Fault {
  return { cause: 'unclear-zone', values: { first: printOffset(first), second: printOffset(second) } };
}

function zoneOf(reading: Reading, wall: number, context: Context): Zone | Fault {
  const { offset, zoneId, zoneName, offsetOrRange } = reading;
  const misfit: Fault = offsetOrRange
    ? { cause: 'range-or-offset', values: { example: printOffset(offset ?? 0) } }
    : { cause: 'wrong-offset' };
  // ISO 8601 rounds the offset of a local mean time to minutes.
  const nearest = (offsets: number[]): number | undefined =>
    offsets.find((known) => Math.abs(known - (offset ?? 0)) < MINUTE);

  if (zoneId !== undefined) {
    const zone = zoneNamed(zoneId);
    const offsets = offsetsOf(zone, wall);
    if (offset === undefined) {
      const meanings = reading.generic ? genericOffsets(zone, context.zone, wall) : offsets;
      return meanings.every((meaning) => offsets.includes(meaning)) ? zone : unclearZone(meanings);
    }
    const agreed = reading.zulu ? 0 : nearest(offsets);
    return agreed === undefined ? misfit : fixedZone(agreed);
  }
  if (zoneName !== undefined) {
    const { dateForm, precision, marker, weekday } = reading;
    const seconds = precision === 'second';
    // Programs abbreviate the zone, and only `date`, which starts with the weekday, prints AM or PM.
    const stamped = context.stamped && isShort(zoneName) && (marker !== 'period' || weekday !== undefined);
    const printed = stamped && seconds;
    const mail = stamped && dateForm === 'day-first' && !marker && (seconds || weekday !== undefined);
    const logged = seconds && !mail && (stamped || !marker);
    const offsets = offsetsNamed(zoneName, { ...context, wall, mail, printed, logged });
    if (offset !== undefined) {
      // An offset that decides allows a name of the other season, or an unknown one that looks like a zone's,
      // since `not` or `maybe` would change the meaning.
      const meanings = [...(offsets ?? []), ...sharedMeanings(keyOf(zoneName))];
      const fits =
        meanings.length > 0
          ? meanings.some((meaning) => Math.abs(meaning - offset) <= (reading.decides ? HOUR : 0))
          : reading.decides &&
            !reading.familiar &&
            /^(?!not|last|next)[a-z]{2,4}t$|^[mow]es?z$|(?:standard|daylight|summer) time$/.test(zoneName);
      if (fits) return fixedZone(offset);
    }
    if (!offsets) return { cause: 'unknown-word', values: { word: quote(zoneName) } };
    if (offset !== undefined || offsets.length === 0) return misfit;
    return offsets.length > 1 ? unclearZone(offsets) : fixedZone(offsets[0] as number);
  }
  if (offset === undefined) return context.zone;
  // With the zone's own offset, the start of a range would be the same instant.
  return offsetOrRange && nearest(offsetsOf(context.zone, wall)) === undefined ? misfit : fixedZone(offset);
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
  if (day + (time ?? 0) >= wallOf(10_000, 1, 1)) {
    return { cause: 'no-such-day', values: { example: '9999-12-31' } };
  }
  const written = month === undefined ? 'nothing' : year === undefined ? 'no-year' : 'all';
  if (weekday !== undefined) {
    if (written === 'no-year' && context.optionalYear) return { cause: 'unrecognized' };
    if (weekday !== new Date(day).getUTCDay()) {
      const name = formatter(context.locale ?? 'en', { weekday: 'long' }).format(day);
      return { cause: 'wrong-weekday', values: { example: spellWall(day, 10), weekday: name } };
    }
  }
  return { day, time, zone, written };
}
