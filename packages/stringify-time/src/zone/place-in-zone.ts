import { DAY, dayOf, printOffset, spellWall } from '../calendar.js';
import type { Fault } from '../fault.js';
import type { Disambiguation } from '../options.types.js';
import { firstInstant } from './first-instant.js';
import { instantsOf, wallAt, type Zone } from './zone-named.js';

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
    const spell = (instant: number): string => `${spellWall(wall)} ${printOffset(wall - instant)}`;
    return { cause: 'repeated', values: { zone: zone.id, first: spell(first), second: spell(second) } };
  }
  if (wholeDay) {
    // The clocks jump over midnight, so the day starts with the jump.
    const start = firstInstant(wall - DAY, wall + DAY, (instant) => wallAt(zone, instant) >= wall);
    if (dayOf(wallAt(zone, start)) === wall) return start;
  }
  if (disambiguation === 'earlier') return wall - zone.offsetAt(wall + DAY);
  const later = wall - zone.offsetAt(wall - DAY);
  if (disambiguation !== 'reject') return later;
  return { cause: 'skipped', values: { zone: zone.id, example: spellWall(wallAt(zone, later)) } };
}
