import { dayOf, wallOfDay } from '../calendar.js';
import { formatTime } from '../format-time.js';
import { instantOf } from '../moment.js';
import { printDay } from '../print-wall.js';
import { wallAt } from '../zone/zone-named.js';
import { dayNumbers, type Storage } from './storage.js';

/** The wall time of `--MM-DD` in a leap year. */
function wallOfYearless(value: string): number | undefined {
  return value.startsWith('--') ? wallOfDay(`2000${value.slice(1)}`) : undefined;
}

// An ORM would write a Date in a condition as its day in the host's zone.
function encode(value: unknown): string | null | undefined {
  return value === null || typeof value === 'string' ? value : undefined;
}

/** `YYYY-MM-DD` in a date column. */
export const dayStorage: Storage<string> = {
  column: { type: 'date', encode },

  fromMoment(moment, context) {
    const { day, time, zone, written } = moment;
    if (written === 'nothing') return { cause: 'unrecognized' };
    if (written === 'no-year' && context.optionalYear) return { value: `-${printDay(day).slice(4)}` };
    if (time !== undefined) {
      // `2026-12-21T03:00Z` is the 21st as written, and the 20th in New York. 24:00 is two days as well.
      const instant = instantOf(moment, { ...context, disambiguation: 'compatible' });
      const here = dayOf(zone === context.zone ? day + time : wallAt(context.zone, Number(instant)));
      if (here !== day) {
        return { cause: 'two-readings', values: { first: printDay(day), second: printDay(here) } };
      }
    }
    return { value: printDay(day) };
  },

  fromDate: () => ({ cause: 'not-a-day' }),

  rank: wallOfDay,

  rankOfLimit: (limit, _end, { zone }) =>
    limit instanceof Date ? dayOf(wallAt(zone, limit.getTime())) : limit.day,

  showRank: printDay,

  show(value, format, { messageLocale: locale }) {
    if (typeof value !== 'string') return undefined;
    const yearless = wallOfYearless(value);
    if (yearless !== undefined) {
      return formatTime(new Date(yearless), {
        zone: 'UTC',
        locale,
        format: { month: 'long', day: 'numeric' },
      });
    }
    const wall = wallOfDay(value);
    if (wall === undefined) return undefined;
    return format ? formatTime(new Date(wall), { zone: 'UTC', locale, format }) : value;
  },

  numbers(value) {
    if (typeof value !== 'string') return {};
    const wall = wallOfDay(value) ?? wallOfYearless(value);
    if (wall === undefined) return {};
    const { year, ...rest } = dayNumbers(wall);
    return value.startsWith('--') ? rest : { year, ...rest };
  },
};

/** As `dayStorage`, or `--MM-DD`, which only a string column can hold. */
export const optionalYearStorage: Storage<string> = /* @__PURE__ */ Object.assign({}, dayStorage, {
  column: { type: 'string', length: 10, form: 'optional-year', encode } as const,
});
