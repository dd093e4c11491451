import { UsageError } from '@x/core';
import { expect, test } from 'vitest';
import { formatTime, parseTime } from './index.js';

const zone = 'America/New_York';
const date = new Date('2026-12-01T20:05:09.070Z');

test.each([
  ['2026-12-21T19:30:00.999Z', zone, '2026-12-21 14:30:00'],
  ['2026-12-21T19:30Z', undefined, '2026-12-21 19:30:00'],
  ['2026-11-01T04:59:59Z', zone, '2026-11-01 00:59:59'],
  ['2026-11-01T05:00Z', zone, '2026-11-01 01:00:00 -04:00'],
  ['2026-11-01T06:59:59Z', zone, '2026-11-01 01:59:59 -05:00'],
  ['2026-11-01T07:00Z', zone, '2026-11-01 02:00:00'],
  ['2026-04-04T15:15Z', 'Australia/Lord_Howe', '2026-04-05 01:45:00 +10:30'],
  ['1883-11-18T16:58:00Z', zone, '1883-11-18 12:01:58 -04:56:02'],
  ['0099-01-05T10:00Z', 'UTC', '0099-01-05 10:00:00'],
  ['9999-07-01T16:00Z', zone, '9999-07-01 12:00:00'],
])('%s in %s is %s, which reads back', (instant, zone, text) => {
  expect(formatTime(new Date(instant), { zone })).toBe(text);
  expect(parseTime(text, { zone }).date).toEqual(new Date(new Date(instant).setUTCMilliseconds(0)));
});

test.each([
  ['DD.MM.YYYY HH:mm', undefined, '01.12.2026 15:05'],
  ['M/D/YY h:mm A', undefined, '12/1/26 3:05 PM'],
  ['YYYY-MM-DDTHH:mm:ss.SSSZ', undefined, '2026-12-01T15:05:09.070-05:00'],
  ['ddd D MMM [at] hh', undefined, 'Tue 1 Dec at 03'],
  ['dddd, D MMMM', 'ru', 'вторник, 1 декабря'],
  ['YYYY年MMMMD日 H時', 'ja', '2026年12月1日 15時'],
  [{ dateStyle: 'long' }, 'de', '1. Dezember 2026'],
  [{ dateStyle: 'medium' }, 'th', '1 ธ.ค. 2026'],
  [(at, place) => `${at.getTime()} ${place.zone} ${place.locale}`, 'fr', `1796155509070 ${zone} fr`],
])('the format %j in %s', (format, locale, text) => {
  expect(formatTime(date, { zone, locale, format })).toBe(text);
});

test('one options object serves parseTime and formatTime', () => {
  const options = { zone, now: date, disambiguation: 'later' };
  expect(formatTime(parseTime('5pm', options).date, options)).toBe('2026-12-01 17:00:00');
});

test('a bad date, zone or format throws', () => {
  expect(() => formatTime(new Date(Number.NaN))).toThrow(UsageError);
  expect(() => formatTime('2026-12-21')).toThrow('needs a valid Date');
  expect(() => formatTime(date, { zone: 'Berlin' })).toThrow('not a time zone');
  expect(() => formatTime(date, { format: 'yyyy-MM-dd' })).toThrow('format has "yyyy"');
  expect(() => formatTime(date, { format: '%Y-%m-%d' })).toThrow('format has "Y"');
  expect(() => formatTime(date, { format: 5 })).toThrow('format must be');
});
