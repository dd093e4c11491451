import { DefinitionError } from '@x/core';
import { describe, expect, test } from 'vitest';
import { defineEnum } from './index.js';

describe('definitions', () => {
  test('an object gives values, labels and meta', () => {
    const Status = defineEnum({ draft: 0, in_review: 1, archived: { value: 2, label: 'Filed', meta: 7 } });
    expect([...Status].map((member) => ({ ...member }))).toEqual([
      { key: 'draft', value: 0, label: 'Draft', meta: undefined },
      { key: 'in_review', value: 1, label: 'In review', meta: undefined },
      { key: 'archived', value: 2, label: 'Filed', meta: 7 },
    ]);
    expect(Status.keys).toEqual(['draft', 'in_review', 'archived']);
    expect(Status.values).toEqual([0, 1, 2]);
    expect(Status.labels).toEqual(['Draft', 'In review', 'Filed']);
    expect([Status.first.key, Status.last.key, Status.size]).toEqual(['draft', 'archived', 3]);
  });

  test('a list is numbered from 0, or from startAt', () => {
    expect(defineEnum(['a', 'b']).values).toEqual([0, 1]);
    expect(defineEnum(['a', 'b'], { startAt: -1 }).values).toEqual([-1, 0]);
  });

  test('a TypeScript enum gives its names, without the reverse mapping', () => {
    enum Level {
      High = 10,
      None = 0,
      Low = -1,
    }
    enum Colour {
      Red = 'r',
      Blue = 'b',
    }
    expect(defineEnum(Level).toObject('value')).toEqual({
      High: { value: 10 },
      None: { value: 0 },
      Low: { value: -1 },
    });
    expect(defineEnum(Colour).values).toEqual(['r', 'b']);
  });

  test('the member for NULL is not the member for 0', () => {
    const Answer = defineEnum({ unasked: null, no: 0 });
    expect(Answer.byValue(null)?.key).toBe('unasked');
    expect(Answer.byValue(0)?.key).toBe('no');
    expect(Answer.find('0')?.key).toBe('no');
    expect(defineEnum({ no: 0 }).byValue(null)).toBeUndefined();
  });

  test('members are frozen, and meta keeps its methods', () => {
    class Rights {
      constructor(private readonly level) {}
      canEdit() {
        return this.level > 1;
      }
    }
    const Role = defineEnum({ admin: { value: 1, meta: new Rights(2) } });
    expect(Role.members.admin.meta.canEdit()).toBe(true);
    for (const part of [Role, Role.members, Role.members.admin, Role.keys, Role.values]) {
      expect(Object.isFrozen(part)).toBe(true);
    }
  });

  test('a key may be the name of anything', () => {
    const keys = ['first', 'keys', 'name', 'size', 'constructor', '__proto__', "o'clock", '~standard'];
    const Odd = defineEnum(keys);
    expect(Odd.keys).toEqual(keys);
    expect(keys.map((key) => Odd.members[key].value)).toEqual([0, 1, 2, 3, 4, 5, 6, 7]);
    expect(Object.keys(Odd.toObject())).toEqual(keys);
    expect(Odd.members.toString).toBeUndefined();
  });
});

test.each([
  [['a', 'a'], 'enum.a: "a" is a duplicate key or value'],
  [{ a: 1, b: 1 }, 'enum.b: "1" is a duplicate'],
  [{ a: null, b: null }, 'enum.b: null is a duplicate'],
  [{ a: 0, b: -0 }, 'enum.b: "0" is a duplicate'],
  [{}, 'has no members'],
  [[], 'has no members'],
  [undefined, 'has no members'],
  ['abc', 'has no members'],
  [{ a: 1.5 }, 'enum.a: values must be all integers or all strings'],
  [{ a: 2 ** 53 }, 'enum.a: values must be all integers or all strings'],
  [{ a: true }, 'enum.a: values must be all integers or all strings'],
  [{ a: 'A', b: { label: 'B' } }, 'enum.b: values must be all integers or all strings'],
  [{ a: { value: undefined } }, 'enum.a: values must be all integers or all strings'],
  [{ a: undefined }, 'enum.a: values must be all integers or all strings'],
  [{ a: 1, b: 0, c: {} }, 'enum.c: "1" is a duplicate key or value'],
  [{ small: {}, 10: {} }, 'each member needs a value'],
  [{ a: 1, b: 'x' }, 'enum.b: values must be all integers or all strings'],
  [{ a: 'b', b: 'c' }, 'enum.b: "b" is a duplicate key or value'],
  [['x', '0'], 'enum.0: "0" is a duplicate key or value'],
  [{ a: { value: 1, aliases: ['b'] }, b: 2 }, '"b" is a duplicate key'],
  [{ a: { value: 1, aliases: [3] } }, 'must be strings'],
  [{ a: { value: 1, lable: 'A' } }, 'unknown option "lable"'],
  [{ a: { value: 1, label: 3 } }, 'must be strings'],
  [[''], 'must be strings'],
  [[1], 'must be strings'],
])('%j is refused: %s', (definition, message) => {
  expect(() => defineEnum(definition)).toThrow(DefinitionError);
  expect(() => defineEnum(definition)).toThrow(message);
});

test('an option that does not apply is refused, under the name of the enum', () => {
  expect(() => defineEnum({ a: 1 }, { name: 'kind', startAt: 1 })).toThrow('kind: unknown option "startAt"');
  expect(() => defineEnum(['a'], { startAt: 0.5 })).toThrow(DefinitionError);
});

test('a member with no value takes the previous one’s plus one', () => {
  const mixed = defineEnum({ draft: {}, active: { label: 'Live' }, archived: 10, unset: null, gone: {} });
  expect(mixed.values).toEqual([0, 1, 10, null, 11]);
  expect(defineEnum({ low: {}, high: {} }, { startAt: -1 }).values).toEqual([-1, 0]);
  expect(() => defineEnum({ low: 1, high: {} }, { startAt: 5 })).toThrow('unknown option "startAt"');
});

test('startAt numbers the first member that is not NULL', () => {
  expect(defineEnum({ a: null, b: {} }, { startAt: 1 }).values).toEqual([null, 1]);
  expect(() => defineEnum({ a: null, b: 2, c: {} }, { startAt: 1 })).toThrow('unknown option "startAt"');
});

test('a key that is another member’s number is refused with a way out', () => {
  expect(() => defineEnum(['+1', '-1', '0'])).toThrow('change it, or startAt');
  expect(defineEnum(['+1', '-1', '0'], { startAt: 10 }).parse('0')).toBe('0');
});

test('the sign of an offset is never dropped to find a member', () => {
  expect(defineEnum(['UTC5', 'UTC_8', 'gmt3']).find('UTC-5')).toBeUndefined();
  expect(['utc-8', 'GMT-3'].map(defineEnum(['UTC_8', 'gmt3']).find)).toEqual([undefined, undefined]);
  expect(['UTC5', 'utc - 5'].map((text) => defineEnum(['UTC-5']).find(text)?.key)).toEqual([
    undefined,
    'UTC-5',
  ]);
  expect(['level-1', 'dutch-2'].map(defineEnum(['level1', 'dutch_2']).parse)).toEqual(['level1', 'dutch_2']);
});

test('a key keeps its sign in its label, and in input', () => {
  const Zone = defineEnum([
    'UTC-5',
    'UTC+5',
    'utc-3',
    'UTC-03:30',
    'A-',
    'AB+',
    'offset_-1',
    'level-1',
    'in-review',
  ]);
  expect(Zone.labels).toEqual([
    'UTC-5',
    'UTC+5',
    'Utc-3',
    'UTC-03:30',
    'A-',
    'AB+',
    'Offset -1',
    'Level 1',
    'In review',
  ]);
  expect(['utc-5', 'utc + 5', 'UTC\u22125', 'ab+'].map(Zone.parse)).toEqual([
    'UTC-5',
    'UTC+5',
    'UTC-5',
    'AB+',
  ]);
  expect(['UTC 5', 'utc5', 'utc_3', 'UTC -5'].map((text) => Zone.find(text)?.key)).toEqual([
    undefined,
    undefined,
    undefined,
    'UTC-5',
  ]);
});
