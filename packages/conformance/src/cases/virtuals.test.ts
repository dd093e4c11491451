import { booleanize } from '@x/booleanize';
import { UsageError } from '@x/core';
import { alias, asString, collect, computed, delegate, rank } from '@x/virtuals';
import { describe, expect, test } from 'vitest';
import { open, refusal } from '../harness.js';

const integer = { type: 'integer' };
const titles = (records) => records.map(({ title }) => title).sort();

async function setUp() {
  const { stores } = await open({
    Composer: {
      columns: { country: { type: 'string' } },
      relations: { works: { hasMany: 'Work', foreignKey: 'composerId' } },
      macros: [
        collect('publishers', 'works.publisher'),
        collect('deals', 'works.publisher', { distinct: false }),
        collect('lateWorks', 'works', { filter: (work) => work.year > 1800 }),
        collect('latePublishers', 'lateWorks.publisher'),
        collect('years', 'works.year'),
      ],
    },
    Publisher: {},
    Work: {
      columns: { kee: { type: 'string' }, year: integer, composerId: integer, publisherId: integer },
      relations: {
        composer: { belongsTo: 'Composer', foreignKey: 'composerId' },
        publisher: { belongsTo: 'Publisher', foreignKey: 'publisherId' },
      },
      macros: [
        booleanize('printed', { default: false }),
        alias('key', 'kee'),
        alias('inPrint', 'printed'),
        delegate('country', 'composer.country'),
        computed('century', (work) => Math.ceil(work.year / 100)),
      ],
    },
  });
  await stores.Composer.insertMany([{ country: 'DE' }, { country: null }]);
  // Two publishers share a name, so that only their keys tell them apart.
  await stores.Publisher.insertMany([{ title: 'Lark' }, { title: 'Lark' }, { title: 'Wren' }]);
  await stores.Work.insertMany([
    { title: 'a', kee: 'C', year: 1799, composerId: 1, publisherId: 3 },
    { title: 'b', year: 1801, composerId: 1, publisherId: 1 },
    { title: 'c', year: 1801, composerId: 1, publisherId: 1 },
    { title: 'd', year: 1802, composerId: 1, publisherId: 2 },
    { title: 'e', year: 1803, composerId: 1 },
    { title: ' ', year: 0 },
  ]);
  return stores;
}

describe.each([
  ['create', 7, (Work, values) => Work.create(values)],
  ['bulk insert', 7, (Work, values) => Work.insertMany([values])],
  ['save', 1, async (Work, values) => Work.save(Object.assign(await Work.get(1), values))],
  [
    'merge',
    1,
    async (Work, values) => {
      const work = await Work.get(1);
      Work.merge(work, values);
      await Work.save(work);
    },
  ],
  ['change', 1, async (Work, values) => Work.change(await Work.get(1), values)],
  ['bulk update', 1, (Work, values) => Work.updateMany(values)],
  ['upsert', 1, (Work, values) => Work.upsert({ id: 1, ...values })],
])('an alias in %s', (_route, id, write) => {
  test("writes the model's own attribute", async () => {
    const { Work } = await setUp();
    await write(Work, { key: 'F Major' });
    const work = await Work.get(id);
    expect([work.kee, work.key]).toEqual(['F Major', 'F Major']);
  });

  test("passes through a macro's parser, and is named in its issue", async () => {
    const { Work } = await setUp();
    const error = await refusal(() => write(Work, { inPrint: 'perhaps' }));
    expect(error.issues).toMatchObject([{ attribute: 'inPrint', code: 'not-a-boolean' }]);
    await write(Work, { inPrint: 'yes' });
    expect((await Work.get(id)).printed).toBe(true);
  });
});

test('an alias and its attribute are one value, and the last assignment wins', async () => {
  const { Work } = await setUp();
  const work = await Work.get(1);
  work.key = 'D';
  expect(work.kee).toBe('D');
  work.kee = 'E';
  await Work.save(work);
  expect([work.key, (await Work.get(1)).kee]).toEqual(['E', 'E']);
});

test("a delegate is the related record's attribute, or null", async () => {
  const { Work } = await setUp();
  await Work.create({ composerId: 2 });
  const works = await Work.find(Work.in('id', [1, 6, 7]), { with: ['composer'] });
  expect(works.map((work) => work.country)).toEqual(['DE', null, null]);
});

test('collect flattens, drops duplicates by key, and can filter or keep them', async () => {
  const { Composer } = await setUp();
  const [busy, idle] = await Composer.find(undefined, { with: ['works.publisher'] });
  expect(titles(busy.publishers)).toEqual(['Lark', 'Lark', 'Wren']);
  expect(busy.deals.map(({ id }) => id).sort()).toEqual([1, 1, 2, 3]);
  expect(rank(busy.deals).map(({ id }) => id === 1)).toEqual([true, false, false]);
  expect(titles(busy.lateWorks)).toEqual(['b', 'c', 'd', 'e']);
  expect(titles(busy.latePublishers)).toEqual(['Lark', 'Lark']);
  expect(busy.years.sort()).toEqual([1799, 1801, 1802, 1803]);
  expect(idle.publishers).toEqual([]);
});

test('a relation that was not loaded is an error that names it', async () => {
  const { Composer, Work } = await setUp();
  const [work, bare] = [await Work.get(1), await Composer.get(1)];
  const shallow = await Composer.get(1, { with: ['works'] });
  expect(() => work.country).toThrow(UsageError);
  expect(() => work.country).toThrow('Work.country: "composer" was not loaded');
  expect(() => bare.publishers).toThrow('Composer.publishers: "works" was not loaded');
  expect(() => shallow.publishers).toThrow('Composer.publishers: "works.publisher" was not loaded');
});

test('a record whose relations were not loaded still saves and gives JSON', async () => {
  const { Work } = await setUp();
  const work = await Work.get(1);
  work.year = 1901;
  await Work.save(work);
  const json = JSON.parse(JSON.stringify(work));
  expect(Object.keys(json).sort()).toEqual([
    'composerId',
    'id',
    'kee',
    'printed',
    'publisherId',
    'title',
    'year',
  ]);
  expect(work.toJSON({ include: ['century', 'key'] })).toMatchObject({ century: 20, key: 'C' });
});

test('a computed attribute follows the record, and cannot be assigned', async () => {
  const { Work } = await setUp();
  const work = await Work.get(1);
  expect(work.century).toBe(18);
  work.year = 1801;
  expect(work.century).toBe(19);
  expect(() => Object.assign(work, { century: 3 })).toThrow(TypeError);
});

test('asString needs no declaration: blank and NULL take the fallback, and 0 does not', async () => {
  const { Work } = await setUp();
  const work = await Work.get(6);
  expect(['title', 'kee', 'year'].map((name) => asString(work, name, 'None'))).toEqual(['None', 'None', '0']);
});

test.each(['boolean', 'bit', 'smallint'])(
  'asString reads a plain %s column as one of two texts',
  async (type) => {
    const session = await open({ Order: { columns: { closed: { type } } } });
    const [yes, no] = type === 'smallint' ? [1, 0] : ['TRUE', 'FALSE'];
    await session.sql(`INSERT INTO "orders" ("closed") VALUES (${yes}), (${no}), (NULL)`);
    const orders = await session.stores.Order.find();
    expect(orders.map((order) => asString(order, 'closed', 'Closed', 'Open'))).toEqual([
      'Closed',
      'Open',
      'Open',
    ]);
  },
);
