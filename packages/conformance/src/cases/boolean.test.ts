import { booleanize } from '@x/booleanize';
import { describe, expect, test } from 'vitest';
import { open, refusal, target } from '../harness.js';

async function setUp(macro, columns) {
  const session = await open({ Account: { macros: [macro], columns } });
  const { Account } = session.stores;
  return { session, Account, where: Account.model.where };
}

const read = async (Account, name) => (await Account.find()).map((row) => row[name]);

// Each writes row 1, which exists, or adds a row.
describe.each([
  ['create', (Account, values) => Account.create(values)],
  ['bulk insert', (Account, values) => Account.insertMany([values])],
  ['save', async (Account, values) => Account.save(Object.assign(await Account.get(1), values))],
  ['change', async (Account, values) => Account.change(await Account.get(1), values)],
  ['bulk update', (Account, values) => Account.updateMany(values)],
  ['upsert', (Account, values) => Account.upsert({ id: 1, ...values })],
])('%s', (_route, write) => {
  test('takes booleans, numbers, words and labels', async () => {
    const { Account } = await setUp(booleanize('active', { labels: ['Live', 'Paused'] }));
    await Account.create({ active: true });
    const pairs = [
      [false, true],
      [0, 1],
      ['false', 'TRUE'],
      ['0', '1'],
      ['F', 't'],
      ['No', ' yes '],
      ['n', 'Y'],
      ['off', 'ON'],
      ['PAUSED', 'live'],
    ];
    for (const [index, active] of pairs.flat().entries()) {
      await write(Account, { active });
      expect((await read(Account, 'active')).at(-1), `after ${active}`).toBe(index % 2 === 1);
    }
  });

  test('refuses anything else, and writes nothing', async () => {
    const { Account } = await setUp(booleanize('active'));
    await Account.create({ active: true, title: 'old' });
    for (const [active, code] of [
      ['maybe', 'not-a-boolean'],
      [2, 'not-a-boolean'],
      ['', 'required'],
      [null, 'required'],
    ]) {
      const error = await refusal(() => write(Account, { title: 'edited', active }));
      expect(error.issues).toMatchObject([{ attribute: 'active', code }]);
    }
    expect((await Account.find()).map((row) => [row.title, row.active])).toEqual([['old', true]]);
  });
});

test('several attributes share a call, each with its labels and its default', async () => {
  const macro = booleanize({ active: ['Yes', 'No'], paid: { default: true } }, { default: false });
  const { session, Account } = await setUp(macro);
  await session.sql(`INSERT INTO "accounts" ("title") VALUES ('raw')`);
  for (const record of [Account.build(), await Account.create(), await Account.get(1)]) {
    expect([record.isActive, record.activeLabel, record.isPaid, record.paidLabel]).toEqual([
      false,
      'No',
      true,
      'True',
    ]);
  }
});

test('an attribute with no default is required', async () => {
  const { Account } = await setUp(booleanize('active'));
  expect((await refusal(() => Account.create({ title: 'x' }))).message).toContain(
    'Account.active: is required',
  );
});

test('a toggle changes the record, and a save writes it', async () => {
  const { Account } = await setUp(booleanize('active', { nullable: true }));
  await Account.insertMany([{ active: true }, { active: false }, { active: null }]);
  const records = (await Account.find()).map((record) => record.toggleActive());
  expect(await read(Account, 'active')).toEqual([true, false, null]);
  for (const record of records) await Account.save(record);
  expect(await read(Account, 'active')).toEqual([false, true, true]);
});

test.each([
  ["the macro's column", undefined],
  ['a boolean of the model', { active: { type: 'boolean' } }],
  ['a BIT', { active: { type: 'bit' } }],
  ['a small integer', { active: { type: 'smallint' } }],
])('on %s the predicate is exactly true or false, and NULL is not active', async (_name, columns) => {
  const { Account, where } = await setUp(booleanize('active', { nullable: true }), columns);
  await Account.insertMany([{ active: 'yes' }, { active: 'no' }, { active: '' }]);
  expect(await read(Account, 'active')).toEqual([true, false, null]);
  expect(await read(Account, 'isActive')).toEqual([true, false, false]);
  expect(await read(Account, 'activeLabel')).toEqual(['True', 'False', 'False']);
  expect([await Account.ids(where.active()), await Account.ids(where.notActive())]).toEqual([[1], [2, 3]]);
  await Account.save((await Account.get(1)).toggleActive());
  await Account.updateMany({ active: true }, Account.eq('active', null));
  expect(await Account.ids(Account.eq('active', false))).toEqual([1, 2]);
  expect(await Account.ids(Account.eq('active', true))).toEqual([3]);
});

test.skipIf(target.dialect === 'postgres')('a stored 2 is true, and survives another edit', async () => {
  const { session, Account, where } = await setUp(booleanize('active'), { active: { type: 'boolean' } });
  await session.sql('INSERT INTO "accounts" ("active") VALUES (2)');
  const record = await Account.get(1);
  expect([record.isActive, await Account.ids(where.active())]).toEqual([true, [1]]);
  record.title = 'edited';
  await Account.save(record);
  expect(await session.sql('SELECT "title" FROM "accounts" WHERE "active" = 2')).toEqual([
    { title: 'edited' },
  ]);
});

test('NULL as a third state has a label, a predicate and scopes', async () => {
  const { Account, where } = await setUp(
    booleanize('vetted', { labels: ['Passed', 'Failed'], unknown: 'Not yet' }),
  );
  await Account.insertMany([{ vetted: 'passed' }, { vetted: 'failed' }, { vetted: 'NOT YET' }]);
  expect(await read(Account, 'vettedLabel')).toEqual(['Passed', 'Failed', 'Not yet']);
  for (const [index, state] of ['', 'False', 'Unknown'].entries()) {
    expect(await read(Account, `isVetted${state}`)).toEqual([0, 1, 2].map((row) => row === index));
    expect(await Account.ids(where[`vetted${state}`]())).toEqual([index + 1]);
    expect(await Account.ids(where[`notVetted${state}`]())).toEqual(
      [1, 2, 3].filter((id) => id !== index + 1),
    );
  }
});

test('attributes that start with a verb get sensible names', async () => {
  const { Account, where } = await setUp(booleanize(['isActive', 'hasAvatar']));
  await Account.insertMany([
    { isActive: 1, hasAvatar: 0 },
    { isActive: 0, hasAvatar: 0 },
  ]);
  const record = await Account.get(1);
  expect([record.isActive, record.hasAvatar, record.hasAvatarLabel]).toEqual([true, false, 'False']);
  expect(['isIsActive' in record, 'isHasAvatar' in record]).toEqual([false, false]);
  expect(await Account.ids(Account.and(where.active(), where.notHasAvatar()))).toEqual([1]);
});

test(`"false" in the ORM's own condition never finds the true rows`, async () => {
  const { Account } = await setUp(booleanize('active'));
  await Account.create({ active: true });
  await expect(async () => Account.ids(Account.eq('active', 'false'))).rejects.toThrow(/"false".*exactly/);
});

test('a schema reads a checkbox, ticked or not', async () => {
  const { Account } = await setUp(booleanize('active', { column: 'is_on' }));
  const parse = (query) => Account.model.schema('active').parse(new URLSearchParams(query));
  await Account.insertMany([parse('active=0&active=1'), parse('active=0')]);
  expect(await read(Account, 'active')).toEqual([true, false]);
});
