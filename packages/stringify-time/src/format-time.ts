import { checkOptions, currentLocale, currentZone, quote, UsageError } from '@x/core';
import { boundedCache } from './bounded-cache.js';
import { printOffset, printWall } from './calendar.js';
import { supportedLocale } from './locale/language-of.js';
import type { FormatTimeOptions } from './options.types.js';
import { instantsOf, wallAt, zoneNamed } from './zone/zone-named.js';

const formatOptions = ['zone', 'locale', 'format'];

const formatterFor = /* @__PURE__ */ boundedCache(128, (key: string) => {
  const [locale, options]: [string, Intl.DateTimeFormatOptions] = JSON.parse(key);
  return new Intl.DateTimeFormat(locale, options);
});

/**
 * Writes an instant as `YYYY-MM-DD HH:mm:ss` in a zone, plus the offset where that wall time occurs twice.
 *
 * @example
 * formatTime(date, { zone: 'Europe/Berlin' }); // '2026-12-21 15:00:00'
 * formatTime(date, { locale: 'de', format: { dateStyle: 'long' } }); // '21. Dezember 2026'
 */
export function formatTime(date: Date, options: FormatTimeOptions = {}): string {
  checkOptions('formatTime', options, formatOptions);
  const instant = date instanceof Date ? date.getTime() : Number.NaN;
  if (Number.isNaN(instant)) throw new UsageError(`formatTime needs a valid Date, not ${quote(date)}`);
  const zone = zoneNamed(currentZone(options.zone));
  const wall = wallAt(zone, instant);
  const { format } = options;
  if (format === undefined) {
    const text = printWall(wall);
    return instantsOf(zone, wall).length > 1 ? `${text} ${printOffset(wall - instant)}` : text;
  }

  const locale = currentLocale(options.locale);
  if (typeof format === 'function') return format(new Date(instant), { zone: zone.id, locale });
  if (typeof format !== 'object' || format === null) {
    throw new UsageError('format must be options for Intl.DateTimeFormat, or a function');
  }
  const key = [
    (locale && supportedLocale(locale)) ?? 'en',
    { ...format, timeZone: zone.id, calendar: 'gregory' },
  ];
  return formatterFor(JSON.stringify(key)).format(instant);
}
