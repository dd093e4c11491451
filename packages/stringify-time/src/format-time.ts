import { checkOptions, currentLocale, currentZone, quote, UsageError } from '@x/core';
import { printOffset } from './calendar.js';
import { formatter } from './formatter.js';
import { isDate } from './is-date.js';
import { supportedLocale } from './locale/language-of.js';
import type { FormatTimeOptions } from './options.types.js';
import { printPattern } from './print-pattern.js';
import { printWall } from './print-wall.js';
import { instantsOf, wallAt, zoneNamed } from './zone/zone-named.js';

// One options object may serve `parseTime` too.
const formatOptions = ['zone', 'locale', 'format', 'now', 'disambiguation'];

/**
 * Writes an instant as `YYYY-MM-DD HH:mm:ss` in a zone, plus the offset where that wall time occurs twice.
 *
 * @example
 * formatTime(date, { zone: 'Europe/Berlin' }); // '2026-12-21 15:00:00'
 * formatTime(date, { format: 'D MMM YYYY, h:mm A' }); // '21 Dec 2026, 2:00 PM'
 * formatTime(date, { locale: 'de', format: { dateStyle: 'long' } }); // '21. Dezember 2026'
 */
export function formatTime(date: Date, options: FormatTimeOptions = {}): string {
  checkOptions('formatTime', options, formatOptions);
  const instant = isDate(date) ? date.getTime() : Number.NaN;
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
  const tag = (locale && supportedLocale(locale)) ?? 'en';
  if (typeof format === 'string') {
    return printPattern(format, {
      wall: new Date(wall),
      offset: wall - instant,
      name(fields, part) {
        const parts = formatter(tag, fields).formatToParts(wall);
        return parts.map(({ type, value }) => (!part || type === part ? value : '')).join('');
      },
    });
  }
  if (typeof format !== 'object' || format === null) {
    throw new UsageError('format must be a pattern, options for Intl.DateTimeFormat, or a function');
  }
  return formatter(tag, format, zone.id).format(instant);
}
