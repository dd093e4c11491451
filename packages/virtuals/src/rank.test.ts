import { DefinitionError, UsageError } from '@x/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { rank } from './index.js';

test('the most frequent comes first, and the one seen last wins a tie', () => {
  expect(rank(['cello', 'piano', 'cello', 'orchestra', 'orchestra'])).toEqual([
    'orchestra',
    'cello',
    'piano',
  ]);
  expect(rank(new Set(['a', 'b']))).toEqual(['b', 'a']);
  expect(rank([])).toEqual([]);
});

test('any list is ranked as counting it by hand would', () => {
  fc.assert(
    fc.property(fc.array(fc.constantFrom('1', 1, "'1", null, 'null', '__proto__', 0, false)), (items) => {
      const count = (item) => items.filter((other) => other === item).length;
      const expected = [...new Set(items)].sort(
        (a, b) => count(b) - count(a) || items.lastIndexOf(b) - items.lastIndexOf(a),
      );
      expect(rank(Object.freeze(items))).toEqual(expected);
    }),
    { seed: 1 },
  );
});

test('each item is looked at once', () => {
  let looks = 0;
  const key = (item) => {
    looks++;
    return item % 50_000;
  };
  expect(rank(Array(200_000).keys(), { key })).toHaveLength(50_000);
  expect(looks).toBe(200_000);
});

test('separate objects for one row, and equal dates, count together', () => {
  expect(rank([{ id: 1n }, { id: 1n }, { id: 2n }])).toEqual([{ id: 1n }, { id: 2n }]);
  expect(rank([new Date(1), new Date(1), new Date(2)])).toEqual([new Date(1), new Date(2)]);
  expect(rank([{ id: Buffer.of(254) }, { id: Buffer.of(255) }, { id: Buffer.of(255) }])).toHaveLength(2);
});

test('a key may be an attribute, or a list whose parts do not run together', () => {
  const items = [
    { a: 'x,y', b: 'z' },
    { a: 'x', b: 'y,z' },
    { a: 'x', b: 'z' },
  ];
  expect(rank(items, { key: 'a' })).toEqual([items[1], items[0]]);
  expect(rank(items, { key: ({ a, b }) => [a, b] })).toHaveLength(3);
});

test('items that nothing tells apart are an error', () => {
  expect(() => rank([{ name: 'Henle' }])).toThrow(/no primary key.*key option/);
  expect(() => rank([{ name: 'Henle' }], { key: 'code' })).toThrow(UsageError);
  expect(() => rank([{ tags: new Set([1]) }, { tags: new Set([2]) }], { key: 'tags' })).toThrow(UsageError);
  expect(() => rank([], { key: 1 })).toThrow(DefinitionError);
});
