import { DAY, HOUR, isDay, MINUTE, printDay, printOffset, printWall, wallOf } from './calendar.js';
import type { Context } from './context-of.js';
import type { Fault } from './fault.js';
import type { Reading } from './grammar/reading.js';
import { readingsOf } from './grammar/readings-of.js';
import { Scanner } from './grammar/scanner.js';
import { fold } from './locale/fold.js';
import { languageOf } from './locale/language-of.js';
import type { Moment } from './moment.js';
import { momentOf } from './moment-of.js';
import { sharedMeanings } from './zone/abbreviations.js';
import { offsetsNamed } from './zone/offsets-named.js';
import { fixedZone } from './zone/zone-named.js';

export const LIMIT = 200;

const canonical =
  /^(?:1[7-9]|2[0-2])\d\d-\d\d-\d\d(?:[ T](?:[01]\d|2[0-3]):[0-5]\d(?::[0-5]\d(?:\.\d{3}Z)?)?)?$/;
const commented = /^(.+:\d\d:\d\d (?:gmt)?[+-]\d{4}) \((.+)\)$/;

/** Most text comes from `formatTime`, a browser's date field or JSON, and needs no grammar. */
function readCanonical(text: string, context: Context): Moment | undefined {
  if (!canonical.test(text)) return undefined;
  const pair = (at: number): number => (text.charCodeAt(at) - 48) * 10 + text.charCodeAt(at + 1) - 48;
  const year = pair(0) * 100 + pair(2);
  if (!isDay(year, pair(5), pair(8))) return undefined;
  const { length } = text;
  const seconds = (length > 16 ? pair(17) * 1000 : 0) + (length > 19 ? Number(text.slice(20, 23)) : 0);
  return {
    day: wallOf(year, pair(5), pair(8)),
    time: length > 10 ? pair(11) * HOUR + pair(14) * MINUTE + seconds : undefined,
    zone: length > 19 ? fixedZone(0) : context.zone,
    written: 'all',
  };
}

/** Drops what says nothing: quotes, an invitation's heading, and the marks of ISO 8601, iCalendar and Db2. */
function unwrap(text: string): string {
  return text
    .replace(/^["'“„«] ?(.+?) ?["'”“»]$/, '$1')
    .replace(/^(?:when|date|time|dtstart)[:;] ?/, '')
    .replace(/^tzid=(.+):(.+)/, '$2 $1')
    .replace(/^(\d{4}-\d\d-\d\d)-(\d\d)\.(\d\d)\.(?=\d\d)/, '$1 $2:$3:')
    .replace(/^\+00(?=\d{4}-)/, '')
    .replace(/\[!?u-ca=(?:iso8601|gregory)\]$/, '')
    .replace('[!', '[');
}

function spell({ day, time, zone }: Moment, context: Context): string {
  if (time === undefined && zone === context.zone) return printDay(day);
  const wall = printWall(day + (time ?? 0));
  return zone === context.zone ? wall : `${wall} ${zone.id || printOffset(zone.offsetAt(day))}`;
}

/** The one moment that the readings agree on, or the best account of why there is none. */
function decide(readings: readonly Reading[], context: Context): Moment | Fault {
  const moments = new Map<string, Moment>();
  const faults: Fault[] = [];
  let chosen: Moment | undefined;
  for (const reading of readings) {
    const outcome = momentOf(reading, context);
    if ('cause' in outcome) {
      if (!reading.weak) faults.push(outcome);
    } else {
      moments.set(spell(outcome, context), outcome);
      if (!reading.weak) chosen = outcome;
    }
  }
  const [first, second] = [...moments.keys()].sort();
  if (chosen) return first && second ? { cause: 'two-readings', values: { first, second } } : chosen;
  // The fewer words a reading could not place, the closer it is to what was meant.
  const unplaced = ({ cause, values }: Fault): number =>
    cause === 'unknown-word' ? String(values?.word).length : cause === 'unrecognized' ? LIMIT : 0;
  return faults.sort((a, b) => unplaced(a) - unplaced(b))[0] ?? { cause: 'unrecognized' };
}

/** Every reading of a folded text, in the locale's words and in English. */
function readingsIn(text: string, { locale }: Context): Reading[] {
  const own = locale === undefined ? undefined : languageOf(locale);
  const languages = new Set([own ?? languageOf('en'), languageOf('en')]);
  const scanners = [...languages].map((language) => new Scanner(text, language, own));
  const plain = scanners.flatMap((scanner) => readingsOf(scanner, false));
  // 年月日 and 년월일 say which number is which, whatever the locale.
  const marked = /\d ?월/.test(text) ? 'ko' : /\d ?月/.test(text) && (/[曜前後(]/.test(text) ? 'ja' : 'zh');
  if (marked && plain.length === 0) {
    const scanner = new Scanner(text, languageOf(marked), own);
    scanners.push(scanner);
    plain.push(...readingsOf(scanner, false));
  }
  return plain.some(({ weak }) => !weak) ? plain : scanners.flatMap((scanner) => readingsOf(scanner, true));
}

// `Date#toString` and mail end in the zone's name of today, in the language of the machine that wrote it. So
// the offset decides, and the name is only refused when it is known to be from another part of the world.
function readCommented(text: string, name: string, context: Context): Moment | Fault {
  const moment = decide(readingsIn(text, context), context);
  if ('cause' in moment) return moment;
  const offsets = offsetsNamed(name, { ...context, wall: moment.day, printed: true }) ?? [];
  const fits = (offset: number): boolean =>
    (Math.abs(offset - moment.zone.offsetAt(0)) + 3 * HOUR) % DAY <= 6 * HOUR;
  return offsets.length !== 1 || [...offsets, ...sharedMeanings(name)].some(fits)
    ? moment
    : { cause: 'wrong-offset' };
}

let isWarm = false;

/** Reads a typed date or time, or says why not. */
export function readText(input: unknown, context: Context): Moment | Fault {
  if (!isWarm) {
    // Learning the English words and zone names, and compiling the grammar fall to the first call, so that no later one is slow.
    isWarm = true;
    readText('Mon 21 Dec 2026 – 3pm Some Time', { ...context, now: () => 0 });
  }
  if (typeof input !== 'string') return { cause: input == null ? 'blank' : 'not-text' };
  if (input.length > LIMIT) return { cause: 'too-long', values: { limit: LIMIT } };
  const quick = readCanonical(input, context);
  if (quick) return quick;
  // Folding would turn 9³⁰ into 930, and 3½ into 31⁄2.
  if (/\p{No}/u.test(input)) return { cause: 'unrecognized' };
  const folded = fold(input);
  if (folded === '') return { cause: 'blank' };
  const text = unwrap(folded);
  // Its day depends on the workbook, which may count from 1900 or from 1904.
  if (/^\d{5}(?:[.,]\d+)?$/.test(text)) return { cause: 'serial-date' };
  const [, printed, name] = commented.exec(text) ?? [];
  if (printed && name) return readCommented(printed, name, context);
  return decide(readingsIn(text, context), context);
}
