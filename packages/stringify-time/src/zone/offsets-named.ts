import { seasonsOf } from '../calendar.js';
import { keyOf } from '../locale/fold.js';
import { abbreviation, sharedMeanings } from './abbreviations.js';
import { initials, isOwnAbbreviation } from './is-own-abbreviation.js';
import { type LabelStyle, labelReader } from './label-reader.js';
import { instantsOf, offsetsOf, type Zone, zoneNamed } from './zone-named.js';
import { cityOf, isShort, zonesCalled } from './zones-called.js';

/** Where a zone's name was typed. */
export interface NameContext {
  readonly wall: number;
  readonly zone: Zone;
  readonly locale: string | undefined;
  /** The text has the shape of RFC 2822, which defines the American abbreviations. */
  readonly mail?: boolean;
  /** The text has seconds. A program wrote it, and so EST in July is meant as written. */
  readonly printed: boolean;
  /** The text has the shape in which Java, `date` and databases print their host's own abbreviation. */
  readonly logged?: boolean;
}

type Fits = (instant: number) => boolean;

/** The offsets with which a zone goes by a name at a wall time. */
function offsetsIn(zone: Zone, wall: number, fits: Fits): number[] {
  return instantsOf(zone, wall)
    .filter(fits)
    .map((at) => wall - at);
}

/** As `offsetsIn`. A name of the other season means its own offset, or to a person, just the zone's clocks. */
function offsetsInYear(zone: Zone, { wall, printed }: NameContext, fits: Fits): number[] {
  const offsets = offsetsIn(zone, wall, fits);
  const other = offsets.length > 0 ? undefined : seasonsOf(new Date(wall).getUTCFullYear()).find(fits);
  return other === undefined ? offsets : [zone.offsetAt(other), ...(printed ? [] : offsetsOf(zone, wall))];
}

function isLabel(name: string, locale: string, zone: Zone): Fits {
  const styles: LabelStyle[] = isShort(name) ? ['short'] : ['long', 'longGeneric', 'short'];
  return (at) => styles.some((style) => keyOf(labelReader(locale, zone.listed, style)(at)) === name);
}

/** What a name means in the locale: in the configured zone, else in the likeliest that goes by it. */
function offsetsAnywhere(name: string, locale: string, context: NameContext): number[] | undefined {
  const offsetsThere = (zone: Zone): number[] => offsetsInYear(zone, context, isLabel(name, locale, zone));
  const here = offsetsThere(context.zone);
  if (here.length > 0) return here;
  let offsets: number[] | undefined;
  for (const id of zonesCalled(name, locale)) {
    offsets = offsetsThere(zoneNamed(id));
    if (offsets.length > 0) break;
  }
  return offsets;
}

/** What the configured zone means by an abbreviation. A program that prints one out of season is elsewhere. */
function ownOffsets(name: string, context: NameContext, among?: number[]): number[] {
  const { zone, wall, printed } = context;
  const fits: Fits = (at) =>
    (among?.includes(zone.offsetAt(at)) ?? true) && isOwnAbbreviation(name, zone, at);
  return printed ? offsetsIn(zone, wall, fits) : offsetsInYear(zone, context, fits);
}

/** An abbreviation that several zones use means what the configured zone and the locale agree on. */
function sharedOffsets(name: string, shared: number[], context: NameContext): number[] {
  const { wall, zone, locale, mail, logged } = context;
  const here = offsetsIn(zone, wall, isLabel(name, locale ?? 'en', zone));
  if (here.length > 0) return here;
  const own = ownOffsets(name, context, shared);
  // People in these zones use an American abbreviation for their own time, but programs do not.
  const informal = /Karachi|Kat|Kuala|Kuching|Bogota/.test(zone.id);
  if (logged && own.length > 0 && !informal) return own;
  // China's CST and Arabia's AST are as well known as the American ones.
  const isDominant = name !== 'ast' && (name !== 'cst' || mail || informal);
  const dominant = isDominant ? abbreviation(name)?.offset : undefined;
  const others =
    dominant === undefined ? (locale && offsetsAnywhere(name, locale, context)) || [] : [dominant];
  return own.length + others.length > 0 ? [...own, ...others] : shared;
}

function meaningsOf(name: string, context: NameContext): number[] | undefined {
  const { wall, zone, locale = 'en' } = context;
  // Australia and Europe have an Eastern and a Central of their own.
  const american = /^(?:eastern|central|mountain|pacific)$/.test(name) && zone.listed?.startsWith('America/');
  const region = american ? abbreviation(`${name[0]}st`) : undefined;
  // Calendars add a city: `Mountain Time - Phoenix`.
  const city = /.time(.+)/.exec(name)?.[1];
  const home = city
    ? Intl.supportedValuesOf('timeZone').find((id) => keyOf(cityOf(id)) === city)
    : region?.home;
  if (home) return offsetsOf(zoneNamed(home), wall);
  const shared = sharedMeanings(name);
  if (shared.length > 0) return sharedOffsets(name, shared, context);
  const usual = abbreviation(name);
  if (usual) return usual.offset === undefined ? offsetsOf(zoneNamed(usual.home), wall) : [usual.offset];

  const own = ownOffsets(name, context);
  if (own.length > 0) return own;
  // Each English name holds this word.
  return (
    (name.includes('time') && offsetsAnywhere(name, 'en', context)) || offsetsAnywhere(name, locale, context)
  );
}

/** What else the writer may have meant by a name that stands for `offset`. */
function rivalsOf(name: string, offset: number, { wall, zone, mail, printed }: NameContext): number[] {
  // Australians drop the A of AEST.
  const australian = zone.id.startsWith('Australia/') && !mail ? abbreviation(`a${name}`)?.offset : undefined;
  if (australian !== undefined) return [australian];
  // People write EST all year for the clocks of New York, and in Panama it is right all year.
  const usual = abbreviation(name);
  if (printed || mail || usual?.offset !== offset) return [];
  const here = offsetsIn(zone, wall, (at) => isOwnAbbreviation(name, zone, at));
  const home = offsetsOf(zoneNamed(usual.home), wall);
  return here.includes(offset) || home.includes(offset) ? [] : home;
}

/**
 * The offsets that a folded abbreviation or long name can mean at a wall time: none if no zone goes by it
 * in that year, and `undefined` if it is no zone's name.
 */
export function offsetsNamed(words: string, context: NameContext): number[] | undefined {
  const name = keyOf(words).replace(/(?<=time)us(?:and)?canada$/, '');
  const found = meaningsOf(name, context);
  const meanings = found && [...new Set(found)];
  if (meanings?.length !== 1) return meanings;
  const short = /^\w+ (?:standard|daylight) time$/.test(words) ? initials(words) : name;
  return [...new Set([...meanings, ...rivalsOf(short, meanings[0] as number, context)])];
}
