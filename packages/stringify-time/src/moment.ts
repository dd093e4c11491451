import { DAY } from './calendar.js';
import type { Context } from './context-of.js';
import type { Fault } from './fault.js';
import { placeInZone } from './zone/place-in-zone.js';
import type { Zone } from './zone/zone-named.js';

/** What a text says, with the gaps filled in. */
export interface Moment {
  /** The day, as the wall time of its start. */
  readonly day: number;
  /** Milliseconds into the day. A whole day has none. */
  readonly time: number | undefined;
  readonly zone: Zone;
  /** How much of the date was written. */
  readonly written: 'all' | 'no-year' | 'nothing';
}

/** Turns text into a moment. The natural entry has a reader of its own. */
export type Reader = (text: unknown, context: Context) => Moment | Fault;

/** The instant of a moment, in epoch milliseconds. */
export function instantOf({ day, time, zone }: Moment, context: Context): number | Fault {
  // 24:00 is wherever the next day starts.
  const wholeDay = time === undefined || time === DAY;
  return placeInZone(zone, day + (time ?? 0), wholeDay, context.disambiguation);
}
