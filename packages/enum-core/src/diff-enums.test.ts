import { UsageError } from '@x/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { defineEnum, defineEnums, diffEnums } from './index.js';

const stored = (value) => JSON.parse(JSON.stringify(value));
const summary = (changes) => changes.map(({ kind, key, breaking }) => `${breaking ? '!' : ''}${kind} ${key}`);

test.each([
  ['a new order', { a: 0, b: 1 }, { b: 1, a: 0 }, []],
  ['an addition', { a: 0 }, { a: 0, b: 1 }, ['added b']],
  ['a retirement', { a: 0 }, { a: { value: 0, retired: true } }, ['retired a']],
  ['a return', { a: { value: 0, retired: true } }, { a: 0 }, ['restored a']],
  ['a new label', { a: 0 }, { a: { value: 0, label: 'First' } }, ['label-changed a']],
  ['a new alias', { a: 0 }, { a: { value: 0, aliases: ['z'] } }, ['alias-added a']],
  ['a rename with an alias', { a: 0 }, { b: { value: 0, label: 'A', aliases: ['a'] } }, ['renamed b']],
  ['a rename without one', { a: 0 }, { b: 0 }, ['!removed a', '!value-reused b']],
  ['a dropped alias', { a: { value: 0, aliases: ['z'] } }, { a: 0 }, ['!alias-removed a']],
  [
    'an alias that becomes a key',
    { a: { value: 0, aliases: ['z'] } },
    { a: 0, z: 1 },
    ['!alias-removed a', 'added z'],
  ],
  ['a removal', { a: 0, b: 1 }, { a: 0 }, ['!removed b']],
  ['the removal of a retired member', { a: 0, b: { value: 1, retired: true } }, { a: 0 }, ['!removed b']],
  ['a new value', { a: 0 }, { a: 5 }, ['!value-changed a']],
  ['a new type', { a: 1 }, { a: '1' }, ['!value-changed a']],
  ['NULL becoming 0', { a: null }, { a: 0 }, ['!value-changed a']],
  ['an insertion in a list', ['a', 'c'], ['a', 'b', 'c'], ['!value-changed c', '!value-reused b']],
  [
    'a merge',
    { a: 0, b: 1 },
    { a: { value: 0, aliases: ['b'] } },
    ['alias-added a', 'renamed a', '!value-changed a', 'label-changed a'],
  ],
])('%s', (_name, before, after, expected) => {
  expect(summary(diffEnums(defineEnum(before), defineEnum(after)))).toEqual(expected);
  expect(summary(diffEnums(stored(defineEnum(before)), stored(defineEnum(after))))).toEqual(expected);
});

test('a change has a message', () => {
  expect(diffEnums(defineEnum({ a: 0 }), defineEnum({ a: 5 }))).toEqual([
    { kind: 'value-changed', key: 'a', breaking: true, message: '"a" was stored as 0 and is now 5' },
  ]);
});

test('groups are compared by name, also where one is called "version"', () => {
  const before = stored(defineEnums({ version: ['one'], gone: ['x'] }));
  const changes = diffEnums(before, defineEnums({ version: ['one', 'two'], members: ['y'] }));
  expect(changes.map((change) => `${change.enum} ${change.kind}`)).toEqual([
    'version added',
    'gone removed',
    'members added',
  ]);
  expect(changes[0].message).toBe('version: "two" was added as 1');
});

test.each([
  [{ version: 2, members: [] }, 'format version 2'],
  [{ version: 1 }, 'not an enum'],
  [{ version: 1, members: [{ key: 'a' }] }, 'not an enum'],
  [{ a: 0 }, '"a" in the first argument is not an enum'],
  ['{"version":1,"members":[]}', 'parsed snapshot'],
  [undefined, 'not an enum'],
  [[], 'not an enum'],
  [{}, 'two enums, or two groups'],
])('%j is refused', (before, message) => {
  expect(() => diffEnums(before, defineEnum(['a']))).toThrow(UsageError);
  expect(() => diffEnums(before, defineEnum(['a']))).toThrow(message);
});

test('a change is breaking exactly when an old key no longer leads to its old value', () => {
  const anEnum = fc
    .tuple(
      fc.shuffledSubarray([...'abcd'], { minLength: 1 }),
      fc.shuffledSubarray([0, 1, 2, 3], { minLength: 4 }),
      fc.boolean(),
    )
    .map(([keys, values, hasAlias]) => {
      const aliases = hasAlias && keys.length > 1 ? [keys.pop()] : [];
      return defineEnum(
        Object.fromEntries(keys.map((key, at) => [key, { value: values[at], aliases: at ? [] : aliases }])),
      );
    });
  const property = fc.property(anEnum, anEnum, (before, after) => {
    const isSafe = [...before].every(({ key, aliases, value }) =>
      [key, ...aliases].every((name) => after.find(name)?.value === value),
    );
    expect(diffEnums(before, after).some((change) => change.breaking)).toBe(!isSafe);
    expect(diffEnums(before, before)).toEqual([]);
  });
  fc.assert(property, { seed: 3, numRuns: 1000 });
});
