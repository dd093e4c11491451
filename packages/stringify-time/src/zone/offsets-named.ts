import { boundedCache } from '../bounded-cache.js';
import { HOUR } from '../calendar.js';
import { keyOf } from '../locale/fold.js';
import { clearAbbreviations, sharedAbbreviations } from './abbreviations.js';
import { instantsOf, type Zone, zoneNamed } from './zone-named.js';

const styles = ['short', 'long', 'longGeneric'] as const;

function formatters(locale: string, timeZone: string): Intl.DateTimeFormat[] {
  return styles.map((timeZoneName) => new Intl.DateTimeFormat(locale, { timeZone, timeZoneName }));
}

function nameAt(format: Intl.DateTimeFormat, instant: number): string {
  return format.formatToParts(instant).find((part) => part.type === 'timeZoneName')?.value ?? '';
}

const formattersFor = /* @__PURE__ */ boundedCache(128, (key: string) => {
  const [locale = '', id = ''] = key.split(' ');
  // Older engines have no names for a zone that is a bare offset.
  return /^[+-]/.test(id) ? [] : formatters(locale, id);
});

// Intl has no look-up by name, so each zone is asked for its names in both seasons of several decades.
const zonesByName = /* @__PURE__ */ boundedCache(64, (locale: string) => {
  const samples = [2026, 2010, 1990].flatMap((year) => [Date.UTC(year, 0, 15), Date.UTC(year, 6, 15)]);
  const index = new Map<string, string[]>();
  for (const id of ['UTC', ...Intl.supportedValuesOf('timeZone')]) {
    const names = formatters(locale, id).flatMap((format) => samples.map((at) => nameAt(format, at)));
    for (const key of new Set([...new Set(names)].map(keyOf))) {
      if (!/\d/.test(key)) index.set(key, [...(index.get(key) ?? []), id]);
    }
  }
  return index;
});

function offsetsIn(zone: Zone, wall: number, locale: string, fits: (name: string) => boolean): number[] {
  return instantsOf(zone, wall)
    .filter((at) => formattersFor(`${locale} ${zone.id}`).some((format) => fits(nameAt(format, at))))
    .map((at) => wall - at);
}

// The zones behind a name do not change within a quarter of an hour, and a long name can have sixty.
const offsetsAnywhere = /* @__PURE__ */ boundedCache(256, (question: string) => {
  const [locale = '', name = '', wall] = question.split(' ');
  const offsets = zonesByName(locale)
    .get(name)
    ?.flatMap((id) => offsetsIn(zoneNamed(id), Number(wall), locale, (own) => keyOf(own) === name));
  return offsets && [...new Set(offsets)];
});

function initials(name: string): string {
  return name.replace(/(\S)\S*\s*/g, '$1').toLowerCase();
}

/** Where a zone's name was typed. */
export interface NameContext {
  readonly wall: number;
  readonly zone: Zone;
  readonly locale: string | undefined;
  /** RFC 2822 defines CST as the American one. */
  readonly mail: boolean;
}

/**
 * The offsets that an abbreviation or a long name can mean at a wall time: none if no zone goes by it
 * on that date, and `undefined` if it is no zone's name.
 */
export function offsetsNamed(name: string, { wall, zone, locale, mail }: NameContext): number[] | undefined {
  const clear = Object.hasOwn(clearAbbreviations, name) ? clearAbbreviations[name] : undefined;
  const shared = Object.hasOwn(sharedAbbreviations, name) ? sharedAbbreviations[name] : undefined;
  if (clear !== undefined && !shared) return [clear * HOUR];

  const own = offsetsIn(zone, wall, locale ?? 'en', (printed) => keyOf(printed) === name);
  if (own.length > 0) return own;
  const anywhere = (language: string): number[] | undefined =>
    offsetsAnywhere(`${language} ${name} ${Math.floor(wall / (HOUR / 4)) * (HOUR / 4)}`);
  if (!shared) return (locale === undefined ? undefined : anywhere(locale)) ?? anywhere('en');

  const usual = clear ?? (mail && name === 'cst' ? -6 : undefined);
  const meanings = new Set([
    ...offsetsIn(zone, wall, 'en', (printed) => initials(printed) === name).filter((offset) =>
      shared.includes(offset / HOUR),
    ),
    ...(usual === undefined ? (locale && anywhere(locale)) || [] : [usual * HOUR]),
  ]);
  return meanings.size > 0 ? [...meanings] : shared.map((hours) => hours * HOUR);
}

/** Whether an offset is one of the meanings of an abbreviation that several zones use. */
export function canMean(name: string, offset: number): boolean {
  return Object.hasOwn(sharedAbbreviations, name) && !!sharedAbbreviations[name]?.includes(offset / HOUR);
}
