import { checkOptions, modelOf, quote, UsageError } from '@x/core';
import { wallOfDay } from './calendar.js';
import { formatTime } from './format-time.js';
import { isDate } from './is-date.js';
import { placeKey } from './macro/place-key.js';
import type { PlaceOptions } from './options.types.js';
import type { AttributeOf, DateAttribute, WeekdayOf, WeekdayOptions } from './weekday.types.js';

/**
 * The name of the weekday of any date attribute, or `null` if it has none. The zone and the locale are the
 * call's, else those of the attribute's `stringifyTime`, else the configured ones.
 *
 * @example weekday(project, 'updatedAt'); // 'Monday'
 */
export function weekday<Item extends object, Name extends DateAttribute<Item>>(
  record: Item,
  attribute: Name,
  options?: WeekdayOptions,
): WeekdayOf<Item[Name & keyof Item]>;
export function weekday<Item extends object>(
  record: Item,
  attribute: AttributeOf<Item, string>,
  options: WeekdayOptions & { readonly dateOnly: true },
): string | null;
export function weekday(record: object, attribute: string, options: WeekdayOptions = {}): string | null {
  checkOptions('weekday', options, ['zone', 'locale', 'width', 'dateOnly']);
  const value: unknown = Reflect.get(record, attribute);
  if (value == null || (typeof value === 'string' && /^--\d\d-\d\d$/.test(value))) return null;

  const declared: PlaceOptions | undefined = Reflect.get(modelOf(record)?.column(attribute) ?? {}, placeKey);
  const locale = options.locale ?? declared?.locale;
  const format = { weekday: options.width ?? 'long' };
  if (isDate(value)) return formatTime(value, { zone: options.zone ?? declared?.zone, locale, format });
  const day = typeof value === 'string' ? wallOfDay(value) : undefined;
  if (day === undefined)
    throw new UsageError(`weekday: ${attribute} holds ${quote(value)}, which is not a date`);
  return formatTime(new Date(day), { zone: 'UTC', locale, format });
}
