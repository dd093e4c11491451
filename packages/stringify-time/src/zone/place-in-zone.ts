import { Temporal } from 'temporal-polyfill';
import { DAY, dayOf, printDay, printOffset, printWall } from '../calendar.js';
import type { Fault } from '../fault.js';
import type { Disambiguation } from '../options.types.js';
import { instantsOf, wallAt, type Zone } from './zone-named.js';

/** The first instant of a day, which is not at 00:00 where the clocks jump at midnight. */
export function startOfDay(zone: Zone, wall: number): number {
  const [first] = instantsOf(zone, wall);
  return first ?? Temporal.PlainDate.from(printDay(wall)).toZonedDateTime(zone.id).epochMilliseconds;
}

/** The instant of a wall time, or with `wholeDay` the day's first instant. */
export function placeInZone(
  zone: Zone,
  wall: number,
  wholeDay: boolean,
  disambiguation: Disambiguation,
): number | Fault {
  const [first, second] = instantsOf(zone, wall);
  if (first !== undefined) {
    if (second === undefined || wholeDay) return first;
    if (disambiguation !== 'reject') return disambiguation === 'later' ? second : first;
    const spell = (instant: number): string => `${printWall(wall)} ${printOffset(wall - instant)}`;
    return { cause: 'repeated', values: { zone: zone.id, first: spell(first), second: spell(second) } };
  }
  if (wholeDay) {
    const start = startOfDay(zone, wall);
    if (dayOf(wallAt(zone, start)) === wall) return start;
  }
  if (disambiguation === 'earlier') return wall - zone.offsetAt(wall + DAY);
  const later = wall - zone.offsetAt(wall - DAY);
  if (disambiguation !== 'reject') return later;
  return { cause: 'skipped', values: { zone: zone.id, example: printWall(wallAt(zone, later)) } };
}
