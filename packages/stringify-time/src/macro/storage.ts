import type { MacroColumn } from '@x/core';
import type { Context } from '../context-of.js';
import type { Fault } from '../fault.js';
import type { Moment } from '../moment.js';
import type { TimeFormat } from '../options.types.js';

/** The numbers that dropdowns show. */
export type Numbers = Partial<Record<'year' | 'month' | 'day' | 'hour' | 'minute' | 'second', number>>;

/** How an attribute holds its time: as an instant, or as a day. */
export interface Storage<Value extends Date | string = Date | string> {
  readonly column: Pick<MacroColumn, 'type' | 'length' | 'form' | 'encode'>;
  /** The value that a moment stands for. */
  fromMoment(moment: Moment, context: Context): { readonly value: Value } | Fault;
  /** The value for a `Date` that a program wrote. */
  fromDate(date: Date): { readonly value: Value } | Fault;
  /** A number that orders values, or `undefined` for a day with no year. */
  rank(value: Value): number | undefined;
  /** The rank of the first or the last value that a limit allows. */
  rankOfLimit(limit: Moment | Date, end: 'min' | 'max', context: Context): number;
  showRank(rank: number, context: Context): string;
  /** The text for a value. What the column holds is not always a time, so it may give `undefined`. */
  show(value: unknown, format: TimeFormat | undefined, context: Context): string | undefined;
  numbers(value: unknown, context: Context): Numbers;
}

export function dayNumbers(wall: number): Numbers {
  const date = new Date(wall);
  return { year: date.getUTCFullYear(), month: date.getUTCMonth() + 1, day: date.getUTCDate() };
}
