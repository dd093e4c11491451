import { enumerateMany } from '@x/enum-core';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { open, target } from '../harness.js';

const keys = Array.from({ length: 20 }, (_, at) => `r${at}`);
const named = Object.fromEntries(keys.map((key) => [key, key.toUpperCase()]));
const storages = [
  ['a join table', keys, {}],
  ['a join table of text', named, {}],
  ['a bitmask', keys, { bitmask: true }],
  ...(target.dialect === 'postgres' ? [['an array', keys, { array: true }]] : []),
];

describe.each(storages)('in %s', (_name, source, options) => {
  async function setUp(rows) {
    const session = await open({ User: { macros: [enumerateMany('roles', source, options)] } });
    const { User } = session.stores;
    await User.insertMany(rows.map((roles) => ({ roles })));
    return { session, User, sets: async () => (await User.find()).map(({ roles }) => roles) };
  }

  test('a stale record restores nothing, and then holds what the row holds', async () => {
    const { User, sets } = await setUp([['r0', 'r2']]);
    const [first, second] = [await User.get(1), await User.get(1)];
    await User.save(first.removeRoles('r2').addRoles('r3'));
    await User.save(second.addRoles('r1'));
    expect([second.roles, ...(await sets())]).toEqual([1, 2].map(() => ['r0', 'r1', 'r3']));
  });

  test('a member is written even if the record shows no change', async () => {
    const { User, sets } = await setUp([['r0']]);
    const stale = await User.get(1);
    await User.change(await User.get(1), { roles: ['r1'] });
    await User.save(stale.addRoles('r0').removeRoles('r1'));
    expect(await sets()).toEqual([['r0']]);
  });

  test('a whole list replaces, before or after a delta, and a written delta is not written again', async () => {
    const { User, sets } = await setUp([[], [], []]);
    const [before, after, done] = await User.find();
    await User.save(done.addRoles('r0'));
    for (const user of await User.find()) await User.change(user, { roles: ['r9'] });
    await User.save(Object.assign(before, { roles: ['r0'] }).addRoles('r1'));
    await User.save(Object.assign(after.addRoles('r1'), { roles: ['r1'] }));
    await User.save(done.addRoles('r1'));
    expect(await sets()).toEqual([['r0', 'r1'], ['r1'], ['r1', 'r9']]);
  });

  test.runIf(target.orm !== 'sequelize' && (options.bitmask || options.array))(
    'an upsert of a stale record restores nothing',
    async () => {
      const { User, sets } = await setUp([['r0']]);
      const stale = await User.get(1);
      await User.change(await User.get(1), { roles: ['r2'] });
      await User.upsert(stale.addRoles('r1'));
      expect(await sets()).toEqual([['r1', 'r2']]);
    },
  );

  test.runIf(target.orm === 'typeorm')(
    'a spread of a stale record restores nothing, and gives another row its whole list',
    async () => {
      const { User, sets } = await setUp([['r0'], ['r9']]);
      const stale = await User.get(1);
      await User.change(await User.get(1), { roles: ['r2'] });
      await User.save({ ...stale.addRoles('r1'), title: 'a' });
      await User.save({ ...stale, id: 2 });
      expect(await sets()).toEqual([
        ['r1', 'r2'],
        ['r0', 'r1'],
      ]);
    },
  );

  test('parallel writes in one transaction leave one of their lists', async () => {
    const { session, User, sets } = await setUp([[]]);
    const copies = [await User.get(1), await User.get(1)];
    await session.transaction((stores) =>
      Promise.all(copies.map((user, at) => stores.User.change(user, { roles: [keys[at]] }))),
    );
    expect([['r0'], ['r1']]).toContainEqual((await sets())[0]);
  });

  test('of parallel callers with one condition, one wins', async () => {
    const { User } = await setUp([[]]);
    const user = await User.get(1);
    const take = () => User.change(user, { roles: ['r0'] }, { when: User.model.where.rolesNoneOf('r0') });
    // PGlite mixes up its connections' transactions.
    const results = await Promise.all(
      Array.from({ length: target.dialect === 'postgres' && !target.concurrent ? 1 : 8 }, take),
    );
    expect(results.filter(Boolean)).toHaveLength(1);
  });

  test('stale records agree with a simple model, for random edits', async () => {
    const { User } = await setUp([[]]);
    const edit = fc.tuple(
      fc.nat(2),
      fc.constantFrom('addRoles', 'removeRoles'),
      fc.subarray(keys.slice(0, 4)),
    );
    const copies = [await User.get(1), await User.get(1), await User.get(1)];
    let expected = [];
    for (const [at, method, items] of fc.sample(edit, { seed: 13, numRuns: 30 })) {
      await User.save(copies[at][method](...items));
      expected = keys.filter((key) => (items.includes(key) ? method === 'addRoles' : expected.includes(key)));
      expect([copies[at].roles, (await User.get(1)).roles]).toEqual([expected, expected]);
    }
  });

  describe.runIf(target.concurrent || (target.dialect === 'sqlite' && target.orm !== 'typeorm'))(
    '20 parallel writers',
    () => {
      const evens = keys.filter((_key, at) => at % 2 === 0);
      const odds = keys.filter((_key, at) => at % 2 === 1);

      test('on one owner each get their member in or out', async () => {
        const { User, sets } = await setUp([evens]);
        const copies = [];
        for (const _ of keys) copies.push(await User.get(1));
        await Promise.all(
          copies.map((user, at) => User.save(at % 2 ? user.addRoles(keys[at]) : user.removeRoles(keys[at]))),
        );
        expect(await sets()).toEqual([odds]);
      });

      const writers = {
        add: (User, user, key) =>
          User.save(user.addRoles(key).removeRoles(...keys.filter((each) => each !== key))),
        replace: (User, user, key) => User.save(Object.assign(user, { roles: [key] })),
        change: (User, user, key) => User.change(user, { roles: [key] }),
        'change with a condition': (User, user, key) =>
          User.change(user, { title: key, roles: [key] }, { when: User.model.where.rolesNoneOf(key) }),
      };

      test.each(Object.keys(writers))('on different owners all %s', async (name) => {
        const { User, sets } = await setUp(keys.map(() => []));
        for (const round of [0, 1, 2]) {
          const keyFor = (at) => keys[(at + round) % keys.length];
          await Promise.all((await User.find()).map((user, at) => writers[name](User, user, keyFor(at))));
          expect(await sets()).toEqual(keys.map((_key, at) => [keyFor(at)]));
        }
      });

      test.runIf(target.orm !== 'drizzle')('in bulk updates with one condition write once', async () => {
        const { User, sets } = await setUp([[]]);
        const seen = new Set();
        const take = async (key) => {
          await User.updateMany({ roles: [key] }, User.model.where.rolesNoneOf(...keys));
          seen.add(String(await sets()));
        };
        await Promise.all(keys.map(take));
        expect(seen.size).toBe(1);
      });

      test('all insert', async () => {
        const { User } = await setUp([[]]);
        await Promise.all(keys.map((title, at) => User.create({ title, roles: at % 2 ? [title] : [] })));
        const users = (await User.find()).slice(1);
        expect(users.map(({ roles }) => roles)).toEqual(
          users.map(({ title }) => (odds.includes(title) ? [title] : [])),
        );
      });
    },
  );

  describe.runIf(target.concurrent)('in a transaction that began before another write', () => {
    test.each([
      ['a whole list', (user) => Object.assign(user, { roles: ['r0', 'r2'] }), ['r0', 'r2']],
      ['a delta', (user) => user.addRoles('r0', 'r3').removeRoles('r1', 'r4'), ['r0', 'r3']],
    ])('%s holds', async (_kind, edit, expected) => {
      const { session, User, sets } = await setUp([['r0', 'r4']]);
      await session.transaction(async (stores) => {
        const user = await stores.User.get(1);
        await User.change(await User.get(1), { roles: ['r1', 'r3'] });
        await stores.User.save(edit(user));
      });
      expect(await sets()).toEqual([expected]);
    });

    test.runIf(target.orm !== 'drizzle')('a locking read sees that write', async () => {
      const { session, User } = await setUp([['r0']]);
      const reads = {
        typeorm: (manager, lock) =>
          manager.findOne(User.model, { where: { id: 1 }, lock: lock && { mode: 'pessimistic_write' } }),
        sequelize: (transaction, lock) => User.model.findByPk(1, { transaction, lock }),
      };
      const waiting = [];
      await session.native.transaction(async (first) => {
        const user = await reads[target.orm](first, true);
        waiting.push(
          session.native.transaction(
            async (second) => (await reads[target.orm](second)) && reads[target.orm](second, true),
          ),
        );
        await new Promise((resolve) => setTimeout(resolve, 100));
        user.addRoles('r1');
        await (target.orm === 'typeorm' ? first.save(user) : user.save({ transaction: first }));
      });
      expect((await waiting[0]).roles).toEqual(['r0', 'r1']);
    });

    test("change's condition sees that write", async () => {
      const { session, User } = await setUp([['r0']]);
      const take = (Store, user, key) =>
        Store.change(user, { roles: [key] }, { when: User.model.where.rolesAnyOf('r0') });
      await session.transaction(async (stores) => {
        const user = await stores.User.get(1);
        expect([await take(User, await User.get(1), 'r1'), await take(stores.User, user, 'r2')]).toEqual([
          true,
          false,
        ]);
      });
    });
  });
});
