import { createRequire } from 'node:module';
import { booleanize } from '@x/booleanize';
import { enumerate, enumerateMany } from '@x/enum-core';
import { stringifyTime } from '@x/stringify-time';
import { password } from '@x/virtuals/password';
import { workflowStamps } from '@x/workflow-stamps';
import { aliasedTable, eq, max, not, sql } from 'drizzle-orm';
import * as mysql from 'drizzle-orm/mysql-core';
import * as pg from 'drizzle-orm/pg-core';
import * as sqlite from 'drizzle-orm/sqlite-core';
import { expect, onTestFinished, test } from 'vitest';
import { connect, otherDriver } from '../drivers/drizzle-connect.js';
import { adapters, kits } from '../drivers/drizzle-schema.js';
import { generateMigration, isVersionOne } from '../drivers/drizzle-version.js';
import { emptyDatabase, refusal, target } from '../harness.js';
import { Status } from '../project-macros.js';

const { dialect } = target;
const { checks, columns, joinTable, syncChecks, withMacros } = adapters[dialect];
const { primaryKey } = { postgres: pg, mysql, sqlite }[dialect];
const kit = kits[dialect];
const status = enumerate('status', Status, { default: 'draft' });
const roles = enumerateMany('roles', ['reader', 'admin']);
const due = new Date('2026-12-21T15:00:00Z');

async function migrated(schema) {
  const { db, run, close } = connect(await emptyDatabase(), {});
  onTestFinished(close);
  for (const statement of await generateMigration(dialect, {}, schema)) await run(statement);
  return db;
}

async function setUp(table = kit.table, more = {}) {
  let ids = 0;
  let updates = 0;
  const userMacros = [roles, password()];
  const users = table('users', {
    id: kit
      .string('id')
      .primaryKey()
      .$defaultFn(() => `u${++ids}`),
    name: kit.string('name'),
    edits: kit.integer('edits').$onUpdate(() => ++updates),
    ...columns(userMacros),
  });
  const macros = [
    status,
    stringifyTime('dueAt'),
    workflowStamps(['approved'], { actor: () => users, idType: 'string' }),
  ];
  const projects = table('projects', { id: kit.id(), ...columns(macros) }, (built) => checks(macros, built));
  const db = await migrated({ ...more, users, projects, userRoles: joinTable(userMacros, users, 'roles') });
  const User = withMacros(userMacros, users, { name: 'User' });
  return { db, users, projects, macros, User, Project: withMacros(macros, projects, { name: 'Project' }) };
}

const user = { password: 'correct horse', roles: ['admin'] };

test('$defaultFn gives keys, and $onUpdate runs for a change of a set alone', async () => {
  const { db, users, User } = await setUp();
  const [first] = await User.insert(db, [user, { ...user, roles: ['reader'] }]);
  const before = first.edits;
  await User.change(db, first, { roles: ['reader', 'admin'] });
  const found = await User.load(db, await db.select().from(users).orderBy(users.id));
  expect(found).toMatchObject([
    { id: 'u1', roles: ['reader', 'admin'] },
    { id: 'u2', roles: ['reader'] },
  ]);
  expect(found[0].edits).toBeGreaterThan(before);
  expect(first.edits).toBe(found[0].edits);
});

test('partial selects, joins and subqueries give keys, and a partial record resets nothing', async () => {
  const { db, users, projects, User, Project } = await setUp();
  await User.insert(db, user);
  await Project.insert(db, [{ status: 'active', dueAt: due, approvedById: 'u1' }, {}]);
  const joined = await db
    .select()
    .from(projects)
    .leftJoin(users, eq(users.id, projects.approvedById))
    .orderBy(projects.id);
  expect(joined.map((row) => Project.wrap(row.projects).isActive)).toEqual([true, false]);
  expect(joined.map((row) => User.wrap(row.users))).toMatchObject([{ id: 'u1' }, null]);
  expect(await db.select({ top: max(projects.status) }).from(projects)).toEqual([{ top: 'active' }]);
  const inner = db.select().from(projects).where(not(Project.where.draft())).as('inner_projects');
  expect(await db.select().from(inner).where(eq(inner.status, 'active'))).toMatchObject([{ dueAt: due }]);

  const [partial] = await db.select({ id: projects.id }).from(projects).where(Project.where.active());
  await Project.save(db, Object.assign(Project.wrap(partial), { approvedById: 'u1' }));
  const [row] = await db.select().from(projects).where(Project.where.approved());
  expect(row).toEqual(joined[0].projects);
});

test('a copy of a record inserts its values', async () => {
  const { db, projects, Project } = await setUp();
  const record = await Project.insert(db, { status: 'active', dueAt: due });
  await Project.insert(db, { ...record, id: undefined });
  await Project.save(db, Project.build({ ...record.toJSON(), id: undefined }));
  expect(await db.select().from(projects).where(Project.where.active())).toHaveLength(3);
});

test("an alias leaves the model's name in errors as it was", async () => {
  const { db, projects, macros } = await setUp();
  withMacros(macros, aliasedTable(projects, 'p'));
  const error = await refusal(() => db.update(projects).set({ status: 'junk' }));
  expect(error.message).toMatch(/^Project\.status/);
});

// better-sqlite3 has no transaction that may wait.
test.skipIf(otherDriver === 'better-sqlite3')('an inner transaction rolls its sets back alone', async () => {
  const { db, users, User } = await setUp();
  await db.transaction(async (outer) => {
    const record = await User.insert(outer, user);
    const inner = outer.transaction(async (tx) => {
      await User.change(tx, record, { roles: ['reader'] });
      throw new Error('undo');
    });
    await expect(inner).rejects.toThrow('undo');
  });
  expect(await User.load(db, await db.select().from(users))).toMatchObject([{ roles: ['admin'] }]);
});

test('an enum may be part of a composite key', async () => {
  const macros = [status, stringifyTime('dueAt')];
  const quotas = kit.table('quotas', { year: kit.integer('year').notNull(), ...columns(macros) }, (built) => [
    primaryKey({ columns: [built.year, built.status] }),
  ]);
  const db = await migrated({ quotas });
  const Quota = withMacros(macros, quotas);
  const [, quota] = await Quota.insert(db, [{ year: 1 }, { year: 1, status: 'active' }]);
  await Quota.save(db, Object.assign(quota, { dueAt: due }));
  expect(await db.select().from(quotas).orderBy(quotas.status)).toMatchObject([
    { dueAt: null },
    { dueAt: due },
  ]);
});

test.runIf(dialect === 'postgres' && !isVersionOne)(
  "PGlite's own driver works, and a second push is empty",
  async () => {
    const { PGlite } = await import('@electric-sql/pglite');
    const { drizzle } = await import('drizzle-orm/pglite');
    const { pushSchema } = createRequire(import.meta.url)('drizzle-kit/api');
    const client = new PGlite();
    onTestFinished(() => client.close());
    const db = drizzle({ client });
    const macros = [status, roles, stringifyTime('dueAt'), booleanize('billable', { default: true })];
    const users = kit.table('users', { id: kit.id(), ...columns(macros) }, (built) => checks(macros, built));
    const schema = { users, userRoles: joinTable(macros, users, 'roles') };
    await (await pushSchema({ users }, db)).apply();
    expect((await pushSchema({ users }, db)).statementsToExecute).toEqual([]);
    // `pushSchema` cannot read a composite key back, so the join table comes last.
    await (await pushSchema(schema, db)).apply();
    const User = withMacros(macros, users);
    await User.change(db, await User.insert(db, { dueAt: due }), { roles: ['admin'] });
    const found = await User.load(db, await db.select().from(users).where(User.where.hasAdmin()));
    expect(found).toMatchObject([{ status: 'draft', billable: true, dueAt: due, roles: ['admin'] }]);
  },
);

test.runIf(dialect === 'postgres')('tables may lie in a schema', async () => {
  const app = pg.pgSchema('app');
  const { db, users, projects, User, Project } = await setUp(app.table, { app });
  try {
    await User.insert(db, user);
    expect(await db.select().from(users).where(User.where.hasAdmin())).toHaveLength(1);
    const upsert = async () => {
      const { values, set } = await Project.forUpsert({ id: 1, approvedById: 'u1' });
      return db.insert(projects).values(values).onConflictDoUpdate({ target: projects.id, set }).returning();
    };
    expect(await upsert()).toEqual(await upsert());
    await syncChecks(db, User);
    await syncChecks(db, Project);
    expect(await Project.audit(db)).toEqual([]);
  } finally {
    await db.execute(sql`DROP SCHEMA app CASCADE`);
  }
});
