import { UsageError } from '@x/core';
import { enumerate, enumerateMany, lookupEnum } from '@x/enum-core';
import { expect, test } from 'vitest';
import { open, refusal } from '../harness.js';

async function world(options = {}) {
  const Countries = lookupEnum(async () => (await Country.find(Country.eq('listed', 1))).reverse(), {
    name: 'country',
    key: 'code',
    label: 'title',
    ...options,
  });
  const session = await open({
    Country: { table: 'countries', columns: { code: { type: 'string' }, listed: { type: 'integer' } } },
    User: {
      macros: [enumerate('country', Countries, { nullable: true }), enumerateMany('visits', Countries)],
    },
  });
  const { Country, User } = session.stores;
  await Country.insertMany([
    { code: 'PT', title: 'Portugal', listed: 1 },
    { code: 'YU', title: 'Yugoslavia', listed: 0 },
    { code: 'NZ', title: 'New Zealand', listed: 1 },
  ]);
  const stored = async () =>
    (await session.sql('SELECT "country" FROM "users" ORDER BY "id"')).map((row) => row.country);
  return { session, Countries, Country, User, stored };
}

test("it reads its rows once, with the query's filter and order", async () => {
  const { Countries, session } = await world();
  session.log.length = 0;
  await Promise.all([Countries.load(), Countries.load()]);
  await Countries.load();
  expect(Countries.options()).toEqual([
    { value: 'NZ', label: 'New Zealand' },
    { value: 'PT', label: 'Portugal' },
  ]);
  expect([Countries.byValue(3).key, Countries.find('portugal').meta.listed]).toEqual(['NZ', 1]);
  expect(session.log).toHaveLength(1);
});

test('use before loading is a clear error, and writes nothing', async () => {
  const { User, session, stored } = await world();
  await expect(User.create({ country: 'PT' })).rejects.toThrow('country is not loaded');
  expect(() => User.model.where.country('PT')).toThrow(UsageError);
  expect(User.model.enums.country.isLoaded).toBe(false);
  expect(await stored()).toEqual([]);
  await session.sql('INSERT INTO "users" ("country") VALUES (1)');
  await expect(User.get(1)).rejects.toThrow('country is not loaded');
});

test('it backs an attribute and a set', async () => {
  const { User, stored } = await world();
  await User.model.enums.country.load();
  await User.insertMany([{ country: 'new zealand', visits: ['pt', 3] }, { country: 1 }, {}]);
  expect(await stored()).toEqual([3, 1, null]);
  const user = await User.get(1);
  expect([user.country, user.countryLabel, user.countryValue]).toEqual(['NZ', 'New Zealand', 3]);
  expect(user.visitsLabels).toEqual(['New Zealand', 'Portugal']);
  const { where } = User.model;
  expect(await User.ids(where.notCountry('NZ'))).toEqual([2, 3]);
  expect(await User.ids(where.visitsAllOf('PT', 'NZ'))).toEqual([1]);
  expect(await User.ids(User.eq('country', 'PT'))).toEqual([2]);
  expect((await refusal(User.create({ country: 'YU' }))).issues).toMatchObject([{ code: 'not-one-of' }]);
});

test('a refresh makes new rows usable, with no CHECK in the way', async () => {
  const { Countries, Country, User, stored } = await world();
  await Countries.load();
  await Country.create({ code: 'PE', title: 'Peru', listed: 1 });
  await refusal(User.create({ country: 'PE' }));
  await Countries.refresh();
  await User.create({ country: 'PE', visits: ['PE'] });
  expect([await stored(), User.model.enums.country.first.key]).toEqual([[4], 'PE']);
});

test('a failed refresh keeps the old members', async () => {
  const { Countries, User, session } = await world();
  await Countries.load();
  await session.sql('DROP TABLE "countries"');
  await expect(Countries.refresh()).rejects.toThrow();
  expect((await User.create({ country: 'PT' })).countryLabel).toBe('Portugal');
});

test('records that were read before a rename or a removal can still be saved', async () => {
  const { Countries, User, session, stored } = await world();
  await Countries.load();
  await User.insertMany([{ country: 'PT' }, { country: 'NZ' }]);
  const users = await User.find();
  await session.sql(`UPDATE "countries" SET "code" = 'PRT' WHERE "id" = 1`);
  await session.sql('DELETE FROM "countries" WHERE "id" = 3');
  await Countries.refresh();
  for (const user of users) await User.save(Object.assign(user, { title: 'edited' }));
  expect(await stored()).toEqual([1, 3]);
  expect((await User.find()).map(({ country }) => country)).toEqual(['PRT', 3]);
  expect(await User.audit()).toEqual([{ attribute: 'country', value: 3, count: 1 }]);
});

test('a retired row still loads, and cannot be assigned', async () => {
  const { Countries, User, session } = await world({ retired: (row) => row.code === 'NZ' });
  await Countries.load();
  await session.sql('INSERT INTO "users" ("country") VALUES (3)');
  expect((await User.get(1)).countryLabel).toBe('New Zealand');
  expect((await refusal(User.create({ country: 'NZ' }))).issues).toMatchObject([{ code: 'retired' }]);
});

test.each([
  ['string', 'code', 'PT'],
  ['bigint', (row) => 2n ** 40n + BigInt(row.id), '1099511627777'],
  ['uuid', (row) => `00000000-0000-4000-8000-00000000000${row.id}`, '00000000-0000-4000-8000-000000000001'],
])('its values can be of the type %s', async (type, value, expected) => {
  const { Countries, User, stored } = await world({ type, value, key: 'title' });
  await Countries.load();
  await User.create({ country: 'portugal', visits: ['Portugal'] });
  expect((await stored()).map(String)).toEqual([expected]);
  const [user] = await User.find(User.model.where.country('Portugal'));
  expect([user.country, user.visits]).toEqual(['Portugal', ['Portugal']]);
});
