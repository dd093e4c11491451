import { DAY } from '../calendar.js';
import { formatTime } from '../format-time.js';
import { instantOf } from '../moment.js';
import { wallAt } from '../zone/zone-named.js';
import { dayNumbers, type Storage } from './storage.js';

function isValidDate(value: unknown): value is Date {
  return value instanceof Date && !Number.isNaN(value.getTime());
}

/** A `Date` in an instant column. */
export const instantStorage: Storage<Date> = {
  column: { type: 'instant' },

  fromMoment(moment, context) {
    const instant = instantOf(moment, context);
    return typeof instant === 'number' ? { value: new Date(instant) } : instant;
  },

  fromDate: (date) => (isValidDate(date) ? { value: date } : { cause: 'not-text' }),

  rank: (value) => value.getTime(),

  rankOfLimit(limit, end, context) {
    if (limit instanceof Date) return limit.getTime();
    const wholeDay = end === 'max' && limit.time === undefined;
    const lenient = { ...context, disambiguation: 'compatible' } as const;
    return Number(instantOf(wholeDay ? { ...limit, time: DAY } : limit, lenient)) - (wholeDay ? 1 : 0);
  },

  showRank: (rank, { zone }) => formatTime(new Date(rank), { zone: zone.id }),

  show: (value, format, { zone, messageLocale }) =>
    isValidDate(value) ? formatTime(value, { zone: zone.id, locale: messageLocale, format }) : undefined,

  numbers(value, { zone }) {
    if (!isValidDate(value)) return {};
    const wall = new Date(wallAt(zone, value.getTime()));
    const clock = { hour: wall.getUTCHours(), minute: wall.getUTCMinutes(), second: wall.getUTCSeconds() };
    return { ...dayNumbers(wall.getTime()), ...clock };
  },
};
