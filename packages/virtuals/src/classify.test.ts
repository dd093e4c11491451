import { DefinitionError } from '@x/core';
import { expect, test } from 'vitest';
import { classify } from './index.js';

const periods = [
  ['Baroque', { year: { min: 1650, max: 1750 }, country: ['DE', 'IT'] }],
  ['Classical', { year: { min: 1750, max: 1810 } }],
  ['Early', { year: { max: 1400 } }],
  ['Anonymous', { country: null }],
];

test.each([
  [1650, 'DE', 'Baroque'],
  [1750, 'IT', 'Baroque'],
  [1750, 'FR', 'Classical'],
  [1649, 'DE', 'Other'],
  [0, 'DE', 'Early'],
  ['1700', 'DE', 'Baroque'],
  [null, 'DE', 'Other'],
  ['', 'DE', 'Other'],
  [Number.NaN, 'DE', 'Other'],
  [1900, undefined, 'Anonymous'],
])('the year %j in %j is %s', (year, country, period) => {
  expect(classify({ year, country }, periods, 'Other')).toBe(period);
});

test('the fallback may be a function, and is null when left out', () => {
  const work = { year: 1920, country: 'FR' };
  expect(classify(work, periods, ({ year }) => `${year}s`)).toBe('1920s');
  expect(classify(work, periods)).toBeNull();
});

test('a falsy result or fallback is kept', () => {
  expect(classify({ size: 1 }, [[0, { size: new Set([1]) }]], 9)).toBe(0);
  expect(classify({ size: 2 }, [[9, { size: new Set([1]) }]], 0)).toBe(0);
});

test('dates compare by their time', () => {
  const rules = [
    ['that', { at: new Date(5) }],
    ['listed', { at: [new Date(6)] }],
    ['later', { at: { min: new Date(7) } }],
  ];
  const results = [4, 5, 6, 7].map((time) => classify({ at: new Date(time) }, rules));
  expect(results).toEqual([null, 'that', 'listed', 'later']);
});

test('a mistyped range is refused, and does not match everything', () => {
  expect(() => classify({ year: 1 }, [['x', { year: { from: 1650 } }]])).toThrow(DefinitionError);
});
