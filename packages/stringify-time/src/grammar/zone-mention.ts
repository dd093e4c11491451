import { DAY, HOUR, MINUTE, offsetFrom } from '../calendar.js';
import { abbreviation, isAbbreviation } from '../zone/abbreviations.js';
import { findZone } from '../zone/zone-named.js';
import type { Reading, Step } from './reading.js';
import type { Scanner } from './scanner.js';

// Seconds occur only in local mean times, so `09:00:00-10:00:00` is not an offset.
// Finnish writes UTC+5.30, but UTC+5.50 is five and a half hours.
const afterName = /(?:\]|\.? )?([+-]) ?(\d\d?)(?:(?::|\.(?!50|25))?(\d\d)(?:[:.](?!00)(\d\d))?)?(?!\d)/y;
const ianaName = /[a-z]+(?:\/[a-z][a-z_-]*(?:[+-]?\d+)?){1,2}|[a-z]{3}\d[a-z]{3}/y;

function offsetOf(match: RegExpExecArray): Reading {
  const offset = offsetFrom(match);
  const size = Math.abs(offset);
  // Only local mean times, which are never whole hours, went past 14.
  const exists = !match.slice(3).some((part) => Number(part) > 59) && size <= (size % HOUR ? 16 : 14) * HOUR;
  return exists ? { offset } : { offset, fault: { cause: 'wrong-offset' } };
}

function bareOffset(
  scanner: Scanner,
  at: number,
  { time, marker, precision, dateForm, zoneName }: Reading,
): Step[] {
  const match = scanner.exec(
    /([+-])(\d\d|(?<=\+)\d(?=:)|(?<=[a-z]t[+-])\d)(?::?(\d\d)(?::(?!00)(\d\d))?)?(?!\d)/y,
    at,
  );
  if (!match) return [];
  const [text, sign, , minutes] = match;
  const found = offsetOf(match);
  const step = (more: Reading): Step[] => [{ end: at + text.length, found: { ...found, ...more } }];
  const colon = text.includes(':');
  if (time === undefined) return colon && !found.fault ? step({}) : [];
  // In `20261221 0900-1000` no `T` says that a program wrote it.
  const marked = /\d{8} /.test(scanner.text) && marker === 'iso' ? undefined : marker;
  const certain = sign === '+' || marked === 'iso' || precision === 'second';
  // `CET+2` may be a sum and `9:00 EST-06:00` a range, so there the name must agree.
  if (certain || zoneName)
    return step({ decides: !zoneName || (certain ? text.length > 2 : text.length === 5) });

  // What is left may be the end of a range. A program pads its hours, so `9:00 -10:00` is a person's.
  const spaced = !!minutes && !!scanner.exec(/(?<= )(?<!(?<![\d:])\d:\d\d (?=-1\d:))/y, at);
  const size = -(found.offset ?? 0);
  if (!spaced && (marked || size > 12 * HOUR)) return [];
  // A range ends later in the day, or the morning after an evening. Few zones are ten hours behind.
  const later = size > time;
  const overnight = time >= 17 * HOUR && marker !== 'period';
  const far = size >= 10 * HOUR;
  // The likeliest ranges start on a quarter of an hour after dawn, and last a shift at most.
  const shift = time % (15 * MINUTE) === 0 && time >= 6 * HOUR && (size - time + DAY) % DAY <= 8 * HOUR;
  // Programs write ISO dates, so after one it takes more to doubt an offset.
  const iso = (dateForm === 'iso' || dateForm === 'compact') && !marked;
  // They also write `09:00 -1000`, after such a date or in mail.
  const unlike = !colon && scanner.text.includes(':');
  const likelyEnd = !spaced
    ? !iso || overnight || time < 13 * HOUR || size + 12 * HOUR <= time
    : unlike
      ? !iso && dateForm !== 'day-first' && later && shift
      : iso
        ? (later && far) || shift
        : later || overnight || far;
  // The negative offsets that clocks have had in our time.
  const offsetOrRange = likelyEnd || !/^-(?:\d\d(?::?00)?|0[2349]:?30)$/.test(text);
  return step({ offsetOrRange, decides: !offsetOrRange });
}

/** `Z`, `UTC`, `GMT-5`, and with `follows`, when it comes straight after a date, a time or a name, `+05:30`. */
export function offsetMention(scanner: Scanner, at: number, follows: Reading | undefined): Step[] {
  const steps = follows ? bareOffset(scanner, at, follows) : [];
  for (const { end } of scanner.words(at, 'gmt')) {
    const zulu = scanner.text.slice(at, end) === 'z';
    const match = zulu ? null : scanner.exec(afterName, end);
    // A dash between spaces may also lead to a date, or to the end of a range: `9:00 UTC - 10:00`.
    const dashed = !!match?.[0].includes(' - ');
    if (!match || dashed) steps.push({ end, found: { offset: 0, zulu } });
    if (match) {
      // Menus label a zone `(UTC-08:00)` all year, so there the name must agree.
      steps.push({
        end: end + match[0].length,
        found: {
          ...offsetOf(match),
          decides: scanner.text[at - 1] !== '(',
          offsetOrRange: dashed && !!match[3],
        },
      });
    }
  }
  const first = scanner.language.offsetFirst && scanner.text[at - 1] === '(' && scanner.exec(afterName, at);
  if (first) {
    for (const { end } of scanner.wordsAfter(at + first[0].length, 'gmt')) {
      steps.push({ end, found: offsetOf(first) });
    }
  }
  return steps;
}

/** `Europe/Berlin`, `Japan`, `ET`. */
export function zoneIdMention(scanner: Scanner, at: number): Step[] {
  // The North American zones without their season, which elsewhere are the codes of countries.
  const tag = scanner.own?.tag ?? 'en';
  const known = /^en(?:-US|-CA|-u-|$)/.test(tag) ? /[ecmp]t(?![a-z])/y : /[ep]t(?![a-z])/y;
  const american = tag.startsWith('en') && scanner.exec(known, at) && abbreviation(`${scanner.text[at]}st`);
  if (american) {
    return [{ end: at + 2, found: { zoneId: american.home, generic: true } }];
  }
  const name = (scanner.exec(ianaName, at) ?? scanner.exec(/[a-z]{4,12}(?=\]|$)/y, at))?.[0];
  const zone = name && findZone(name);
  return zone ? [{ end: at + name.length, found: { zoneId: zone.id } }] : [];
}

/** Each run of words that starts here. Whether it is a zone's name depends on the date, so is asked later. */
export function zoneNameMention(scanner: Scanner, at: number): Step[] {
  const run = scanner.exec(/\p{L}[\p{L}\p{M} ,.'"()&/:་״・·-]{0,99}/uy, at)?.[0] ?? '';
  const lexicons = [scanner.language.lexicon, (scanner.own ?? scanner.language).lexicon];
  const known = Math.max(
    ...lexicons.flatMap((lexicon) => lexicon.match(scanner.text, at)).map(({ end }) => end),
  );
  return [...run.matchAll(/[\p{L}\p{M}]+/gu)].slice(0, 12).map(({ 0: word, index }) => {
    const length = index + word.length;
    const zoneName = run.slice(0, length);
    return {
      end: at + length,
      found: { zoneName, familiar: at + length === known && !isAbbreviation(zoneName) },
    };
  });
}
