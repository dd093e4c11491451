import { booleanize } from '@x/booleanize';
import { alias, asString, classify, collect, computed, delegate, rank, sentence } from '@x/virtuals';
import { expect, test } from 'vitest';
import { open } from '../harness.js';

const integer = { type: 'integer' };
const string = { type: 'string' };
const titles = (records) => records.map(({ title }) => title);
const sorted = (records) => titles(records).sort();
const sum = (numbers) => numbers.reduce((total, number) => total + number, 0);
const byId = (records) => [...records].sort((a, b) => a.id - b.id);

const periods = [
  ['Baroque', { year: { min: 1650, max: 1750 }, country: ['DE', 'FR', 'IT'] }],
  ['Classical', { year: { min: 1751, max: 1810 }, country: ['AT', 'DE'] }],
  ['Romantic', { year: { min: 1811, max: 1900 } }],
];

function centuryOf({ year }) {
  const century = Math.ceil(year / 100);
  const ending = { one: 'st', two: 'nd', few: 'rd' }[
    new Intl.PluralRules('en', { type: 'ordinal' }).select(century)
  ];
  return year === null ? null : `${century}${ending ?? 'th'} century`;
}

function fullTitle({ title, key, opus, instruments }) {
  const players = sentence(instruments?.split(',') ?? [], { order: ['violin', 'viola', 'cello', 'piano'] });
  return [key ? `${title} in ${key}` : title, opus && `op. ${opus}`, players && `for ${players}`]
    .filter(Boolean)
    .join(', ');
}

const models = {
  Composer: {
    columns: { country: string },
    relations: { works: { hasMany: 'Work', foreignKey: 'composerId' } },
    macros: [collect('publishers', 'works.editions.publisher')],
  },
  Publisher: {},
  Work: {
    columns: { kee: string, opus: string, instruments: string, year: integer, composerId: integer },
    relations: {
      composer: { belongsTo: 'Composer', foreignKey: 'composerId' },
      editions: { hasMany: 'Edition', foreignKey: 'workId' },
    },
    macros: [
      alias('key', 'kee'),
      delegate('country', 'composer.country'),
      collect('publishers', 'editions.publisher'),
      collect('customers', 'editions.orders.customer'),
      computed('fullTitle', fullTitle),
      computed('period', (work) => classify(work, periods, centuryOf)),
    ],
  },
  Edition: {
    columns: { description: string, cents: integer, workId: integer, publisherId: integer },
    relations: {
      work: { belongsTo: 'Work', foreignKey: 'workId' },
      publisher: { belongsTo: 'Publisher', foreignKey: 'publisherId' },
      orders: { hasMany: 'Order', foreignKey: 'editionId' },
    },
  },
  Customer: {
    relations: { orders: { hasMany: 'Order', foreignKey: 'customerId' } },
    macros: [
      collect('openOrders', 'orders', { filter: (order) => !order.closed }),
      collect('worksOnOrder', 'openOrders.edition.work'),
      computed('favouriteComposers', ({ orders }) => rank(byId(orders).map((order) => order.composer))),
      computed('copiesOrdered', ({ orders }) => sum(orders.map((order) => order.copies))),
      computed('balance', ({ openOrders }) => sum(openOrders.map((order) => order.cents))),
    ],
  },
  Order: {
    columns: { copies: integer, editionId: integer, customerId: integer },
    relations: {
      edition: { belongsTo: 'Edition', foreignKey: 'editionId' },
      customer: { belongsTo: 'Customer', foreignKey: 'customerId' },
    },
    macros: [
      booleanize('closed', { default: false }),
      delegate('work', 'edition.work'),
      delegate('composer', 'edition.work.composer'),
      computed('cents', (order) => order.copies * order.edition.cents),
    ],
  },
};

async function openShop() {
  const session = await open(models);
  const { Composer, Publisher, Work, Edition, Customer, Order } = session.stores;
  await Composer.insertMany([
    { title: 'Brahms', country: 'DE' },
    { title: 'Vivaldi', country: 'IT' },
    { title: 'Purcell', country: 'GB' },
  ]);
  await Publisher.insertMany([{ title: 'Lark' }, { title: 'Wren' }, { title: 'Finch' }]);
  await Work.insertMany([
    { title: 'Sonata', key: 'F Major', opus: '99', instruments: 'piano,cello', year: 1886, composerId: 1 },
    { title: 'Trio', opus: '8', instruments: 'piano,cello,violin', year: 1854, composerId: 1 },
    { title: 'Concerto', key: 'E Major', year: 1725, composerId: 2 },
    { title: 'Fantasia', instruments: 'viola', year: 1680, composerId: 3 },
    { title: 'Air' },
  ]);
  await Edition.insertMany([
    { workId: 1, publisherId: 1, cents: 2000, description: 'Urtext' },
    { workId: 1, publisherId: 1, cents: 900, description: '' },
    { workId: 1, publisherId: 2, cents: 1500 },
    { workId: 2, publisherId: 2, cents: 3000 },
    { workId: 3, publisherId: 3, cents: 1200 },
    { workId: 4, publisherId: 3, cents: 0 },
  ]);
  await Customer.insertMany([{ title: 'School' }, { title: 'Quartet' }, { title: 'Browser' }]);
  await Order.insertMany([
    { customerId: 1, editionId: 5, copies: 10, closed: true },
    { customerId: 1, editionId: 1, copies: 2 },
    { customerId: 1, editionId: 3, copies: 1 },
    { customerId: 1, editionId: 6, copies: 3 },
    { customerId: 2, editionId: 1, copies: 1 },
    { customerId: 2, editionId: 4, copies: 4, closed: true },
  ]);
  const customer = (id) => Customer.get(id, { with: ['orders.edition.work.composer'] });
  return { session, customer, ...session.stores };
}

test("a work's publishers, country and customers", async () => {
  const { Work } = await openShop();
  const works = await Work.find(Work.in('id', [1, 5]), {
    with: ['composer', 'editions.publisher', 'editions.orders.customer'],
  });
  expect(works.map((work) => [sorted(work.publishers), work.country, sorted(work.customers)])).toEqual([
    [['Lark', 'Wren'], 'DE', ['Quartet', 'School']],
    [[], null, []],
  ]);
});

test("a composer's publishers, through works and editions", async () => {
  const { Composer } = await openShop();
  const composers = await Composer.find(undefined, { with: ['works.editions.publisher'] });
  expect(composers.map(({ publishers }) => sorted(publishers))).toEqual([
    ['Lark', 'Wren'],
    ['Finch'],
    ['Finch'],
  ]);
});

test("a customer's open orders, works on order, favourite composers, copies and balance", async () => {
  const { customer } = await openShop();
  const school = await customer(1);
  expect(byId(school.openOrders).map(({ id }) => id)).toEqual([2, 3, 4]);
  expect(sorted(school.worksOnOrder)).toEqual(['Fantasia', 'Sonata']);
  expect(titles(school.favouriteComposers)).toEqual(['Brahms', 'Purcell', 'Vivaldi']);
  expect([school.copiesOrdered, school.balance]).toEqual([16, 5500]);
  const browser = await customer(3);
  expect([browser.worksOnOrder, browser.favouriteComposers, browser.balance]).toEqual([[], [], 0]);
});

test('a balance over orders that were not loaded is an error, and not zero', async () => {
  const { Customer } = await openShop();
  const school = await Customer.get(1);
  expect(() => school.balance).toThrow('"orders" was not loaded');
});

test("checkout is one bulk update, of that customer's orders alone", async () => {
  const { session, customer, Order } = await openShop();
  session.log.length = 0;
  await Order.updateMany(
    { closed: true },
    Order.and(Order.eq('customerId', 1), Order.model.where.notClosed()),
  );
  expect(session.log.filter((statement) => /\b(select|update)\b/i.test(statement))).toHaveLength(1);
  const [school, quartet] = [await customer(1), await customer(2)];
  expect([school.openOrders, school.balance, school.copiesOrdered, quartet.balance]).toEqual([
    [],
    0,
    16,
    2000,
  ]);
  expect(byId(quartet.orders).map((order) => asString(order, 'closed', 'Closed', 'Open'))).toEqual([
    'Open',
    'Closed',
  ]);
});

test('sales rankings, by orders and by copies', async () => {
  const { Order } = await openShop();
  const orders = await Order.find(undefined, { with: ['edition.work.composer'] });
  const copies = orders.flatMap((order) => Array(order.copies).fill(order));
  expect(titles(rank(orders.map(({ work }) => work)))).toEqual(['Sonata', 'Trio', 'Fantasia', 'Concerto']);
  expect(titles(rank(copies.map(({ work }) => work)))).toEqual(['Concerto', 'Trio', 'Sonata', 'Fantasia']);
  expect(titles(rank(copies.map(({ composer }) => composer)))).toEqual(['Vivaldi', 'Brahms', 'Purcell']);
});

test('a title leaves its missing parts out', async () => {
  const { Work } = await openShop();
  expect((await Work.find()).map((work) => work.fullTitle)).toEqual([
    'Sonata in F Major, op. 99, for cello and piano',
    'Trio, op. 8, for violin, cello, and piano',
    'Concerto in E Major',
    'Fantasia, for viola',
    'Air',
  ]);
});

test("a work's period comes from its year and country, or else is its century", async () => {
  const { Work } = await openShop();
  const works = await Work.find(undefined, { with: ['composer'] });
  expect(works.map((work) => work.period)).toEqual(['Romantic', 'Romantic', 'Baroque', '17th century', null]);
});

test("an edition's description and price as text", async () => {
  const { Edition } = await openShop();
  const editions = await Edition.find(Edition.in('id', [1, 2, 6]));
  expect(
    editions.map((edition) => [
      asString(edition, 'description', 'No description'),
      asString(edition, 'cents', 'Ask'),
    ]),
  ).toEqual([
    ['Urtext', '2000'],
    ['No description', '900'],
    ['No description', '0'],
  ]);
});
