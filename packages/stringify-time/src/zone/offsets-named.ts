import { seasonsOf, yearOf } from '../calendar.js';
import { keyOf } from '../locale/fold.js';
import { abbreviation, sharedMeanings } from './abbreviations.js';
import { initials, isOwnAbbreviation } from './is-own-abbreviation.js';
import { type LabelStyle, labelReader } from './label-reader.js';
import { findZone, fixedZone, offsetsOf, type Zone, zoneNamed } from './zone-named.js';
import { cityOf, isShort, zonesCalled } from './zones-called.js';

/** Where a zone's name was typed. */
export interface NameContext {
  readonly wall: number;
  readonly zone: Zone;
  readonly locale: string | undefined;
  /** The text has the shape of RFC 2822, which defines the American abbreviations. */
  readonly mail?: boolean | undefined;
  /** The text is a program's timestamp, and so EST in July is meant as written. */
  readonly printed: boolean | undefined;
  /** The text has the shape in which Java, `date` and databases print their host's own abbreviation. */
  readonly logged?: boolean | undefined;
  /** The name is Windows', where a Standard Time has summer time too. */
  readonly windows?: boolean;
}

type Fits = (instant: number) => boolean;

/** The offsets with which a zone goes by a name at a wall time. */
function offsetsIn(zone: Zone, wall: number, fits: Fits): number[] {
  return offsetsOf(zone, wall).filter((offset) => fits(wall - offset));
}

/** As `offsetsIn`. A name of the other season means its own offset, or to a person, just the zone's clocks. */
function offsetsInYear(zone: Zone, { wall, printed }: NameContext, fits: Fits): number[] {
  const offsets = offsetsIn(zone, wall, fits);
  const other = offsets.length > 0 ? undefined : seasonsOf(yearOf(wall)).find(fits);
  return other === undefined ? offsets : [zone.offsetAt(other), ...(printed ? [] : offsetsOf(zone, wall))];
}

function isLabel(name: string, locale: string, zone: Zone): Fits {
  const styles: LabelStyle[] = isShort(name) ? ['short'] : ['long', 'longGeneric', 'short'];
  return (at) => styles.some((style) => keyOf(labelReader(locale, zone.listed, style)(at)) === name);
}

/** What a name for both seasons of `home` means. Phoenix has a Mountain Time of its own, and Australia an Eastern. */
export function genericOffsets(home: Zone, own: Zone, wall: number): number[] {
  const ownName = labelReader('en', own.listed, 'long')(wall);
  const names = seasonsOf(yearOf(wall)).map(labelReader('en', home.listed, 'long'));
  const isNamesake =
    names.some((name) => ownName.endsWith(name)) || /^Aus.+(?:York|Chic)/.test(own.id + home.id);
  return [...offsetsOf(home, wall), ...(isNamesake ? offsetsOf(own, wall) : [])];
}

/** What a name means in the locale: in the configured zone, else in the likeliest that goes by it. */
function offsetsAnywhere(name: string, locale: string, context: NameContext): number[] | undefined {
  const { wall, zone } = context;
  const here = offsetsInYear(zone, context, isLabel(name, locale, zone));
  if (here.length) return here;
  let offsets: number[] | undefined;
  for (const id of zonesCalled(name, locale)) {
    const home = zoneNamed(id);
    const isGeneric = !isShort(name) && keyOf(labelReader(locale, id, 'longGeneric')(wall)) === name;
    if (context.windows || isGeneric) return genericOffsets(home, zone, wall);
    offsets = offsetsInYear(home, context, isLabel(name, locale, home));
    if (offsets.length) break;
  }
  return offsets;
}

/** What the configured zone means by an abbreviation. A program that prints one out of season is elsewhere. */
function ownOffsets(name: string, context: NameContext, among?: number[]): number[] {
  const { zone, wall, printed } = context;
  const fits: Fits = (at) =>
    (!among || among.includes(zone.offsetAt(at))) && isOwnAbbreviation(name, zone, at);
  return printed ? offsetsIn(zone, wall, fits) : offsetsInYear(zone, context, fits);
}

/** An abbreviation that several zones use means what the configured zone and the locale agree on. */
function sharedOffsets(name: string, shared: number[], context: NameContext): number[] {
  const { wall, zone, locale, mail, logged } = context;
  const here = offsetsIn(zone, wall, isLabel(name, locale ?? 'en', zone));
  if (here.length) return here;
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
  const region = american && abbreviation(`${name[0]}st`);
  if (region) return genericOffsets(zoneNamed(region.home), zone, wall);
  const shared = sharedMeanings(name);
  if (shared.length) return sharedOffsets(name, shared, context);
  const usual = abbreviation(name);
  if (usual) return usual.offset === undefined ? offsetsOf(zoneNamed(usual.home), wall) : [usual.offset];

  const own = ownOffsets(name, context);
  if (own.length) return own;
  // Each English name holds this word.
  return (
    (name.includes('time') && offsetsAnywhere(name, 'en', context)) || offsetsAnywhere(name, locale, context)
  );
}

/** What else the writer may have meant by a name that stands for `offset`. */
function rivalsOf(
  name: string,
  offset: number,
  { wall, zone, mail, printed, logged }: NameContext,
): number[] {
  // Australians drop the A of AEST.
  const australian = zone.id.startsWith('Australia/') && abbreviation(`a${name}`)?.offset;
  if (australian) return [australian];
  // Java goes on printing a name that the zone has given up since 2017: EET in Amman, WAT in Windhoek.
  const isOwnIn = (year: number): boolean => seasonsOf(year).some((at) => isOwnAbbreviation(name, zone, at));
  if (logged && isOwnIn(2017) && !isOwnIn(yearOf(wall))) return offsetsOf(zone, wall);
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
export function offsetsNamed(words: string, given: NameContext): number[] | undefined {
  // Calendars add a city: `Mountain Time - Phoenix`. Intl lists Kolkata and Kathmandu under older names.
  const [, label, city] = /(.+?)(?: standard| daylight| summer)? time(.+)/.exec(words) ?? [];
  const home =
    city &&
    findZone(
      Intl.supportedValuesOf('timeZone').find((id) => keyOf(cityOf(id)) === keyOf(city)) ??
        `asia/${keyOf(city)}`,
    );
  if (home) {
    // Any word that is not in that zone's name would be lost.
    const known = keyOf(labelReader('en', home.listed, 'long')(given.wall));
    return label?.split(' ').every((word) => word[2] && known.includes(word))
      ? offsetsOf(home, given.wall)
      : undefined;
  }
  const name = keyOf(words).replace(/(?<=time)us(?:and)?canada$/, '');
  // A name that says whose it is means the same in every configured zone.
  const context = given.windows || name !== keyOf(words) ? { ...given, zone: fixedZone(0) } : given;
  const found = meaningsOf(name, context);
  const meanings = found && [...new Set(found)];
  if (meanings?.length !== 1) return meanings;
  const short = /^\w+ (?:standard|daylight) time$/.test(words) ? initials(words) : name;
  return [...new Set([...meanings, ...rivalsOf(short, meanings[0] as number, context)])];
}
