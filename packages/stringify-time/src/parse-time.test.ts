import { configure, DefinitionError, UsageError } from '@x/core';
import { afterEach, expect, test } from 'vitest';
import { formatTime, parseTime } from './index.js';

const zone = 'America/New_York';
const now = new Date('2026-06-10T18:00Z');
const iso = (text, options) => {
  const result = parseTime(text, options);
  return result.ok ? result.date.toISOString() : result.code;
};

afterEach(() => configure({ zone: undefined, locale: undefined, now: undefined, translate: undefined }));

test.each([
  ['', 'blank', 'is blank; write a date such as 2026-12-21 14:30'],
  [' \t\u00a0\u200f', 'blank', 'is blank'],
  [null, 'blank', 'is blank'],
  [20261221, 'unrecognized', '20261221 is not a date as text'],
  [{}, 'unrecognized', 'an object is not a date as text'],
  ['Dec 2026', 'unrecognized', '"Dec 2026" is not a whole date or time'],
  ['Dec 21-23', 'unrecognized', '"Dec 21-23" is not a whole date or time'],
  ['Dec 21 3pm sharp', 'unrecognized', 'holds "sharp", which is not understood'],
  ['46377', 'unrecognized', "looks like a spreadsheet's serial number"],
  ['46377,604', 'unrecognized', "looks like a spreadsheet's serial number"],
  ['2026-02-30', 'impossible', 'is not a day in the calendar; write one such as 2026-02-28'],
  ['25:00', 'impossible', 'is not a time on the clock'],
  ['15:00 AM', 'impossible', 'write 15:00 or 3:00 PM'],
  ['Friday Dec 21 2026', 'impossible', 'that date is a Monday; write 2026-12-21'],
  ['Dec 2st', 'impossible', 'write 2nd'],
  ['2026-12-21T15:00+01:00[Asia/Tokyo]', 'impossible', 'a zone that does not fit its offset'],
  ['2026-03-08 02:30', 'impossible', 'where the clocks went forward; write 2026-03-08 03:30:00'],
  ['2026-11-01 01:30', 'ambiguous', 'write 2026-11-01 01:30:00 -04:00 or 2026-11-01 01:30:00 -05:00'],
  ['3/4/2026', 'ambiguous', 'write 2026-03-04 or 2026-04-03'],
  ['Dec 21 3pm IST', 'ambiguous', 'give an offset, such as +05:30 or +01:00'],
  ['Jul 4 3pm EST', 'ambiguous', 'give an offset, such as -05:00 or -04:00'],
  ['Dec 21 9:00-10:00', 'ambiguous', 'could end in a second time or in an offset'],
  ['2026-12-21 14:3', 'ambiguous', 'write 14:03 or 14:30'],
  ['Dec 21 1430', 'ambiguous', 'could be a year or a time'],
  ['Dec 21 at 5', 'ambiguous', 'write 05:00 or 17:00'],
  ['Dec 21 midnight', 'ambiguous', 'write 00:00 or 24:00'],
])('%j is %s, and the message helps', (text, code, message) => {
  expect(parseTime(text, { zone, now })).toEqual({
    ok: false,
    code,
    message: expect.stringContaining(message),
  });
});

test('200 characters are read, and 201 are not', () => {
  expect(iso('2026-12-21'.padEnd(200))).toBe('2026-12-21T00:00:00.000Z');
  expect(iso('2026-12-21'.padEnd(201))).toBe('too-long');
  expect(parseTime('9'.repeat(1e7)).message).toMatch(/^is longer than 200 characters/);
});

test.each([
  ['2026-11-01 01:30', 'earlier', '2026-11-01T05:30:00.000Z'],
  ['2026-11-01 01:30', 'later', '2026-11-01T06:30:00.000Z'],
  ['2026-11-01 01:30', 'compatible', '2026-11-01T05:30:00.000Z'],
  ['2026-03-08 02:30', 'earlier', '2026-03-08T06:30:00.000Z'],
  ['2026-03-08 02:30', 'later', '2026-03-08T07:30:00.000Z'],
  ['2026-03-08 02:30', 'compatible', '2026-03-08T07:30:00.000Z'],
  ['3/4/2026', 'compatible', 'ambiguous'],
])('%s with disambiguation %s is %s', (text, disambiguation, expected) => {
  expect(iso(text, { zone, disambiguation })).toBe(expected);
});

test("today and this year are the zone's", () => {
  const newYear = new Date('2027-01-01T02:00Z');
  expect(iso('5pm', { zone, now: newYear })).toBe('2026-12-31T22:00:00.000Z');
  expect(iso('Mar 3', { zone, now: newYear })).toBe('2026-03-03T05:00:00.000Z');
  expect(iso('Mar 3', { zone: 'Asia/Tokyo', now: () => newYear })).toBe('2027-03-02T15:00:00.000Z');
});

test('the zone is UTC until it is configured, and a call overrides the settings', () => {
  expect(iso('2026-12-21 14:30')).toBe('2026-12-21T14:30:00.000Z');
  configure({ zone: () => 'Asia/Tokyo', locale: 'en_GB', now: () => new Date('2030-05-05') });
  expect(iso('3/4 9:00')).toBe('2030-04-03T00:00:00.000Z');
  expect(iso('3/4 9:00', { zone: 'UTC', locale: 'en-US', now })).toBe('2026-03-04T09:00:00.000Z');
});

test.each(['xx', '*', 'not a tag', '__proto__'])('the unknown locale %j counts as none', (locale) => {
  expect(iso('3/4/2026', { locale })).toBe('ambiguous');
  expect(iso('Dec 21 2026', { locale })).toBe('2026-12-21T00:00:00.000Z');
});

test('a message is translated under its cause', () => {
  configure({
    translate: (key, { locale, values }) =>
      key === 'errors.time.two-readings' && locale === 'ja'
        ? `${values.first} / ${values.second}`
        : undefined,
  });
  expect(parseTime('3/4/2026', { locale: 'ja' })).toEqual({
    ok: false,
    code: 'ambiguous',
    message: '2026-03-04 / 2026-04-03',
  });
});

test('wrong options throw', () => {
  expect(() => parseTime('5pm', { zone: 'Mars/Olympus' })).toThrow(UsageError);
  expect(() => parseTime('5pm', { disambiguation: 'first' })).toThrow(UsageError);
  expect(() => parseTime('5pm', { now: new Date(Number.NaN) })).toThrow(UsageError);
  expect(() => parseTime('5pm', { timeZone: zone })).toThrow(DefinitionError);
});

test.each([[5], [['de']], [new Intl.Locale('de')], [() => ({})]])(
  'the locale %o is refused by name',
  (locale) => {
    expect(() => parseTime('5pm', { locale })).toThrow(new DefinitionError('locale must be a string'));
    expect(() => formatTime(now, { locale, format: 'MMM' })).toThrow('locale must be a string');
  },
);

test.each([
  ['Jan 14 2027 09:00-10:00 ET', 'en-US', 'could end in a second time or in an offset'],
  ['Jul 21 2026 3pm MT', 'en-US', 'such as -06:00 or -07:00'],
  ['18.12.2026 15:00 PT', 'pl', 'holds "pt"'],
  ['14.30', 'de', 'is not a whole date or time'],
  ['03/04/26', 'en-ZA', 'write 2003-04-26, 2026-03-04 or 2026-04-03'],
])('the refusal of %j in %s names its cause', (text, locale, cause) => {
  expect(parseTime(text, { locale, zone: 'America/Phoenix' }).message).toContain(cause);
});

test('ET is a zone, so disambiguation settles its repeated hour', () => {
  const { date } = parseTime('2026-11-01 01:30 ET', { zone: 'America/Toronto', disambiguation: 'later' });
  expect(date).toEqual(new Date('2026-11-01T06:30Z'));
});

test('West is no zone, and WEST is', () => {
  const options = { locale: 'en-US', zone: 'America/Los_Angeles' };
  expect(parseTime('Jul 4 2026 3pm West', options).code).toBe('unrecognized');
  expect(parseTime('Jul 4 2026 3pm WEST', options).date).toEqual(new Date('2026-07-04T14:00Z'));
  expect(parseTime('Jul 4 2026 3pm West Africa Time', options).ok).toBe(true);
});
