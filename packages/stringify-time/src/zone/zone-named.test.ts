import { Temporal } from 'temporal-polyfill';
import { expect, test } from 'vitest';
import { formatTime, parseTime } from '../index.js';
import { findZone, zoneNamed } from './zone-named.js';

const start = Temporal.Instant.from('1800-01-01T00:00Z');
const end = Date.UTC(2040, 0);

test('every clock change of every zone is where Temporal has it', { timeout: 300_000 }, () => {
  const wrong = [];
  let changes = 0;
  for (const id of Intl.supportedValuesOf('timeZone')) {
    const zone = zoneNamed(id);
    let before = start.toZonedDateTimeISO(id);
    let after = before.getTimeZoneTransition('next');
    for (; after && after.epochMilliseconds < end; after = after.getTimeZoneTransition('next')) {
      const at = after.epochMilliseconds;
      const expected = [before, after].map(({ offsetNanoseconds }) => offsetNanoseconds / 1e6);
      if (zone.offsetAt(at - 1) !== expected[0] || zone.offsetAt(at) !== expected[1]) wrong.push(`${after}`);
      before = after;
      changes++;
    }
  }
  expect(wrong).toEqual([]);
  expect(changes).toBeGreaterThan(20_000);
});

test.each([
  ['America/Sao_Paulo', '2018-11-04'],
  ['America/Toronto', '1919-03-31'],
  ['Africa/Monrovia', '1972-01-07'],
])('in %s, %s starts where the clocks jump over midnight', (zone, day) => {
  const expected = Temporal.PlainDate.from(day).toZonedDateTime(zone);
  expect(expected.toPlainTime().toString()).not.toBe('00:00:00');
  expect(parseTime(day, { zone }).date).toEqual(new Date(expected.epochMilliseconds));
});

test.each([
  ['europe/berlin', 'Europe/Berlin', '01:00'],
  ['Asia/Kolkata', 'Asia/Kolkata', '05:30'],
  ['EST', 'EST', '19:00'],
  ['+0530', '+05:30', '05:30'],
  ['-03', '-03:00', '21:00'],
])('the zone %s is called %s', (zone, id, clock) => {
  expect(zoneNamed(zone).id).toBe(id);
  expect(formatTime(new Date(0), { zone, format: 'HH:mm' })).toBe(clock);
});

test.each(['BST', 'ist', 'PST', '+24:00', 'Berlin', 5])('%j is no zone', (name) => {
  expect(findZone(name)).toBeUndefined();
});
