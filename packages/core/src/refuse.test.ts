import { afterEach, expect, test } from 'vitest';
import { dictionary } from './dictionary.js';
import { quote, refuse } from './refuse.js';
import { configure } from './settings.js';

afterEach(() => configure({ locale: undefined, translate: undefined }));

test.each([
  ['drfat', '"drfat"'],
  ['a"\nb', '"a\\"\\nb"'],
  [7, '7'],
  [null, 'null'],
  [Symbol('x'), 'Symbol(x)'],
  [['a'], 'a list'],
  [Object.create(null), 'an object'],
  [() => 'source code', 'an object'],
  [new Date(0), '1970-01-01T00:00:00.000Z'],
  [new Date(Number.NaN), 'an invalid date'],
])('quote shows input %#', (input, shown) => {
  expect(quote(input)).toBe(shown);
});

test('long input is cut at 60 characters, never inside one', () => {
  expect(quote('a'.repeat(60))).toBe(`"${'a'.repeat(60)}"`);
  expect(quote('a'.repeat(61))).toBe(`"${'a'.repeat(60)}…"`);
  expect(quote(`${'a'.repeat(59)}😀`)).toBe(`"${'a'.repeat(59)}…"`);
  expect(quote(10n ** 100n)).toBe(`1${'0'.repeat(59)}…`);
});

test('a refusal keeps its code when its message is translated', () => {
  const refusal = () => refuse('odd', '{value} is odd', { value: 3 });
  expect(refusal()).toEqual({ issue: { code: 'odd', message: '3 is odd' } });
  configure({ locale: 'de', translate: dictionary({ de: { errors: { odd: '{value} ist ungerade' } } }) });
  expect(refusal()).toEqual({ issue: { code: 'odd', message: '3 ist ungerade' } });
});
