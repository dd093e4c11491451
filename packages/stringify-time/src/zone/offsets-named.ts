import { boundedCache } from '../bounded-cache.js';
import { HOUR } from '../calendar.js';
import { keyOf } from '../locale/fold.js';
import { abbreviation, sharedMeanings } from './abbreviations.js';
import { instantsOf, offsetsOf, type Zone, zoneNamed } from './zone-named.js';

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
  /** The text has the shape of RFC 2822, which defines the American abbreviations. */
  readonly mail: boolean;
  /** The text has seconds. A program wrote it, and so EST in July is meant as written. */
  readonly printed: boolean;
}

function meaningsOf(name: string, { wall, zone, locale, mail }: NameContext): number[] | undefined {
  // Australia and Europe have an Eastern and a Central of their own.
  const american =
    /^(?:eastern|central|mountain|pacific)$/.test(name) && /^(?:America|US|Canada)\//.test(zone.id);
  const region = american ? abbreviation(`${name.charAt(0)}st`) : undefined;
  if (region) return offsetsOf(zoneNamed(region.home), wall);
  const usual = abbreviation(name);
  const shared = sharedMeanings(name);
  if (usual && shared.length === 0) {
    return usual.offset === undefined ? offsetsOf(zoneNamed(usual.home), wall) : [usual.offset];
  }

  const own = offsetsIn(zone, wall, locale ?? 'en', (printed) => keyOf(printed) === name);
  if (own.length > 0) return own;
  const anywhere = (language: string): number[] | undefined =>
    offsetsAnywhere(`${language} ${name} ${Math.floor(wall / (HOUR / 4)) * (HOUR / 4)}`);
  if (shared.length === 0) return (locale === undefined ? undefined : anywhere(locale)) ?? anywhere('en');

  // China's CST and Arabia's AST are as well known as the American ones.
  const dominant = name !== 'ast' && (name !== 'cst' || mail) ? usual?.offset : undefined;
  const meanings = new Set([
    ...offsetsIn(zone, wall, 'en', (printed) => initials(printed) === name).filter((offset) =>
      shared.includes(offset),
    ),
    ...(dominant === undefined ? (locale && anywhere(locale)) || [] : [dominant]),
  ]);
  return meanings.size > 0 ? [...meanings] : shared;
}

/** What else the writer may have meant by a name that stands for `offset`. */
function rivalsOf(name: string, offset: number, { wall, zone, mail, printed }: NameContext): number[] {
  // Australians drop the A of AEST.
  const australian = zone.id.startsWith('Australia/') && !mail ? abbreviation(`a${name}`)?.offset : undefined;
  if (australian !== undefined) return [australian];
  // People write EST all year for the clocks of New York, and in Panama it is right all year.
  const usual = abbreviation(name);
  if (printed || usual?.offset !== offset) return [];
  const here = offsetsIn(zone, wall, 'en', (own) => keyOf(own) === name || initials(own) === name);
  const home = offsetsOf(zoneNamed(usual.home), wall);
  return here.includes(offset) || home.includes(offset) ? [] : home;
}

/**
 * The offsets that a folded abbreviation or long name can mean at a wall time: none if no zone goes by it
 * on that date, and `undefined` if it is no zone's name.
 */
export function offsetsNamed(words: string, context: NameContext): number[] | undefined {
  const name = keyOf(words);
  const meanings = meaningsOf(name, context);
  if (meanings?.length !== 1) return meanings;
  const short = /^\w+ (?:standard|daylight) time$/.test(words) ? initials(words) : name;
  return [...new Set([...meanings, ...rivalsOf(short, meanings[0] as number, context)])];
}
