import { enumerateMany } from '@x/enum-core';
import { eq, getTableName, sql } from 'drizzle-orm';
import { Cache } from 'drizzle-orm/cache/core';
import { drizzle as d1 } from 'drizzle-orm/d1';
import { customType as mysqlType } from 'drizzle-orm/mysql-core';
import { customType as pgType } from 'drizzle-orm/pg-core';
import { customType as sqliteType } from 'drizzle-orm/sqlite-core';
import { describe, expect, onTestFinished, test } from 'vitest';
import { connect, otherDriver } from '../drivers/drizzle-connect.js';
import { adapters, kits } from '../drivers/drizzle-schema.js';
import { generateMigration, isVersionOne } from '../drivers/drizzle-version.js';
import { emptyDatabase, target } from '../harness.js';

const { dialect } = target;
const { columns, joinTable, withMacros } = adapters[dialect];
const kit = kits[dialect];
const roles = enumerateMany('roles', ['reader', 'admin']);

function define(id = kit.id(), macros = [roles]) {
  const users = kit.table('users', { id, ...columns(macros) });
  const migration = generateMigration(dialect, {}, { users, userRoles: joinTable(macros, users, 'roles') });
  return { users, migration, User: withMacros(macros, users) };
}

async function setUp(id, options) {
  const { db, run, close } = connect(await emptyDatabase(), options);
  onTestFinished(close);
  const { users, migration, User } = define(id);
  for (const statement of await migration) await run(statement);
  const sets = async () =>
    (await User.load(db, await db.select().from(users).orderBy(users.id))).map((user) => user.roles);
  return { db, users, User, sets };
}

test('sets find their owners through the mapper of the key', async () => {
  // Each owner's key is the stored key of its neighbour.
  const shifted = { postgres: pgType, mysql: mysqlType, sqlite: sqliteType }[dialect]({
    dataType: () => 'integer',
    toDriver: (id) => id + 1,
    fromDriver: (id) => id - 1,
  });
  const { db, users, User, sets } = await setUp(shifted('id').primaryKey());
  const [first] = await User.insert(db, [
    { id: 1, roles: ['admin'] },
    { id: 2, roles: ['reader'] },
    { id: 3 },
  ]);
  await User.save(db, first.addRoles('reader'));
  expect(await sets()).toEqual([['reader', 'admin'], ['reader'], []]);
  const userRoles = joinTable([roles], users, 'roles');
  expect(await db.select().from(userRoles).where(eq(userRoles.ownerId, 2))).toEqual([
    { ownerId: 2, value: 0 },
  ]);
});

test.runIf(otherDriver !== 'better-sqlite3')(
  "a write of a set invalidates Drizzle's cache, and takes no answer from it",
  async () => {
    class MapCache extends Cache {
      entries = new Map();
      strategy = () => 'all';
      get = async (key) => this.entries.get(key)?.rows;
      put = async (key, rows, tables) => void this.entries.set(key, { rows, tables });
      onMutate = async ({ tables }) => {
        const names = [tables ?? []]
          .flat()
          .map((table) => (typeof table === 'string' ? table : getTableName(table)));
        for (const [key, entry] of this.entries)
          if (entry.tables.some((name) => names.includes(name))) this.entries.delete(key);
      };
    }
    const { db, users, User } = await setUp(undefined, { cache: new MapCache() });
    const user = await User.insert(db, { roles: ['admin'] });
    const admins = async () => (await db.select().from(users).where(User.where.hasAdmin())).length;
    const demote = () => User.change(db, user, { roles: [] }, { when: User.where.hasAdmin() });
    expect([await admins(), await demote(), await demote(), await admins()]).toEqual([1, true, false, 0]);
  },
);

test.runIf(otherDriver === 'better-sqlite3')(
  'with foreign keys off, a new row does not inherit the set of a deleted one',
  async () => {
    const { db, users, User, sets } = await setUp();
    db.run(sql`PRAGMA foreign_keys = OFF`);
    await User.insert(db, { id: 1, roles: ['admin'] });
    await db.delete(users);
    await User.insert(db, { id: 1 });
    expect(await sets()).toEqual([[]]);
  },
);

describe.runIf(dialect === 'sqlite' && !otherDriver && !isVersionOne)('on D1', () => {
  async function onD1() {
    const { Miniflare } = await import('miniflare');
    const script = 'export default { fetch: () => new Response() }';
    const local = new Miniflare({ cf: false, host: '127.0.0.1', modules: true, script, d1Databases: ['DB'] });
    onTestFinished(() => local.dispose());
    return d1(await local.getD1Database('DB'));
  }

  test('a model with a join table loads any number of rows, and writes all but members', async () => {
    const db = await onD1();
    const { users, migration, User } = define();
    for (const statement of await migration) await db.run(sql.raw(statement));
    await db.run(
      sql`WITH RECURSIVE n(id) AS (SELECT 1 UNION SELECT id + 1 FROM n WHERE id < 250) INSERT INTO users SELECT id FROM n`,
    );
    await db.run(sql`INSERT INTO user_roles SELECT id, 1 FROM users`);
    expect((await User.insert(db, {})).roles).toEqual([]);
    await expect(User.insert(db, { roles: ['admin'] })).rejects.toThrow('keep a set in a bitmask');
    const found = await User.load(db, await db.select().from(users));
    expect([found.length, found.filter((user) => user.hasAdmin).length]).toEqual([251, 250]);
  });

  test('a bitmask takes deltas', async () => {
    const db = await onD1();
    const macros = [enumerateMany('roles', ['reader', 'admin'], { bitmask: true })];
    const User = withMacros(macros, kit.table('users', { id: kit.id(), ...columns(macros) }));
    await db.run(sql`CREATE TABLE users (id integer PRIMARY KEY, roles integer NOT NULL)`);
    const user = await User.insert(db, { roles: ['admin'] });
    await db.run(sql`UPDATE users SET roles = 0`);
    expect((await User.save(db, user.addRoles('reader'))).roles).toEqual(['reader']);
  });
});

test('load refuses rows with no key, and keeps an edit', async () => {
  const { db, User } = await setUp();
  const user = (await User.insert(db, {})).addRoles('admin');
  await expect(User.load(db, [{}])).rejects.toThrow('select that too');
  expect(() => User.wrap({}).hasAdmin).toThrow('was not loaded');
  expect(await User.load(db, [user, null])).toMatchObject([{ roles: ['admin'] }, null]);
});

test("a condition on a join table's own column takes keys", async () => {
  const { db, users, User } = await setUp();
  await User.insert(db, [{ roles: ['reader'] }, { roles: ['admin'] }]);
  const userRoles = joinTable([roles], users, 'roles');
  expect(await db.select().from(userRoles).where(eq(userRoles.value, 'admin'))).toEqual([
    { ownerId: 2, value: 1 },
  ]);
});
