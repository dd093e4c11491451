import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { Scanner } from './grammar/scanner.js';
import { formatTime, parseTime } from './index.js';
import { parseTime as parseNatural } from './natural.js';

const seed = 4;
const place = { zone: 'America/New_York', now: new Date('2026-06-10T18:00Z') };
const locale = fc.constantFrom(undefined, 'en-US', 'de', 'ja', 'ar-EG');
const tokens =
  `1 3 9 12 13 21 30 00 05 26 2026 1430 99999999999 dec may mon at on the of am pm noon utc z est t st h
  : - / . , + ( ) [ ] ' 年 月 日 uhr Europe/Berlin tomorrow next in hours ago \u200f \ud800 ٣`.split(/\s+/);
const soup = (maxLength) =>
  fc
    .array(fc.tuple(fc.constantFrom(...tokens), fc.constantFrom('', ' ')), { maxLength })
    .map((pairs) => pairs.flat().join(''));

test.each([
  ['main', parseTime, 6000],
  ['natural', parseNatural, 1000],
])('the %s entry answers any text with a date that reads back, or a code', (_name, parse, numRuns) => {
  const anyText = fc.oneof(soup(7), soup(7), soup(80), fc.string({ unit: 'binary' }));
  const property = fc.property(anyText, locale, (text, locale) => {
    const result = parse(text, { ...place, locale });
    if (result.ok) {
      const again = parseTime(formatTime(result.date, place), place);
      expect(Math.abs(again.date - result.date)).toBeLessThan(1000);
    } else {
      expect(['blank', 'unrecognized', 'impossible', 'ambiguous', 'too-long']).toContain(result.code);
      expect(result.message).toMatch(/; (write|give) /);
    }
  });
  fc.assert(property, { seed, numRuns });
});

const two = (value) => String(value).padStart(2, '0');
const months = ['Jan', 'Feb', 'Mar', 'Apr', 'May', 'Jun', 'Jul', 'Aug', 'Sep', 'Oct', 'Nov', 'Dec'];
const spelled = fc
  .record({
    year: fc.integer({ min: 1970, max: 2068 }),
    month: fc.integer({ min: 1, max: 12 }),
    day: fc.integer({ min: 1, max: 33 }),
    hour: fc.integer({ min: 0, max: 23 }),
    minute: fc.integer({ min: 0, max: 63 }),
    dateForm: fc.nat(5),
    timeForm: fc.nat(3),
    join: fc.constantFrom(' ', ', ', ' at ', ' - '),
    timeFirst: fc.boolean(),
  })
  .map(({ year, month, day, hour, minute, dateForm, timeForm, join, timeFirst }) => {
    const name = months[month - 1];
    const date = [
      `${year}-${two(month)}-${two(day)}`,
      `${month}/${day}/${year}`,
      `${month}/${day}/${two(year % 100)}`,
      `${name} ${day}, ${year}`,
      `${day} ${name} ${year}`,
      `${day}-${name}-${two(year % 100)}`,
    ][dateForm];
    const twelve = `${hour % 12 || 12}:${two(minute)}`;
    const time = [
      `${hour}:${two(minute)}`,
      `${two(hour)}:${two(minute)}:00`,
      `${twelve}${hour < 12 ? 'am' : 'pm'}`,
      `${twelve} ${hour < 12 ? 'A.M.' : 'P.M.'}`,
    ][timeForm];
    const instant = new Date(Date.UTC(year, month - 1, day, hour, minute));
    const real = minute < 60 && instant.getUTCDate() === day;
    return { text: timeFirst ? `${time} on ${date}` : date + join + time, date: real ? instant : undefined };
  });

test('a spelled time is read exactly if it exists, and never overflows', () => {
  const property = fc.property(spelled, ({ text, date }) => {
    expect(parseTime(text, { locale: 'en-US' }).date).toEqual(date);
  });
  fc.assert(property, { seed, numRuns: 3000, unbiased: true });
});

test('no word or number is ignored, wherever it stands', () => {
  const extra = fc.constantFrom('not', 'or', 'maybe', 'until', 'x', '?', '777', 'constructor', '明');
  const property = fc.property(spelled, extra, fc.nat(), ({ text }, word, position) => {
    const words = text.split(' ');
    words.splice(position % (words.length + 1), 0, word);
    for (const parse of [parseTime, parseNatural]) {
      expect(parse(words.join(' '), { locale: 'en-US' }).date).toBeUndefined();
    }
  });
  fc.assert(property, { seed, numRuns: 500, unbiased: true });
});

test.each(['1', '1 ', '1-', '1.', '1:', 'at ', 'dec 1 ', 'a ', ', ', 'utc ', 'mon '])(
  'the steps taken on a run of %j grow no faster than the text',
  (unit) => {
    const exec = vi.spyOn(Scanner.prototype, 'exec');
    const stepsFor = (length) => {
      exec.mockClear();
      parseTime('Dec 21 2026 '.padEnd(length, unit), place);
      return exec.mock.calls.length;
    };
    const [short, long] = [stepsFor(50), stepsFor(200)];
    exec.mockRestore();
    expect(short).toBeGreaterThan(0);
    expect(long).toBeLessThanOrEqual(4 * short);
  },
);
