import { configure, dictionary, ValidationError } from '@x/core';
import fc from 'fast-check';
import { afterEach, expect, test } from 'vitest';
import { defineEnum } from './index.js';

afterEach(() => configure({ locale: undefined, translate: undefined }));

const Status = defineEnum(
  {
    draft: 0,
    in_review: 1,
    archived: { value: 2, label: 'Filed away', aliases: ['closed'] },
    legacy: { value: 10, retired: true },
  },
  { name: 'status' },
);

function issuesOf(work) {
  try {
    work();
  } catch (error) {
    expect(error).toBeInstanceOf(ValidationError);
    return error.issues;
  }
  throw new Error('nothing was refused');
}

test('byKey, byValue and has are exact', () => {
  expect(Status.byKey('draft')).toBe(Status.members.draft);
  expect(Status.byValue(2)).toBe(Status.members.archived);
  expect(Status.has('legacy')).toBe(true);
  for (const input of ['Draft', 'closed', 0, 'constructor', '__proto__', null, undefined]) {
    expect(Status.byKey(input)).toBeUndefined();
    expect(Status.has(input)).toBe(false);
  }
  for (const input of ['0', 'draft', false, '', null]) expect(Status.byValue(input)).toBeUndefined();
});

test.each([
  ['in_review', 'in_review'],
  ['IN-REVIEW', 'in_review'],
  [' in \t review\n', 'in_review'],
  ['inReview', 'in_review'],
  ['ｄｒａｆｔ', 'draft'],
  ['\ufeffdraft\u00a0', 'draft'],
  ['filed AWAY', 'archived'],
  ['Closed', 'archived'],
  [2, 'archived'],
  [2n, 'archived'],
  [' 2 ', 'archived'],
  ['٢', 'archived'],
  ['0', 'draft'],
  ['10', 'legacy'],
  [Status.members.archived, 'archived'],
])('find(%o) is %s', (input, key) => {
  expect(Status.find(input)).toBe(Status.members[key]);
});

test.each(
  [
    '',
    ' ',
    '-',
    '-1',
    '1 0',
    '0x1',
    '1e0',
    1.5,
    Number.NaN,
    false,
    true,
    null,
    undefined,
    [],
    [0],
    {},
    Symbol('draft'),
  ].map((input) => [input]),
)('find(%o) is nothing', (input) => {
  expect(Status.find(input)).toBeUndefined();
});

test("another enum's member is not one of this enum's", () => {
  expect(Status.find(defineEnum(['draft']).first)).toBeUndefined();
});

test('signs and symbols tell members apart', () => {
  const Odd = defineEnum({ 'A+': 1, 'A-': 2, A: 3, 'C#': 4, C: 5, Straße: 6, İzmir: 7, below: -1 });
  expect(['a+', 'a -', 'a', 'c#', 'c', 'STRASSE', 'izmir', ' -1'].map((text) => Odd.find(text)?.key)).toEqual(
    Odd.keys,
  );
});

test('input that fits two members finds none, and parse names both', () => {
  const Unit = defineEnum({ Mb: 1, MB: 2, kB: 3 });
  expect(Unit.find('mb')).toBeUndefined();
  expect(Unit.find('MB')?.value).toBe(2);
  expect(issuesOf(() => Unit.parse('mb'))).toEqual([
    { attribute: '', code: 'ambiguous-member', message: '"mb" could be any of Mb, MB' },
  ]);
});

test('parse gives the key, or says what is allowed', () => {
  expect(Status.parse('closed')).toBe('archived');
  expect(() => Status.parse('drfat')).toThrow('status: "drfat" is not one of draft, in_review, archived');
  expect(issuesOf(() => Status.parse('legacy'))[0].code).toBe('retired');
  expect(issuesOf(() => Status.parse(['draft']))[0].code).toBe('not-one-of');
});

test('parseMany keeps the order, and reports every bad input', () => {
  expect(Status.parseMany(['2', 'Draft'])).toEqual(['archived', 'draft']);
  expect(Status.parseMany([])).toEqual([]);
  expect(issuesOf(() => Status.parseMany(['x', 'draft', 'y']))).toHaveLength(2);
  expect(['x', '1'].map(Status.find)).toEqual([undefined, Status.members.in_review]);
});

test('a message stays short for long input and a large enum', () => {
  const Large = defineEnum(Array.from({ length: 250 }, (_, index) => `k${index}`));
  const [{ message }] = issuesOf(() => Large.parse('x'.repeat(1e6)));
  expect(message).toMatch(/^"x{60}…" is not one of k0, k1, .*, k49…$/);
});

test("find knows the current locale's labels, and the written ones", () => {
  let locale = 'pt';
  configure({
    locale: () => locale,
    translate: dictionary({ pt: { labels: { status: { archived: 'Arquivado' } } } }),
  });
  expect(Status.find('ARQUIVADO')?.key).toBe('archived');
  expect(Status.find('filed away')?.key).toBe('archived');
  locale = 'de';
  expect(Status.find('Arquivado')).toBeUndefined();
});

const keys = fc.uniqueArray(
  fc.string({ minLength: 1, unit: 'grapheme' }).filter((key) => /\p{L}/u.test(key)),
  { minLength: 1 },
);

test('any key, value and member finds its own member', () => {
  const property = fc.property(keys, fc.integer(), (list, startAt) => {
    const Any = defineEnum(list, { startAt });
    expect(Any.keys).toEqual(list);
    for (const member of Any) {
      for (const input of [member.key, member.value, member]) expect(Any.find(input)).toBe(member);
    }
  });
  fc.assert(property, { seed: 1 });
});

test('find takes any input without throwing, and parse agrees with it', () => {
  const property = fc.property(fc.anything({ withBigInt: true, withNullPrototype: true }), (input) => {
    const member = Status.find(input);
    if (member && !member.retired) expect(Status.parse(input)).toBe(member.key);
    else expect(() => Status.parse(input)).toThrow(ValidationError);
  });
  fc.assert(property, { seed: 2, numRuns: 1000 });
});
