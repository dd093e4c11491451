import type { Fault } from '../fault.js';

/** One way to understand a text, or a part of it. */
export interface Reading {
  readonly year?: number | undefined;
  readonly month?: number;
  readonly day?: number;
  readonly weekday?: number;
  /** Milliseconds since the start of the day. */
  readonly time?: number | undefined;
  readonly offset?: number;
  /** An IANA name. */
  readonly zoneId?: string;
  /** It was written `ET`, `CT`, `MT` or `PT`, which other zones may go by too. */
  readonly generic?: boolean;
  /** Words that can only be a zone's name, as typed. */
  readonly zoneName?: string;
  /** Those words have a meaning in dates, so a message must not call them unknown. */
  readonly familiar?: boolean;

  readonly fault?: Fault | undefined;
  /** Too unlikely to be taken, but likely enough to make another reading ambiguous. */
  readonly weak?: boolean;

  readonly dateForm?: 'numeric' | 'compact' | 'iso' | 'day-first' | 'month-first';
  /** The year had two digits. */
  readonly shortYear?: boolean;
  /** Only a space ties the year to the date, so it could be a time. */
  readonly loose?: boolean;
  /** The date has the look of a time: `9.30`. */
  readonly clockLike?: boolean;
  /** The month's name is a weekday's too. */
  readonly monthOrWeekday?: boolean;
  /** The smallest field of the time. */
  readonly precision?: 'hour' | 'minute' | 'second';
  /** Nothing but its place says that this is a time: `14.30`, `2h`, `1430`. */
  readonly faint?: 'dotted' | 'duration' | 'digits';
  /** The time has a day period, a unit or a `T`. */
  readonly marker?: 'period' | 'unit' | 'iso';
  /** The offset could be the end of a range: `09:00-10:00`. */
  readonly offsetOrRange?: boolean;
  /** The offset is plainly the time's own, so a name beside it is only a comment. */
  readonly decides?: boolean;
  /** The offset is a `Z`, which says nothing about a zone named with it. */
  readonly zulu?: boolean;
}

/** What a rule found, and where it stopped. */
export interface Step {
  readonly end: number;
  readonly found: Reading;
}
