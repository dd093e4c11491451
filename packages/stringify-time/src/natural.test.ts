import fc from 'fast-check';
import { Temporal } from 'temporal-polyfill';
import { afterEach, expect, test, vi } from 'vitest';
import { parseTime as parseStrict } from './index.js';
import { parseTime } from './natural.js';

const zone = 'America/New_York';

afterEach(() => vi.unstubAllEnvs());

test('the main entry reads no relative phrase', () => {
  expect(parseStrict('tomorrow 5pm').code).toBe('unrecognized');
});

test.each([
  ['2026-03-07T17:00Z', 'tomorrow 2:30am', 'impossible'],
  ['2026-10-31T17:00Z', 'tomorrow 1:30am', 'ambiguous'],
  ['2026-10-31T17:00Z', 'tomorrow 1:30am EST', '2026-11-01T06:30:00.000Z'],
  ['2026-11-01T04:30Z', 'in 2 hours', '2026-11-01T06:30:00.000Z'],
  ['2026-01-31T17:00Z', 'in 1 month', 'ambiguous'],
  ['2026-06-10T18:00Z', 'in a few days', 'ambiguous'],
  ['2026-06-10T18:00Z', 'tomorow 5pm', 'unrecognized'],
  ['2026-06-10T18:00Z', 'tomorrow'.padEnd(201), 'too-long'],
])('at %s, %j is %s', (now, text, expected) => {
  const result = parseTime(text, { zone, now: new Date(now) });
  expect(result.ok ? result.date.toISOString() : result.code).toBe(expected);
});

test.each(['America/Los_Angeles', 'Pacific/Apia', 'Asia/Manila'])(
  'days and hours are counted in our zone, on a host in %s',
  (host) => {
    vi.stubEnv('TZ', host);
    const zones = fc.constantFrom(zone, 'Europe/Berlin', 'Pacific/Kiritimati', 'America/Santiago');
    const minutes = fc.integer({ min: 0, max: 6_000_000 });
    const property = fc.property(zones, minutes, fc.integer({ min: 2, max: 400 }), (zone, minute, count) => {
      const now = new Date(Date.UTC(2020, 0) + minute * 60_000);
      const here = Temporal.Instant.fromEpochMilliseconds(now.getTime()).toZonedDateTimeISO(zone);
      const today = here.toPlainDate();
      const expected = {
        'tomorrow 5pm': today.add({ days: 1 }).toZonedDateTime({ timeZone: zone, plainTime: '17:00' }),
        friday: today.add({ days: (12 - today.dayOfWeek) % 7 }).toZonedDateTime(zone),
        'last friday': today.subtract({ days: (today.dayOfWeek + 2) % 7 || 7 }).toZonedDateTime(zone),
        [`in ${count} hours`]: here.add({ hours: count }),
        [`${count} days ago`]: today.subtract({ days: count }).toZonedDateTime(zone),
      };
      for (const [text, time] of Object.entries(expected)) {
        expect([text, parseTime(text, { zone, now }).date]).toEqual([text, new Date(time.epochMilliseconds)]);
      }
    });
    fc.assert(property, { seed: 9, numRuns: 100, unbiased: true });
  },
);

test('a weekday of a named week is in that week, whatever today is', () => {
  const english = ['monday', 'tuesday', 'wednesday', 'thursday', 'friday', 'saturday', 'sunday'];
  const monday = Temporal.PlainDate.from('2026-06-08');
  for (let today = 0; today < 7; today++) {
    const now = new Date(`${monday.add({ days: today })}T09:00Z`);
    for (const [weeks, word, sign] of [
      [-1, 'last', '上'],
      [0, 'this', '这'],
      [1, 'next', '下'],
    ]) {
      english.forEach((name, days) => {
        const expected = new Date(`${monday.add({ weeks }).add({ days })}T00:00Z`);
        expect(parseTime(`${name} ${word} week`, { locale: 'en-GB', now }).date).toEqual(expected);
        expect(parseTime(`${sign}周${'一二三四五六日'[days]}`, { locale: 'zh', now }).date).toEqual(expected);
      });
    }
  }
});

test.each([
  ['en-US', 'at 3:30', 'ambiguous'],
  ['en-US', 'Dec 21 at 3:30', 'ambiguous'],
  ['en-US', 'Dec 21 at 3:30 am', '2026-12-21T03:30:00.000Z'],
  ['en-US', 'Dec 21 at 03:30', '2026-12-21T03:30:00.000Z'],
  ['en-US', 'Dec 21 at 9:30', '2026-12-21T09:30:00.000Z'],
  ['nl', 'vannacht 2 uur', 'ambiguous'],
  ['nl', 'vannacht om 1:30', 'ambiguous'],
  ['nl', 'morgennacht 2 uur', 'ambiguous'],
  ['nl', 'vannacht 23:00', '2026-06-10T23:00:00.000Z'],
])('in %s, %j is %s', (locale, text, expected) => {
  const result = parseTime(text, { locale, zone: 'UTC', now: new Date('2026-06-10T12:00Z') });
  expect(result.ok ? result.date.toISOString() : result.code).toBe(expected);
});
