import { HOUR, MINUTE } from '../calendar.js';
import { findZone } from '../zone/zone-named.js';
import type { Reading, Step } from './reading.js';
import type { Scanner } from './scanner.js';

// Seconds occur only in local mean times, so `09:00:00-10:00:00` is not an offset.
// Finnish writes UTC+5.30, but UTC+5.50 is five and a half hours.
const afterName = /(?:\]|\.? )?([+-]) ?(\d\d?)(?:(?::|\.(?!50|25))?(\d\d)(?:[:.](?!00)(\d\d))?)?(?!\d)/y;
const bare = /([+-])(\d\d|(?<=\+)\d(?=:))(?::?(\d\d)(?::(?!00)(\d\d))?)?(?!\d)/y;
const ianaName = /[a-z]+(?:\/[a-z][a-z_-]*(?:[+-]?\d+)?){1,2}|[a-z]{3}\d[a-z]{3}/y;
const words = /\p{L}(?:[\p{L}\p{M} ,.'"()&/:་״・·-]{0,99})/uy;

const MOST_WORDS = 12;

// The North American zones without their season, which elsewhere are the codes of countries.
const generic: Readonly<Record<string, string>> = {
  et: 'America/New_York',
  ct: 'America/Chicago',
  mt: 'America/Denver',
  pt: 'America/Los_Angeles',
};

function offsetOf([, sign, hours, minutes = '0', seconds = '0']: RegExpExecArray): Reading {
  const size = Number(hours) * HOUR + Number(minutes) * MINUTE + Number(seconds) * 1000;
  const offset = sign === '-' ? 0 - size : size;
  // Only local mean times, which are never whole hours, went past 14.
  const exists = Number(minutes) < 60 && Number(seconds) < 60 && size <= (size % HOUR ? 16 : 14) * HOUR;
  return exists ? { offset } : { offset, fault: { cause: 'wrong-offset' } };
}

function bareOffset(scanner: Scanner, at: number, { time, marker, precision }: Reading): Step[] {
  const match = scanner.exec(bare, at);
  if (!match) return [];
  const step = { end: at + match[0].length, found: offsetOf(match) };
  if (time === undefined) return match[0].includes(':') && !step.found.fault ? [step] : [];
  // A program pads its hours, so `9:00 -10:00` is a person's.
  const spaced = match[3] !== undefined && !!scanner.exec(/(?<= )(?<!(?<![\d:])\d:\d\d (?=-1\d:))/y, at);
  if (match[1] === '+' || marker === 'iso' || precision === 'second' || spaced) return [step];
  // What is left has the look of `9:00-10:00`.
  const size = -(step.found.offset ?? 0);
  if (marker !== undefined || size > 12 * HOUR) return [];
  const offsetOrRange = time < 13 * HOUR || size + 12 * HOUR <= time;
  return [{ ...step, found: { ...step.found, offsetOrRange } }];
}

/** `Z`, `UTC`, `GMT-5`, and with `follows`, when it comes straight after a date or a time, `+05:30`. */
export function offsetMention(scanner: Scanner, at: number, follows: Reading | undefined): Step[] {
  const steps = follows ? bareOffset(scanner, at, follows) : [];
  for (const { end } of scanner.words(at, 'gmt')) {
    const zulu = scanner.text.slice(at, end) === 'z';
    const match = zulu ? null : scanner.exec(afterName, end);
    steps.push(
      match ? { end: end + match[0].length, found: offsetOf(match) } : { end, found: { offset: 0, zulu } },
    );
  }
  const first = scanner.language.offsetFirst && scanner.text[at - 1] === '(' && scanner.exec(afterName, at);
  if (first) {
    const names = scanner.nextWords(at + first[0].length, 'gmt');
    steps.push(...names.map(({ end }) => ({ end, found: offsetOf(first) })));
  }
  return steps;
}

/** `Europe/Berlin`, `Japan`, `ET`. */
export function zoneIdMention(scanner: Scanner, at: number): Step[] {
  const short = scanner.exec(/[ecmp]t(?![a-z])/y, at)?.[0];
  if (short && /^en(?:-US|-CA|-u-|$)/.test(scanner.own?.tag ?? 'en')) {
    return [{ end: at + 2, found: { zoneId: generic[short] as string } }];
  }
  const name = (scanner.exec(ianaName, at) ?? scanner.exec(/[a-z]{4,12}(?=\]|$)/y, at))?.[0];
  const zone = name === undefined ? undefined : findZone(name);
  return name && zone ? [{ end: at + name.length, found: { zoneId: zone.id } }] : [];
}

/** Each run of words that starts here. Whether it is a zone's name depends on the date, so is asked later. */
export function zoneNameMention(scanner: Scanner, at: number): Step[] {
  const run = scanner.exec(words, at)?.[0] ?? '';
  const lexicons = [scanner.language.lexicon, (scanner.own ?? scanner.language).lexicon];
  const known = Math.max(
    ...lexicons.flatMap((lexicon) => lexicon.match(scanner.text, at)).map(({ end }) => end),
  );
  return [...run.matchAll(/[\p{L}\p{M}]+/gu)].slice(0, MOST_WORDS).map(({ 0: word, index }) => {
    const length = index + word.length;
    return { end: at + length, found: { zoneName: run.slice(0, length), familiar: at + length === known } };
  });
}
