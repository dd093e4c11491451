import { readFileSync } from 'node:fs';
import { Temporal } from 'temporal-polyfill';
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';
import { parseTime } from './index.js';
import { parseTime as parseNatural } from './natural.js';

const read = (name) => readFileSync(new URL(`../test-data/${name}`, import.meta.url), 'utf8');
const given = JSON.parse(read('typed-times.json'));
const now = new Date(given.now);

function casesOf(name) {
  let place = {};
  return read(name)
    .split('\n')
    .filter((line) => line && !line.startsWith('//'))
    .flatMap((line) => {
      if (line.startsWith('# ')) {
        const [, locale, zone] = line.split(' ');
        place = { zone, locale: locale === '-' ? undefined : locale };
        return [];
      }
      const [text, labels] = line.split(' = ');
      const allowed = labels.split(' or ').map((label) => {
        if (label === 'refuse') return label;
        if (label.endsWith('Z')) return new Date(label).toISOString();
        const { epochMilliseconds } = Temporal.PlainDateTime.from(label).toZonedDateTime(place.zone);
        return new Date(epochMilliseconds).toISOString();
      });
      return [{ text, place, allowed }];
    });
}

function misses(parse, cases) {
  expect(cases.length).toBeGreaterThan(100);
  return cases.flatMap(({ text, place, allowed }) => {
    const result = parse(text, { ...place, now });
    const got = result.ok ? result.date.toISOString() : 'refuse';
    return allowed.includes(got) ? [] : [{ text, ...place, allowed, got: result.message ?? got }];
  });
}

describe.each([
  ['UTC', 0],
  ['America/Los_Angeles', 420],
  ['Pacific/Kiritimati', -840],
  ['Australia/Lord_Howe', -630],
])('on a host in %s', (host, minutesBehind) => {
  beforeAll(() => {
    vi.stubEnv('TZ', host);
    expect(now.getTimezoneOffset()).toBe(minutesBehind);
  });
  afterAll(() => vi.unstubAllEnvs());

  test.each(given.cases)('$text is $expected', ({ text, locale, expected }) => {
    for (const parse of [parseTime, parseNatural]) {
      const result = parse(text, { zone: given.zone, now, locale });
      if (expected === 'refuse') expect(result.ok).toBe(false);
      else expect(result.ok ? result.date.toISOString() : result.code).toBe(expected);
    }
  });

  test('each spelling is read or refused as labelled', () => {
    expect(misses(parseTime, casesOf('spellings.txt'))).toEqual([]);
  });

  test('each relative phrase is read or refused as labelled', () => {
    expect(misses(parseNatural, casesOf('phrases.txt'))).toEqual([]);
  });
});

test('the natural entry reads no absolute date differently', () => {
  const relative = ['Monday', 'Monday 5pm', 'mañana 9:00'];
  const cases = casesOf('spellings.txt').filter(({ text }) => !relative.includes(text));
  expect(misses(parseNatural, cases)).toEqual([]);
});
