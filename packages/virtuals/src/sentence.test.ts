import { configure, DefinitionError } from '@x/core';
import { afterEach, expect, test } from 'vitest';
import { sentence } from './index.js';

const trio = Object.freeze(['violin', 'cello', 'piano']);

afterEach(() => configure({ locale: undefined }));

test.each([
  [[], null],
  [[null, ' ', undefined], null],
  [[0], '0'],
  [[' cello', '', 'piano'], 'cello and piano'],
  [trio, 'violin, cello, and piano'],
])('%j reads %j', (items, text) => {
  expect(sentence(items)).toBe(text);
});

test('an order puts the listed first, and the others after as they came', () => {
  const order = ['violin', 'viola', 'cello'];
  expect(sentence(['piano', 'cello', 'harp', 'violin'], { order })).toBe('violin, cello, piano, and harp');
});

test('alphabetical order follows the locale', () => {
  expect(sentence(['z', 'ä'], { order: 'alphabetical', locale: 'de' })).toBe('ä und z');
  expect(sentence(['ä', 'z'], { order: 'alphabetical', locale: 'sv' })).toBe('z och ä');
});

test("the configured locale is used unless the call's own wins", () => {
  configure({ locale: () => 'pt_BR' });
  expect(sentence(trio)).toBe('violin, cello e piano');
  expect(sentence(trio, { locale: 'en-GB' })).toBe('violin, cello and piano');
});

test.each(['zz', '*', 'de;q=0.9'])('the unusable locale %s gives English', (locale) => {
  expect(sentence(trio, { locale })).toBe('violin, cello, and piano');
});

test('a mistaken option is refused', () => {
  expect(() => sentence(trio, { order: 'asc' })).toThrow(DefinitionError);
  expect(() => sentence(trio, { sort: [] })).toThrow(DefinitionError);
});
