import type { Setting } from '@x/core';
import type { TimeErrorCode } from './fault.js';

/**
 * What to do with a wall time that a clock change skips or repeats, as in Temporal. `compatible` takes
 * the later time in a gap and the earlier of two.
 */
export type Disambiguation = 'reject' | 'earlier' | 'later' | 'compatible';

/** Where and in which language. Each defaults to the `configure` setting, and never to the host's. */
export interface PlaceOptions {
  /** An IANA name. The default is UTC. */
  readonly zone?: Setting<string> | undefined;
  /** A BCP 47 tag. English is always read as well. */
  readonly locale?: Setting<string> | undefined;
}

/** What `parseTime` takes. */
export interface ParseTimeOptions extends PlaceOptions {
  /** What "today" and "this year" are measured from. */
  readonly now?: Date | (() => Date) | undefined;
  /** The default is `reject`. */
  readonly disambiguation?: Disambiguation | undefined;
}

/** What `parseTime` gives. */
export type ParseTimeResult =
  | { readonly ok: true; readonly date: Date }
  | { readonly ok: false; readonly code: TimeErrorCode; readonly message: string };

/** A pattern such as `DD.MM.YYYY HH:mm`, options for `Intl.DateTimeFormat`, or a function that writes the text. */
export type TimeFormat =
  | string
  | Omit<Intl.DateTimeFormatOptions, 'timeZone' | 'calendar'>
  | ((date: Date, place: { readonly zone: string; readonly locale: string | undefined }) => string);

/** What `formatTime` takes. */
export interface FormatTimeOptions extends PlaceOptions {
  /** The default is `YYYY-MM-DD HH:mm:ss`. */
  readonly format?: TimeFormat | undefined;
}
