import { DefinitionError } from '@x/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { defineEnum, enumerate, enumerateMany, lookupEnum } from './index.js';

const Status = defineEnum({ draft: 0, active: 1, old: { value: 2, retired: true } });
const Lookup = lookupEnum(() => []);
const numbered = (length) => Array.from({ length }, (_, index) => `k${index}`);
const columnOf = (macro) => macro.columns[0];

test.each([
  [() => enumerate('', Status), "not an attribute's name"],
  [() => enumerate('status', Status, { defualt: 'draft' }), 'unknown option "defualt"'],
  [
    () => enumerate('status', Status, { default: 'drfat' }),
    'the default "drfat" is not one of draft, active',
  ],
  [() => enumerate('status', Status, { default: 'old' }), 'the default "old" is retired'],
  [() => enumerate('status', Status, { fallback: 'x' }), 'the fallback "x" is not one of'],
  [() => enumerate('status', Status, { coerce: true }), 'coerce needs a default'],
  [() => enumerate('status', { none: null, some: 1 }, { nullable: false }), 'must be nullable'],
  [() => enumerate('status', { a: 1, b: 1 }), 'status.b: "1" is a duplicate'],
  [() => enumerate('sign', ['+', '-']), '"+" gives no name'],
  [
    () => enumerate('language', ['C', 'C#']),
    '"C#" gives no name of its own; set predicates and scopes to false',
  ],
  [() => enumerate('status', Status, { nullAsDefault: true }), 'nullAsDefault needs a default'],
  [
    () => enumerate('some', { none: null, some: 1 }, { default: 'some', nullAsDefault: true }),
    '"none" is NULL',
  ],
  [() => enumerate('country', Lookup, { default: 'PT' }), 'not known until the lookup is loaded'],
  [() => enumerate('country', Lookup, { check: true }), 'a lookup has no CHECK'],
  [() => enumerateMany('roles', { none: null, some: 1 }), 'a member for NULL'],
  [() => enumerateMany('roles', Status, { default: ['x'] }), 'the default "x"'],
  [() => enumerateMany('roles', Status, { column: 'mask' }), 'unknown option "column"'],
  [() => enumerateMany('roles', Status, { bitmask: true, through: {} }), 'unknown option "through"'],
  [() => enumerateMany('roles', Status, { through: { tabel: 'x' } }), 'unknown option "tabel"'],
  [() => enumerateMany('roles', numbered(32), { bitmask: true }), 'at most 31 members'],
  [() => enumerateMany('roles', { a: -1 }, { bitmask: true }), '"a" is -1'],
  [() => enumerateMany('roles', { a: '1' }, { bitmask: true }), '"a" is "1"'],
  [() => enumerateMany('roles', { a: 1, b: 3 }, { bitmask: 'flags' }), '"b" is 3'],
  [() => enumerateMany('roles', Lookup, { bitmask: true }), 'needs a join table'],
])('a mistake fails at definition: %#, %s', (define, message) => {
  expect(define).toThrow(DefinitionError);
  expect(define).toThrow(message);
});

test("the column's type fits the values", () => {
  expect(columnOf(enumerate('a', { low: -(2 ** 31), high: 2 ** 31 - 1 })).type).toBe('integer');
  expect(columnOf(enumerate('a', { high: 2 ** 31 })).type).toBe('bigint');
  expect(columnOf(enumerate('a', { long: 'x'.repeat(300) }))).toMatchObject({ type: 'string', length: 300 });
});

test('encode is exact, and decode reads what drivers give', () => {
  const { encode, decode } = columnOf(enumerate('status', Status));
  expect(['active', 'old', 1, 9, null].map(encode)).toEqual([1, 2, 1, 9, null]);
  for (const input of ['Active', '', true, 1.5, {}, 'constructor']) expect(encode(input)).toBeUndefined();
  expect([1, '1', 1n, 9, null].map(decode)).toEqual(['active', 'active', 'active', 9, null]);
  expect(String(decode(''))).toBe('');
});

test('every stored value survives a round trip, and only a known one reads as a key', () => {
  const Grade = defineEnum({ good: { value: 'g', aliases: ['fine'] }, bad: 'b' });
  const { encode, decode } = columnOf(enumerate('grade', Grade));
  const text = fc.oneof(fc.constantFrom('g', 'b', 'good', 'fine', 'G', ''), fc.string());
  const property = fc.property(text, (stored) => {
    expect(encode(decode(stored))).toBe(stored);
    expect(Grade.has(decode(stored))).toBe(Grade.values.includes(stored));
  });
  fc.assert(property, { seed: 4, numRuns: 500 });
});

test('a bitmask of 31 members keeps any set', () => {
  const keys = numbered(31);
  const { encode, decode, bits } = columnOf(enumerateMany('set', keys, { bitmask: true }));
  expect(bits).toBe(2 ** 31 - 1);
  const property = fc.property(fc.subarray(keys), (set) => {
    const mask = set.reduce((sum, key) => sum + 2 ** Number(key.slice(1)), 0);
    expect([encode(set), encode(mask)]).toEqual([mask, mask]);
    for (const stored of [mask, `${mask}`, mask - 2 ** 31, `${2n ** 62n + BigInt(mask)}`]) {
      expect(decode(stored)).toEqual(set);
    }
  });
  fc.assert(property, { seed: 5 });
});
