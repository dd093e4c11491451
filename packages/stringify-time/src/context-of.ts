import { currentLocale, currentTime, currentZone, UsageError } from '@x/core';
import { supportedLocale } from './locale/language-of.js';
import type { Disambiguation, ParseTimeOptions } from './options.types.js';
import { type Zone, zoneNamed } from './zone/zone-named.js';

/** The settings in force for one call. */
export interface Context {
  readonly zone: Zone;
  /** The locale, if Intl has it. */
  readonly locale: string | undefined;
  /** The locale as given, which a translation may exist for even where Intl has none. */
  readonly messageLocale: string | undefined;
  readonly disambiguation: Disambiguation;
  /** Whether a date may stay without a year, instead of taking this year. */
  readonly optionalYear?: boolean;
  /** A zone's name in the text is Windows', where a Standard Time has summer time too. */
  readonly windows?: boolean;
  /** The date is laid out as programs exchange it, and not as a locale shows it. */
  readonly stamped?: boolean;
  now(): number;
}

/** Fills in the configured settings. It throws on a zone or a choice that does not exist. */
export function contextOf(options: ParseTimeOptions): Context {
  const { now = currentTime, disambiguation = 'reject' } = options;
  const disambiguations = ['reject', 'earlier', 'later', 'compatible'];
  if (!disambiguations.includes(disambiguation)) {
    throw new UsageError(`disambiguation must be one of ${disambiguations.join(', ')}`);
  }
  const locale = currentLocale(options.locale);
  let instant: number | undefined;
  return {
    zone: zoneNamed(currentZone(options.zone)),
    locale: locale && supportedLocale(locale),
    messageLocale: locale,
    disambiguation,
    now() {
      instant ??= new Date(typeof now === 'function' ? now() : now).getTime();
      if (Number.isNaN(instant)) throw new UsageError('now must be a valid Date');
      return instant;
    },
  };
}
