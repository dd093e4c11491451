import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseTime } from './parse-time.js';

test.each([
  ['2026-12-21T15:00:00Z', '2026-12-21T15:00:00.000Z'],
  [' 2026-12-21t15:00z ', '2026-12-21T15:00:00.000Z'],
  ['2026-12-21 15:00:00.123456+00', '2026-12-21T15:00:00.123Z'],
  ['2026-12-21 15:00:00 -0500', '2026-12-21T20:00:00.000Z'],
  ['2024-02-29T00:00:00,5+05:30', '2024-02-28T18:30:00.500Z'],
])('%j is %s', (input, instant) => {
  expect(parseTime(input).value.toISOString()).toBe(instant);
});

test.each([
  '2026-12-21',
  '2026-12-21T15:00',
  '2026-02-30T15:00Z',
  '2026-13-01T15:00Z',
  '2026-12-21T25:00Z',
  '2026-12-21T15:00+99',
  '0026-12-21T15:00Z',
  'yesterday',
  1797865200000,
  new Date(Number.NaN),
  new Date(8e15),
  {},
])('%j is refused', (input) => {
  expect(parseTime(input).issue.code).toBe('not-an-instant');
});

test('a time survives JSON', () => {
  const times = fc.date({ min: new Date('1000-01-01'), max: new Date('9999-12-31'), noInvalidDate: true });
  fc.assert(
    fc.property(times, (value) => {
      expect(parseTime(value.toJSON())).toEqual({ value });
    }),
    { seed: 1 },
  );
});
