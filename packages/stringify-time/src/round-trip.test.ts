import fc from 'fast-check';
import { Temporal } from 'temporal-polyfill';
import { expect, test } from 'vitest';
import { formatTime, parseTime } from './index.js';

const seed = 20261221;
const now = new Date('2026-06-10T18:00Z');
const styles = ['short', 'medium', 'long', 'full'];
const anyZone = fc.constantFrom(...Intl.supportedValuesOf('timeZone'));
const secondBetween = (from, to) =>
  fc
    .integer({ min: 0, max: (Date.UTC(to, 0) - Date.UTC(from, 0)) / 1000 })
    .map((s) => Date.UTC(from, 0) + s * 1000);

// biome-ignore format: a list.
const locales = [
  'en-US', 'en-GB', 'en-CA', 'en-IN', 'de', 'de-AT', 'fr', 'fr-CA', 'es', 'es-MX', 'pt', 'pt-PT', 'it', 'nl', 'sv', 'da',
  'fi', 'pl', 'cs', 'hu', 'lt', 'lv', 'el', 'tr', 'az', 'ru', 'uk', 'he', 'ar-EG', 'hi', 'bn', 'ne-u-ca-gregory', 'th-u-ca-gregory',
  'vi', 'id', 'ja', 'ko', 'zh', 'zh-TW', 'eu', 'cy', 'sr-Latn',
];

const manglings = [
  (text) => text,
  (text, locale) => text.toLocaleUpperCase(locale),
  (text) => text.normalize('NFD').replace(/[\u0300-\u036f]/g, ''),
  (text) => `\u200f ${text.replace(/\s/g, ' \u00a0')}\u200e\t`,
  (text) =>
    text.replace(/\d/g, (digit) => String.fromCharCode(0xff10 + Number(digit))).replaceAll('-', '\u2011'),
];

test.each(locales)('what Intl prints in %s reads back, however it is typed', (locale) => {
  const draw = fc.tuple(anyZone, secondBetween(1975, 2065), fc.constantFrom(...manglings), fc.boolean());
  for (const dateStyle of styles) {
    for (const timeStyle of [undefined, ...styles]) {
      const property = fc.property(draw, ([zone, second, mangle, timeFirst]) => {
        const print = (options, at) =>
          new Intl.DateTimeFormat(locale, { ...options, timeZone: zone, calendar: 'gregory' }).format(at);
        const zoned = Temporal.Instant.fromEpochMilliseconds(second).toZonedDateTimeISO(zone);
        const shown =
          timeStyle === 'short' ? zoned.with({ second: 0 }) : timeStyle ? zoned : zoned.startOfDay();
        const at = shown.epochMilliseconds;
        // A repeated hour has its own tests.
        fc.pre(formatTime(new Date(at), { zone }).length === 19);
        const text =
          timeStyle && timeFirst
            ? `${print({ timeStyle }, at)} ${print({ dateStyle }, at)}`
            : print({ dateStyle, timeStyle }, at);
        expect(parseTime(mangle(text, locale), { zone, locale, now })).toEqual({
          ok: true,
          date: new Date(at),
        });
      });
      const own =
        seed + locales.indexOf(locale) * 100 + styles.indexOf(dateStyle) * 10 + styles.indexOf(timeStyle);
      fc.assert(property, { seed: own, numRuns: 4, unbiased: true });
    }
  }
});

test('formatTime agrees with Intl and reads back, in any zone and year', () => {
  const instant = fc.oneof(secondBetween(1850, 2100), secondBetween(1001, 9999));
  const property = fc.property(anyZone, instant, (zone, at) => {
    const text = formatTime(new Date(at), { zone });
    expect(text.slice(0, 19)).toBe(new Date(at).toLocaleString('sv', { timeZone: zone }));
    expect(parseTime(text, { zone }).date).toEqual(new Date(at));
  });
  fc.assert(property, { seed, numRuns: 1500, unbiased: true });
});

test('wall times around a clock change are placed as Temporal places them', () => {
  const choice = fc.constantFrom('reject', 'earlier', 'later', 'compatible');
  const minutes = fc.integer({ min: -90, max: 90 });
  const property = fc.property(
    anyZone,
    secondBetween(1940, 2030),
    minutes,
    choice,
    (zone, at, shift, disambiguation) => {
      const change = Temporal.Instant.fromEpochMilliseconds(at)
        .toZonedDateTimeISO(zone)
        .getTimeZoneTransition('next');
      fc.pre(change !== null);
      const wall = change.toPlainDateTime().add({ minutes: shift });
      let expected = null;
      try {
        expected = new Date(wall.toZonedDateTime(zone, { disambiguation }).epochMilliseconds);
      } catch {
        expected = undefined;
      }
      expect(parseTime(wall.toString(), { zone, disambiguation }).date).toEqual(expected);
    },
  );
  fc.assert(property, { seed, numRuns: 600, unbiased: true });
});

test("JavaScript's own spellings read back, whatever the zone", () => {
  const property = fc.property(anyZone, secondBetween(1900, 2100), (zone, at) => {
    const date = new Date(at);
    for (const text of [date.toISOString(), date.toUTCString()]) {
      expect(parseTime(text, { zone }).date).toEqual(date);
    }
  });
  fc.assert(property, { seed, numRuns: 200, unbiased: true });
});
