import { UsageError } from '@x/core';
import { Temporal } from 'temporal-polyfill';
import { boundedCache } from '../bounded-cache.js';
import { CYCLE, DAY } from '../calendar.js';

/** A zone's rules. Offsets are in milliseconds east of Greenwich. */
export interface Zone {
  readonly id: string;
  offsetAt(instant: number): number;
}

interface Period {
  readonly from: number;
  readonly offset: number;
}

const SPAN = 400 * DAY;
// No clock changed before 1800, and from 2100 on the rules repeat with the calendar. Asking about no other
// years bounds what is remembered of a zone, here and in Temporal.
const FIRST = /* @__PURE__ */ Date.UTC(1800, 0);
const REPEATS = /* @__PURE__ */ Date.UTC(2100, 0);

function periodsOf(id: string, span: number): Period[] {
  const start = span * SPAN;
  const periods: Period[] = [];
  let time: Temporal.ZonedDateTime | null =
    Temporal.Instant.fromEpochMilliseconds(start).toZonedDateTimeISO(id);
  for (; time && time.epochMilliseconds < start + SPAN; time = time.getTimeZoneTransition('next')) {
    periods.push({ from: time.epochMilliseconds, offset: time.offsetNanoseconds / 1e6 });
  }
  return periods;
}

function load(name: string): Zone | undefined {
  let id: string;
  try {
    id = new Temporal.ZonedDateTime(0n, name).timeZoneId;
  } catch {
    return undefined;
  }
  // Asking Temporal for each instant is slow, so its transitions are kept a span at a time.
  const periodsIn = boundedCache(700, (span: number) => periodsOf(id, span));
  return {
    id,
    offsetAt(asked) {
      const instant = asked > REPEATS ? REPEATS + ((asked - REPEATS) % CYCLE) : Math.max(asked, FIRST);
      const periods = periodsIn(Math.floor(instant / SPAN));
      let index = periods.length - 1;
      while (index > 0 && (periods[index] as Period).from > instant) index--;
      return (periods[index] as Period).offset;
    },
  };
}

/** The zone with this IANA name, in any letter case, or `undefined`. */
export const findZone: (name: string) => Zone | undefined = /* @__PURE__ */ boundedCache(512, load);

/** The zone that a program asked for. A wrong name is the program's mistake, so it throws. */
export function zoneNamed(name: string): Zone {
  const zone = findZone(name);
  if (!zone) throw new UsageError(`"${name}" is not a time zone; give an IANA name such as Europe/Berlin`);
  return zone;
}

/** A zone whose clocks never change. */
export function fixedZone(offset: number): Zone {
  return { id: '', offsetAt: () => offset };
}

/** What the zone's clocks show at an instant. */
export function wallAt(zone: Zone, instant: number): number {
  return instant + zone.offsetAt(instant);
}

/** The offsets with which the zone's clocks show `wall`. */
export function offsetsOf(zone: Zone, wall: number): number[] {
  return instantsOf(zone, wall).map((instant) => wall - instant);
}

/** When the zone's clocks show `wall`, earliest first: never if it is skipped, twice if it is repeated. */
export function instantsOf(zone: Zone, wall: number): number[] {
  const before = zone.offsetAt(wall - DAY);
  const after = zone.offsetAt(wall + DAY);
  if (before === after) return [wall - before];
  return [wall - before, wall - after].filter((instant) => wallAt(zone, instant) === wall);
}
