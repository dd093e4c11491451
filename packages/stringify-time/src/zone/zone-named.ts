import { UsageError } from '@x/core';
import { boundedCache } from '../bounded-cache.js';
import { DAY, offsetIn, printOffset } from '../calendar.js';
import { offsetReader } from './offset-reader.js';

/** A zone's rules. Offsets are in milliseconds east of Greenwich. */
export interface Zone {
  readonly id: string;
  /** The name that Intl lists it under, such as Asia/Calcutta for Asia/Kolkata. A bare offset has none. */
  readonly listed?: string;
  offsetAt(instant: number): number;
}

function load(name: string): Zone | undefined {
  // Node 20's Intl takes no offset as a zone.
  if (/^[+-](?:[01]\d|2[0-3])(?::?[0-5]\d)?$/.test(name)) {
    return { ...fixedZone(offsetIn(name)), id: printOffset(offsetIn(name)) };
  }
  try {
    const format = new Intl.DateTimeFormat('en', { timeZone: name, timeZoneName: 'longOffset' });
    const listed = format.resolvedOptions().timeZone;
    // Intl renames an alias, which keeps the name that the program gave it.
    const id = listed.toLowerCase() === name.toLowerCase() || name === name.toLowerCase() ? listed : name;
    // Intl also takes Java's short names, in which BST is Dhaka. IANA has only these.
    return /^(?![cemw]et|[ehm]st|gmt|prc|ro[ck]|u[ct]{2})[a-z]{3}$/i.test(name)
      ? undefined
      : { id, listed, offsetAt: offsetReader(format) };
  } catch {
    return undefined;
  }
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
