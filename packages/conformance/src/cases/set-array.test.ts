import { DefinitionError } from '@x/core';
import { enumerateMany } from '@x/enum-core';
import { describe, expect, test } from 'vitest';
import { emptyDatabase, join, open, target } from '../harness.js';

const numbers = { reader: 0, editor: 1, admin: 2 };
const words = { reader: 'read only', editor: `e"d\\i,t;o'r`, admin: 'NULL' };

test.runIf(target.dialect !== 'postgres')('other databases refuse an array', async () => {
  const opening = open({ User: { macros: [enumerateMany('roles', numbers, { array: true })] } });
  await expect(opening).rejects.toThrow(DefinitionError);
  await expect(opening).rejects.toThrow('only PostgreSQL has arrays');
});

describe.runIf(target.dialect === 'postgres')('an array', () => {
  const textOf = async (session) =>
    (await session.sql('SELECT CAST("roles" AS text[]) AS "all" FROM "users" ORDER BY "id"')).map(
      ({ all }) => all,
    );

  test.each([numbers, words, { reader: 'r', editor: 'e', admin: 'a' }])(
    'has a default and a CHECK, and works in upserts',
    async (source) => {
      const models = {
        User: { macros: [enumerateMany('roles', source, { array: true, default: ['editor'] })] },
      };
      const session = await open(models);
      const { User } = session.stores;
      await session.sql(`INSERT INTO "users" ("title") VALUES ('raw')`);
      await User.upsert({ id: 2, roles: ['reader'] });
      await User.upsert([{ id: 2, roles: ['Admin', 'editor'] }]);
      expect(await textOf(session)).toEqual(
        [[source.editor], [source.editor, source.admin]].map((list) => list.map(String)),
      );
      expect(await User.ids(User.model.where.hasAdmin())).toEqual([2]);
      await expect(session.sql(`UPDATE "users" SET "roles" = '{9}'`)).rejects.toThrow();
      if (target.orm !== 'sequelize')
        expect((await join(session.database, models, { before: models })).migration).toEqual([]);
    },
  );

  describe.each([
    ['text', { reader: 'r', editor: 'e', admin: 'a' }, 'x'],
    ['varchar(9)', { reader: 'r', editor: 'e', admin: 'a' }, 'x'],
    ['integer', numbers, 9],
    ['smallint', numbers, 9],
    ['role', { reader: 'r', editor: 'e', admin: 'a' }, 'x'],
  ])('of %s in an old table', (type, source, unknown) => {
    async function setUp() {
      const macros = [enumerateMany('roles', source, { array: true })];
      const columns = { roles: { type: { of: type === 'role' ? ['r', 'e', 'a', 'x'] : type } } };
      const session = await join(await emptyDatabase(), { User: { macros, columns } }, { create: false });
      // Sequelize names an enum's type after its table and column.
      const name = type === 'role' ? 'enum_users_roles' : type;
      await session.sql(`CREATE TYPE enum_users_roles AS ENUM ('r', 'e', 'a', 'x')`);
      await session.sql(`CREATE TABLE "users" ("id" serial PRIMARY KEY, "title" text, "roles" ${name}[])`);
      await session.sql(
        `INSERT INTO "users" ("roles") VALUES ('{${unknown},${source.admin},${source.reader}}'), (NULL)`,
      );
      return { session, ...session.stores, where: session.stores.User.model.where };
    }

    test('loads, and its scopes split the table', async () => {
      const { User, where } = await setUp();
      expect((await User.find()).map(({ roles }) => roles)).toEqual([['reader', 'admin', unknown], []]);
      expect([
        await User.ids(where.rolesAllOf('admin', 'reader')),
        await User.ids(where.notHasAdmin()),
      ]).toEqual([[1], [2]]);
      expect(await User.audit()).toEqual([{ attribute: 'roles', value: unknown, count: 1 }]);
    });

    test('keeps an unknown value through every write', async () => {
      const { User } = await setUp();
      const user = await User.get(1);
      const writes = [
        [() => User.save(user.removeRoles('admin').addRoles('editor')), ['reader', 'editor']],
        [() => User.change(user, { roles: [] }), []],
        [() => User.updateMany({ roles: ['admin'] }), ['admin']],
        [() => User.upsert({ id: 1, roles: ['reader'] }), ['reader']],
      ];
      for (const [write, roles] of writes) {
        await write();
        expect((await User.get(1)).roles).toEqual([...roles, unknown]);
      }
      await User.insertMany([{ roles: ['editor'] }]);
      expect([(await User.create({ roles: ['admin'] })).roles, (await User.get(3)).roles]).toEqual([
        ['admin'],
        ['editor'],
      ]);
    });
  });

  test('of text is refused for an enum of numbers', async () => {
    const User = {
      macros: [enumerateMany('roles', numbers, { array: true })],
      columns: { roles: { type: { of: 'text' } } },
    };
    await expect(open({ User })).rejects.toThrow('the text that is stored');
  });

  test('keeps an unknown value that looks like a key', async () => {
    const session = await open({
      User: { macros: [enumerateMany('roles', { reader: 'r', admin: 'a' }, { array: true, check: false })] },
    });
    const { User } = session.stores;
    await session.sql(`INSERT INTO "users" ("roles") VALUES ('{admin}')`);
    await User.save((await User.get(1)).addRoles('reader'));
    expect([await textOf(session), (await User.get(1)).hasAdmin]).toEqual([[['r', 'admin']], false]);
  });

  test('is stored in one order, however it was reached, and `$` stays text', async () => {
    const macros = [enumerateMany('roles', { reader: '$$$', admin: '$1' }, { array: true })];
    const session = await open({ User: { macros } });
    const { User } = session.stores;
    await User.save((await User.create({ roles: ['reader'] })).addRoles('admin'));
    expect(await textOf(session)).toEqual([['$$$', '$1']]);
    await User.upsert({ id: 1, roles: ['admin'] });
    expect(await textOf(session)).toEqual([['$1']]);
  });

  test('its scopes can use a GIN index', async () => {
    const session = await open({ User: { macros: [enumerateMany('roles', numbers, { array: true })] } });
    await session.sql('CREATE INDEX by_roles ON "users" USING gin ("roles")');
    const { User } = session.stores;
    await User.ids(User.model.where.rolesAnyOf('editor', 'admin'));
    const [, condition] = /WHERE (.*?) ORDER BY/i.exec(session.log.at(-1));
    await session.sql(`INSERT INTO "users" ("roles") SELECT '{0}' FROM generate_series(1, 20000)`);
    await session.sql('VACUUM ANALYZE "users"');
    const [alias] = /"\w+"(?=\.)/.exec(condition);
    const plan = await session.sql(
      `EXPLAIN SELECT 1 FROM "users" AS ${alias} WHERE ${condition.replace('$1', "'{1,2}'")}`,
    );
    expect(JSON.stringify(plan)).toContain('by_roles');
  });
});
