import { DAY, HOUR, printOffset, spellWall } from './calendar.js';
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

// The dates of mail, `asctime` and ISO 8601, straight before a time.
const stamp = /^(?:\w+,? |\d+-)*[a-z]{3}[ -][\d ]+:|^\d{4}[\d-]/;

/** Most text comes from `formatTime`, a browser's date field or JSON, and needs no grammar. */
function readCanonical(text: string, context: Context): Moment | undefined {
  if (!canonical.test(text)) return undefined;
  const day = Date.parse(text.slice(0, 10));
  // `Date.parse` lets 30 February run into March.
  if (new Date(day).getUTCDate() !== Number(text.slice(8, 10))) return undefined;
  return {
    day,
    time: text.length > 10 ? Date.parse(`1970-01-01T${text.slice(11, 23)}Z`) : undefined,
    zone: text.length > 19 ? fixedZone(0) : context.zone,
    written: 'all',
  };
}

/** Drops what says nothing: quotes, an invitation's heading, and the marks of ISO 8601, iCalendar and Db2. */
function unwrap(text: string): string {
  return (
    text
      .replace(/^["'“„«] ?(.+?) ?["'”“»]$/, '$1')
      .replace(/^(?:when|date|time|dtstart)(?:;value=date(?:-time)?)?[:;] ?/, '')
      // Windows has this name for Dubai, and Intl for Riyadh.
      .replace('=arabian', '=gulf')
      .replace(/^tzid="?(.+?)"?:([^:]+)$/, '$2 $1')
      // Outlook puts the winter's offset before a zone's name all year.
      .replace(/\((?:utc|gmt)-0[5-8]:00\) (?=\w+ time \(us)/, '')
      .replace(/^(\d{4}-\d\d-\d\d)-(\d\d)\.(\d\d)\.(?=\d\d)/, '$1 $2:$3:')
      .replace(/^\+00(?=\d{4}-)/, '')
      .replace(/\[!/g, '[')
      .replace(/\[u-ca=(?:iso8601|gregory)\]$/, '')
  );
}

/** The one moment that the readings agree on, or the best account of why there is none. */
function decide(readings: readonly Reading[], context: Context): Moment | Fault {
  const moments = new Set<string>();
  const faults: Fault[] = [];
  let chosen: Moment | undefined;
  for (const reading of readings) {
    const outcome = momentOf(reading, context);
    if ('cause' in outcome) {
      if (!reading.weak) faults.push(outcome);
    } else {
      const { day, time, zone } = outcome;
      const wall = spellWall(day + (time ?? 0), time === undefined && zone === context.zone ? 10 : 19);
      moments.add(zone === context.zone ? wall : `${wall} ${zone.id || printOffset(zone.offsetAt(day))}`);
      if (!reading.weak) chosen = outcome;
    }
  }
  const others = [...moments].sort();
  const second = others.pop() as string;
  if (chosen)
    return others[0] ? { cause: 'two-readings', values: { first: others.join(', '), second } } : chosen;
  // The fewer words a reading could not place, the closer it is to what was meant.
  const unplaced = ({ cause, values }: Fault): number =>
    cause === 'unknown-word' ? String(values?.word).length : cause === 'unrecognized' ? LIMIT : 0;
  return faults.sort((a, b) => unplaced(a) - unplaced(b))[0] ?? { cause: 'unrecognized' };
}

/** Every reading of a folded text, in the locale's words and in English. */
export function readingsIn(text: string, { locale }: Context): Reading[] {
  const own = locale ? languageOf(locale) : undefined;
  const scanners = [...new Set([locale ?? 'en', 'en'])].map((tag) => new Scanner(text, languageOf(tag), own));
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
  if (!folded) return { cause: 'blank' };
  // Nepal writes the dates of its own calendar in the form of ISO 8601, but in its own digits.
  const text = unwrap(/[०-९]/.test(input) ? folded.replace(/(\d{4})-(\d+)-/, '$1/$2/') : folded);
  // Its day depends on the workbook, which may count from 1900 or from 1904.
  if (/^\d{5}(?:[.,]\d+)?$/.test(text)) return { cause: 'serial-date' };
  const [, printed, name] = /^(.+:\d\d:\d\d (?:gmt)?[+-]\d{4}) \((.+)\)$/.exec(text) ?? [];
  if (printed && name) return readCommented(printed, name, context);
  // The dash of a range joins neither a day to its month, nor a time to its offset.
  const readings = readingsIn(text, context)
    .filter((reading) => reading.dateForm !== 'numeric' || !/^\D*\d\d?\s?[–—]\s?\d\d?\D*$/.test(input))
    // Only in capitals is it Lisbon's summer time.
    .filter((reading) => reading.zoneName !== 'west' || /WEST/.test(input))
    .map((reading) => (/:\d\d\s?[–—]\d/.test(input) ? { ...reading, offsetOrRange: true } : reading));
  return decide(readings, { ...context, stamped: stamp.test(text), windows: /tzid=.+standard/.test(folded) });
}
