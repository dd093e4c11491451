import fc from 'fast-check';
import { expect, test } from 'vitest';
import { cleanText, isBlank } from './text.js';

test.each([null, undefined, '', ' \t\n', '\u00a0\u3000', '\u200b\u200e '])('%j is blank', (input) => {
  expect(isBlank(input)).toBe(true);
});

test.each([[0], [false], ['0'], [' a '], [[]], [Number.NaN]])('%j is not blank', (input) => {
  expect(isBlank(input)).toBe(false);
});

test.each([
  ['  in review ', 'in review'],
  ['\u3000ｙｅｓ１\u00a0', 'yes1'],
  ['\u200e2026\u200f-03', '2026-03'],
  ['cafe\u0301', 'café'],
  ['cafe\u200b\u0301', 'café'],
])('%j is cleaned to %j', (typed, clean) => {
  expect(cleanText(typed)).toBe(clean);
});

test('the digits of every decimal numbering system become ASCII', () => {
  const written = Intl.supportedValuesOf('numberingSystem')
    .map((numberingSystem) => (1234567890).toLocaleString('en', { numberingSystem, useGrouping: false }))
    .filter((text) => /^\p{Nd}+$/u.test(text));
  expect(written.length).toBeGreaterThan(50);
  expect(new Set(written.map(cleanText))).toEqual(new Set(['1234567890']));
});

test('clean text stays as it is, and is empty exactly when the input is blank', () => {
  const unit = fc.oneof(
    fc.constantFrom(...'e \u0301\u200b\u00ad\u3000٣¨'),
    fc.string({ unit: 'binary', maxLength: 1 }),
  );
  fc.assert(
    fc.property(fc.string({ unit, maxLength: 5 }), (text) => {
      const clean = cleanText(text);
      expect(cleanText(clean)).toBe(clean);
      expect(isBlank(text)).toBe(clean === '');
    }),
    { seed: 1, numRuns: 2000 },
  );
});
