import { DefinitionError, UsageError } from '@x/core';
import { expect, test } from 'vitest';
import { diffEnums, lookupEnum } from './index.js';

const rows = [
  { id: 7, name: 'Portugal', code: 'PT', closed: false },
  { id: 3, name: 'New Zealand', code: 'NZ', closed: true },
];

async function loaded(given, options) {
  const lookup = lookupEnum(() => given, options);
  await lookup.load();
  return lookup;
}

test('use before loading names the lookup and the mend', () => {
  const Country = lookupEnum(() => rows, { name: 'country' });
  const uses = [
    () => Country.keys,
    () => Country.labels,
    () => [...Country],
    () => Country.find('x'),
    () => Country.options(),
    () => Country['~standard'].validate('x'),
  ];
  for (const use of uses) expect(use).toThrow(UsageError);
  expect(uses[0]).toThrow('country is not loaded; await its load() before using it');
  expect([Country.name, Country.isLoaded]).toEqual(['country', false]);
});

test('rows become members in their order, labelled as written', async () => {
  const Country = await loaded(rows);
  expect(Country.isLoaded).toBe(true);
  expect(Country.labels).toEqual(['Portugal', 'New Zealand']);
  expect(Country.byValue(3).meta).toBe(rows[1]);
  expect(Country.parse('new zealand')).toBe('New Zealand');
  expect(Country['~standard'].jsonSchema.output({ target: 'draft-07' }).enum).toEqual(Country.keys);
});

test('columns or functions give the key, value, label and retirement', async () => {
  const Country = await loaded(rows, {
    key: (row) => row.code.toLowerCase(),
    value: 'code',
    type: 'string',
    label: 'name',
    retired: 'closed',
  });
  expect(Country.options()).toEqual([{ value: 'pt', label: 'Portugal' }]);
  expect(Country.members.nz.value).toBe('NZ');
});

test('ids may come as text, and a bigint keeps every digit', async () => {
  expect((await loaded([{ id: '12', name: 'a' }])).values).toEqual([12]);
  expect((await loaded([{ id: 9007199254740993n, name: 'a' }], { type: 'bigint' })).values).toEqual([
    '9007199254740993',
  ]);
});

test("a name may look like another row's id", async () => {
  const Size = await loaded([
    { id: 1, name: 2 },
    { id: 2, name: '1' },
  ]);
  expect([Size.find('2').value, Size.find(2).value]).toEqual([1, 2]);
});

test('an empty table is an empty enum', async () => {
  const None = await loaded([]);
  expect([None.size, None.first, None.options()]).toEqual([0, undefined, []]);
});

test('load asks once, and again only after a failure', async () => {
  let calls = 0;
  const Country = lookupEnum(async () => {
    if (++calls === 1) throw new Error('down');
    return rows;
  });
  await expect(Country.load()).rejects.toThrow('down');
  await Promise.all([Country.load(), Country.load()]);
  await Country.load();
  expect(calls).toBe(2);
});

test('a refresh replaces the members, for methods and members taken earlier too', async () => {
  const table = [...rows];
  const Country = await loaded(table);
  const { find, first } = Country;
  const snapshot = Country.toJSON();
  table[0] = { id: 7, name: 'Lusitania' };
  await Country.refresh();
  expect([find('lusitania'), find(first), find('Portugal')]).toEqual([
    Country.first,
    Country.first,
    undefined,
  ]);
  expect(diffEnums(snapshot, Country).map(({ kind }) => kind)).toEqual(['removed', 'value-reused']);
});

test.each([
  [[...rows, { id: 9, name: 'Portugal' }], '"Portugal" is a duplicate'],
  [[...rows, { id: 7, name: 'Peru' }], '7 is a duplicate'],
  [[{ id: 1 }], 'a row has no "name"'],
  [[{ id: 1, name: null }], 'must be strings'],
  [[{ id: null, name: 'a' }], 'null is not a value of the type integer'],
  [[{ id: 'abc', name: 'a' }], 'see the option "type"'],
  [{ rows }, 'not a list of rows'],
])('a refresh that meets %j keeps the old members', async (bad, message) => {
  const answers = [rows, bad];
  const Country = lookupEnum(() => answers.shift());
  await Country.load();
  await expect(Country.refresh()).rejects.toThrow(message);
  expect(Country.values).toEqual([7, 3]);
});

test('a slow refresh does not undo a later one', async () => {
  const answers = [];
  const Country = lookupEnum(() => new Promise((resolve) => answers.push(resolve)));
  const [slow, quick] = [Country.refresh(), Country.refresh()];
  answers[1](rows);
  await quick;
  answers[0]([]);
  await slow;
  expect(Country.size).toBe(2);
});

test('mistakes in the definition are refused at once', () => {
  expect(() => lookupEnum(rows)).toThrow(DefinitionError);
  expect(() => lookupEnum(() => rows, { order: 'name' })).toThrow('unknown option "order"');
  expect(() => lookupEnum(() => rows, { type: 'int' })).toThrow('"int" is not one of');
});
