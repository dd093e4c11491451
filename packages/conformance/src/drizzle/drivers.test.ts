import { createClient } from '@libsql/client';
import { enumerate, enumerateMany } from '@x/enum-core';
import { password } from '@x/virtuals/password';
import { workflowStamps } from '@x/workflow-stamps';
import { withReplicas as mysqlReplicas } from 'drizzle-orm/mysql-core';
import { drizzle as mysql2 } from 'drizzle-orm/mysql2';
import { drizzle as nodePostgres } from 'drizzle-orm/node-postgres';
import { withReplicas as pgReplicas } from 'drizzle-orm/pg-core';
import { drizzle as pgProxy } from 'drizzle-orm/pg-proxy';
import { withReplicas as sqliteReplicas } from 'drizzle-orm/sqlite-core';
import { drizzle as sqliteProxy } from 'drizzle-orm/sqlite-proxy';
import mysql from 'mysql2/promise';
import pg from 'pg';
import { describe, expect, onTestFinished, test } from 'vitest';
import { otherDriver } from '../drivers/drizzle-connect.js';
import { adapters, kits } from '../drivers/drizzle-schema.js';
import { isVersionOne } from '../drivers/drizzle-version.js';
import { open, target } from '../harness.js';
import { Status } from '../project-macros.js';

const { dialect } = target;
const status = enumerate('status', Status, { default: 'draft', check: false });
const macros = [
  status,
  enumerateMany('roles', ['reader', 'admin']),
  workflowStamps(['approved']),
  password({ nullable: true }),
];

async function setUp() {
  const session = await open({ User: { macros }, Note: {} });
  return {
    session,
    db: session.native,
    User: session.stores.User.model,
    users: session.stores.User,
    notes: session.stores.Note,
  };
}

test('under withReplicas, a write is read back from the primary', async () => {
  const { db: primary, User } = await setUp();
  // A database that never gets the rows stands for a replica that lags.
  const { db: replica } = await setUp();
  const db = { postgres: pgReplicas, mysql: mysqlReplicas, sqlite: sqliteReplicas }[dialect](primary, [
    replica,
  ]);
  const user = await User.insert(db, { roles: ['admin'] });
  expect(await User.change(db, user, { approvedById: 7, roles: [] })).toBe(true);
  expect(user).toMatchObject({ id: 1, approvedById: 7, approvedAt: expect.any(Date), roles: [] });
});

describe.runIf(otherDriver === 'better-sqlite3')('a synchronous driver', () => {
  test('writes inside its transaction, and so rolls back with it', async () => {
    const { db, User, users } = await setUp();
    const user = await User.insert(db, { roles: ['reader'] });
    const work = (tx) => {
      User.insert(tx, { roles: ['admin'] });
      User.change(tx, user, { roles: ['admin'] });
      tx.rollback();
    };
    expect(() => db.transaction(work)).toThrow('Rollback');
    expect(await users.find()).toMatchObject([{ roles: ['reader'] }]);
  });

  test('throws at once in a transaction, for bad input and for slow work', async () => {
    const { db, User, users } = await setUp();
    expect(() => db.transaction((tx) => void User.insert(tx, { status: 'junk' }))).toThrow('not one of');
    expect(() => db.transaction((tx) => void User.insert(tx, { password: 'secret' }))).toThrow(
      'await forInsert',
    );
    expect(await users.find()).toEqual([]);
  });

  test('does the same when it is given the database inside its transaction', async () => {
    const { db, User, users } = await setUp();
    expect(() => db.transaction(() => [1, 1].map((id) => User.insert(db, { id })).length)).toThrow('UNIQUE');
    const [late] = db.transaction(() => [User.insert(db, { password: 'secret' })]);
    await expect(late).rejects.toThrow('The transaction ended');
    expect(await users.find()).toEqual([]);
  });

  test("undoes no other code's write when its own fails", async () => {
    const { db, User, notes } = await setUp();
    await User.insert(db, { id: 1 });
    const writeNotes = async () => {
      for (const _ of Array(10)) await notes.insertMany([{}]);
    };
    const results = await Promise.allSettled([User.insert(db, { id: 1, roles: ['admin'] }), writeNotes()]);
    expect([results[0].status, (await notes.ids()).length]).toEqual(['rejected', 10]);
  });
});

describe.runIf(dialect !== 'mysql' && !isVersionOne)('a proxy driver', () => {
  async function proxyTo({ url }) {
    if (dialect === 'sqlite') {
      const client = createClient({ url: `file:${url}` });
      onTestFinished(() => client.close());
      return sqliteProxy(async (sql, args, method) => {
        const rows = (await client.execute({ sql, args })).rows.map((row) => Array.from(row));
        return { rows: method === 'get' ? rows[0] : rows };
      });
    }
    const client = await new pg.Client(url).connect();
    onTestFinished(() => client.end());
    return pgProxy((text, values, method) =>
      client.query({ text, values, rowMode: method === 'all' ? 'array' : undefined }),
    );
  }

  test('writes rows, and adds a CHECK', async () => {
    const { session, User } = await setUp();
    const db = await proxyTo(session.database);
    const user = await User.insert(db, { status: 'Active' });
    await User.change(db, user, { approvedById: 7 });
    expect(user).toMatchObject({ status: 'active', roles: [], approvedAt: expect.any(Date) });

    const { columns, syncChecks, withMacros } = adapters[dialect];
    const checked = [enumerate('status', Status)];
    await syncChecks(db, withMacros(checked, kits[dialect].table('users', columns(checked))));
    await expect(session.sql('UPDATE users SET status = 9')).rejects.toThrow();
  });

  test('writes a set in a transaction, or refuses it before any SQL', async () => {
    const { session, User, users } = await setUp();
    const written = User.insert(await proxyTo(session.database), { roles: ['admin'] });
    await (dialect === 'sqlite' ? written : expect(written).rejects.toThrow('no transactions'));
    expect(await users.find()).toMatchObject(dialect === 'sqlite' ? [{ roles: ['admin'] }] : []);
  });
});

test.runIf(dialect !== 'sqlite' && !otherDriver)(
  'a write joins a transaction that the app began on its one connection',
  async () => {
    const { session, User, users } = await setUp();
    const { url } = session.database;
    const client = await (dialect === 'mysql' ? mysql.createConnection(url) : new pg.Client(url).connect());
    onTestFinished(() => client.end());
    const db = (dialect === 'mysql' ? mysql2 : nodePostgres)({ client });
    await User.insert(db, { title: 'kept', roles: ['reader'] });
    await client.query('BEGIN');
    await User.insert(db, { roles: ['admin'] });
    await client.query('ROLLBACK');
    expect(await users.find()).toMatchObject([{ title: 'kept' }]);
  },
);
