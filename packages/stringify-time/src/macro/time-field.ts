import { quote, type Refusal, UsageError } from '@x/core';
import { HOUR, wallOf } from '../calendar.js';
import { type Context, contextOf } from '../context-of.js';
import { explain, type Fault } from '../fault.js';
import { isDate } from '../is-date.js';
import type { Moment, Reader } from '../moment.js';
import type { StringifyTimeOptions } from '../stringify-time.types.js';
import { dayStorage, optionalYearStorage } from './day-storage.js';
import { instantStorage } from './instant-storage.js';
import type { Storage } from './storage.js';

/** An attribute's value, or why the input was refused. */
export type Parsed = { readonly value: Date | string | null } | Refusal;

// MySQL holds no other years, and drivers read the year 99 as 1999.
const storable = { min: /* @__PURE__ */ wallOf(1000, 1, 1), max: 253_402_300_799_999 };

/** The rules that the attributes of one `stringifyTime` call share. */
export class TimeField {
  readonly storage: Storage;

  constructor(
    private readonly read: Reader,
    private readonly options: StringifyTimeOptions,
  ) {
    const { optionalYear, dateOnly } = options;
    this.storage = optionalYear ? optionalYearStorage : dateOnly ? dayStorage : instantStorage;
  }

  context(): Context {
    return Object.assign(contextOf(this.options), { optionalYear: !!this.options.optionalYear });
  }

  /** The rank of `min` or `max`. It throws if the option is not a time. */
  limit(end: 'min' | 'max', context: Context): number {
    const option = this.options[end];
    if (option === undefined) return storable[end];
    const given = typeof option === 'function' ? option() : option;
    const limit = isDate(given) ? new Date(given) : this.read(given, { ...context, optionalYear: false });
    if ('cause' in limit) throw new UsageError(`${end} ${explain(limit, given, 'en').message}`);
    if (isDate(limit) && Number.isNaN(limit.getTime())) {
      throw new UsageError(`${end} is ${quote(limit)}`);
    }
    return Math.max(storable.min, Math.min(this.storage.rankOfLimit(limit, end, context), storable.max));
  }

  refuse(fault: Fault, input: unknown, context: Context): Refusal {
    return { issue: explain(fault, input, context.messageLocale) };
  }

  /** The value for typed text, or for a `Date` where `dates` are allowed. Blank gives NULL. */
  parse(input: unknown, dates: boolean, context: Context): Parsed {
    if (dates && isDate(input)) {
      // The ORMs know a Date by `instanceof`, so one of another realm is copied.
      const date = input instanceof Date ? input : new Date(input);
      return this.bound(this.storage.fromDate(date), date, context);
    }
    return this.accept(this.read(input, context), input, context);
  }

  /** The value for what a reader gave. */
  accept(moment: Moment | Fault, input: unknown, context: Context): Parsed {
    if (!('cause' in moment)) return this.bound(this.storage.fromMoment(moment, context), input, context);
    return moment.cause === 'blank' ? { value: null } : this.refuse(moment, input, context);
  }

  private bound(result: { readonly value: Date | string } | Fault, input: unknown, context: Context): Parsed {
    if ('cause' in result) return this.refuse(result, input, context);
    const rank = this.storage.rank(result.value);
    if (rank === undefined) return result;
    const [min, max] = [this.limit('min', context), this.limit('max', context)];
    if (rank >= min && rank <= max) return result;
    const limit = this.storage.showRank(rank < min ? min : max, context);
    return this.refuse({ cause: rank < min ? 'too-early' : 'too-late', values: { limit } }, input, context);
  }

  /** The text that a form shows for a value. */
  show(value: unknown, context: Context): string {
    const { format } = this.options;
    const safe = format && !this.misleads(value, context) ? format : undefined;
    return this.storage.show(value, safe, context) ?? (typeof value === 'string' ? value : '');
  }

  // An edit of the shown text is parsed, so a format must not show what would be read as another time:
  // 04/03 to an American, 1950 as 50, last year's date with no year, or 15:00 as 3:00. A day that can
  // swap with its month is tried too, because the person may type one.
  private misleads(value: unknown, context: Context): boolean {
    const { year, month = 1, day = 1, hour = 0 } = this.storage.numbers(value, context);
    if (year === undefined) return false;
    const swappable = {
      day: wallOf(year, 3, 4),
      time: undefined,
      zone: context.zone,
      written: 'all',
    } as const;
    const probe = this.storage.fromMoment(swappable, context);
    const readsAs = (sample: unknown, wall: number, hours: number): boolean => {
      const moment = this.read(this.storage.show(sample, this.options.format, context), context);
      if ('cause' in moment) return true;
      return moment.day === wall && (moment.time === undefined || Math.floor(moment.time / HOUR) === hours);
    };
    return (
      !readsAs(value, wallOf(year, month, day), hour) ||
      ('value' in probe && !readsAs(probe.value, swappable.day, 0))
    );
  }
}
