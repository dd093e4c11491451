import { enumerate, enumerateMany } from '@x/enum-core';
import { password } from '@x/virtuals/password';
import { workflowStamps } from '@x/workflow-stamps';
import { aliasedTable, eq, sql } from 'drizzle-orm';
import { drizzle as sqlJs } from 'drizzle-orm/sql-js';
import initSqlJs from 'sql.js';
import { expect, onTestFinished, test } from 'vitest';
import { connect } from '../drivers/drizzle-connect.js';
import { adapters, defineSchema, kits } from '../drivers/drizzle-schema.js';
import { generateMigration, isVersionOne } from '../drivers/drizzle-version.js';
import { emptyDatabase, open, refusal, target } from '../harness.js';
import { projectMacros, Status } from '../project-macros.js';

const { dialect } = target;
const { checks, columns, syncChecks, withMacros } = adapters[dialect];
const kit = kits[dialect];

async function setUp(macros = projectMacros, casing = undefined) {
  const table = kit.table('projects', { id: kit.id(), ...columns(macros) }, (built) => checks(macros, built));
  const { db, run, close } = connect(await emptyDatabase(), { casing });
  onTestFinished(close);
  for (const statement of await generateMigration(dialect, {}, { table }, casing)) await run(statement);
  return { db, run, table, Project: withMacros(macros, table) };
}

test('plain Drizzle calls map keys, and refuse junk', async () => {
  const { db, table, Project } = await setUp();
  await db.insert(table).values([{ status: 'active' }, { kind: 'bug' }]);
  expect(await db.select({ status: table.status }).from(table).orderBy(table.id)).toEqual([
    { status: 'active' },
    { status: 'draft' },
  ]);
  const error = await refusal(() => db.update(table).set({ status: 'junk' }));
  expect(error.message).toBe('projects.status: "junk" is not one of draft, active, archived');
  const byKey = db
    .select()
    .from(table)
    .where(eq(table.status, sql.param(sql.placeholder('key'), table.status)));
  expect((await byKey.prepare('by_key').execute({ key: 'active' })).map(Project.wrap)).toMatchObject([
    { isActive: true },
  ]);
});

test('an alias of the table has scopes of its own', async () => {
  const { db, table, Project } = await setUp();
  await Project.insert(db, [{ status: 'active' }, { status: 'draft' }]);
  const other = aliasedTable(table, 'other');
  const pairs = db
    .select({ id: table.id })
    .from(table)
    .innerJoin(other, withMacros(projectMacros, other).where.active());
  expect(await pairs.where(Project.where.draft())).toEqual([{ id: 2 }]);
});

test.skipIf(dialect === 'mysql')(
  'relational queries take scopes, and a referenced row hides its hash',
  async () => {
    const { native: db, stores } = await open({
      User: { macros: [password()] },
      Project: {
        macros: (model) => [
          enumerate('status', Status),
          workflowStamps(['closed'], { actor: model('User') }),
        ],
      },
    });
    const { model } = stores.Project;
    await stores.User.create({ password: 'correct horse' });
    await stores.Project.insertMany([{ status: 'draft' }, { status: 'active', closedById: 1 }]);
    const scoped = (table) => withMacros([enumerate('status', Status)], table).where.active();
    const where = isVersionOne ? { RAW: scoped } : model.where.active();
    const found = (await db.query.Project.findMany({ where, with: { closedBy: true } })).map(model.wrap);
    expect(found).toMatchObject([{ id: 2, status: 'active', closedBy: { id: 1 } }]);
    expect(JSON.stringify(found)).not.toContain('scrypt');
  },
);

test('a hash in any nested row stays out of JSON', () => {
  const macros = [password()];
  const User = withMacros(macros, kit.table('users', { id: kit.id(), ...columns(macros) }));
  const row = { id: 1, teams: [{ lead: { id: 2, passwordHash: 'secret' }, since: new Date(0) }] };
  expect(User.wrap(row).toJSON()).toEqual({ id: 1, teams: [{ lead: { id: 2 }, since: new Date(0) }] });
});

test('drizzle-zod rejects junk', async () => {
  const { table } = await setUp();
  const library = isVersionOne ? 'drizzle-orm/zod' : 'drizzle-zod';
  const { createInsertSchema } = await import(/* @vite-ignore */ library);
  const schema = createInsertSchema(table);
  expect(schema.safeParse({ status: 'active', kind: null, billable: true, dueAt: new Date() }).success).toBe(
    true,
  );
  for (const junk of [
    { status: 'junk' },
    { status: 1 },
    { kind: 'junk' },
    { billable: 'no' },
    { dueAt: 'soon' },
    { approvedById: 'x' },
  ]) {
    expect(schema.safeParse(junk).success, JSON.stringify(junk)).toBe(false);
  }
});

test.skipIf(isVersionOne)('columns, constraints and upserts follow casing', async () => {
  const { db, run, table, Project } = await setUp(
    [enumerate('reviewState', Status), workflowStamps(['approved'])],
    'snake_case',
  );
  const { values, set } = await Project.forUpsert({ id: 1, reviewState: 'active', approvedById: 1 });
  for (const _ of [1, 2]) {
    const statement = db.insert(table).values(values);
    await (dialect === 'mysql'
      ? statement.onDuplicateKeyUpdate({ set })
      : statement.onConflictDoUpdate({ target: table.id, set }));
  }
  await syncChecks(db, Project);
  expect(await run('SELECT review_state, approved_by_id FROM projects')).toMatchObject([
    { review_state: 1, approved_by_id: 1 },
  ]);
  await expect(run('UPDATE projects SET review_state = 9')).rejects.toThrow();
});

test('an update of nothing, an unknown name and rows of two shapes are each handled', async () => {
  const { db, table, Project } = await setUp();
  await Project.insert(db, { status: 'active', approvedById: 1 });
  await db.update(table).set(await Project.forUpdate({ approvedById: '' }));
  expect(await db.select().from(table)).toMatchObject([{ status: 'active', approvedById: 1 }]);
  await expect(Project.forUpdate({ stauts: 'draft' })).rejects.toThrow('no attribute "stauts"');
  await expect(
    Project.forUpsert([
      { id: 1, kind: 'bug' },
      { id: 2, status: 'draft' },
    ]),
  ).rejects.toThrow('different attributes');
});

test('wrap leaves the row as it was, and change updates a plain row too', async () => {
  const { db, table, Project } = await setUp();
  await Project.insert(db, {});
  const [row] = await db.select().from(table);
  expect([Project.wrap(row).toActive().status, row.status]).toEqual(['active', 'draft']);
  await Project.change(db, row, { approvedById: 2 });
  expect(row).toMatchObject({ approvedById: 2, approvedAt: expect.any(Date) });
});

test('a table that cannot work fails when it is defined', () => {
  const macros = [workflowStamps(['approved'])];
  expect(() => withMacros(macros, kit.table('bare', { id: kit.id() }))).toThrow('spread columns(macros)');
  const late = kit.table('late', { approvedById: kit.integer('by'), approvedAt: kit.instant('at') });
  if (dialect === 'mysql')
    expect(() => withMacros(macros, late)).toThrow('declare "approvedAt" before "approvedById"');
  else expect(withMacros(macros, late).stages).toHaveLength(1);
});

test.runIf(dialect === 'sqlite')('a synchronous driver replaces a set in one transaction', async () => {
  const { exported, models } = defineSchema(
    { User: { macros: [enumerateMany('roles', ['reader', 'admin'])] } },
    dialect,
  );
  const client = new (await initSqlJs()).Database();
  for (const statement of await generateMigration(dialect, {}, exported)) client.run(statement);
  client.run('CREATE UNIQUE INDEX one_holder ON user_roles (role)');
  const db = sqlJs(client);
  const results = await Promise.allSettled(
    [['admin'], ['admin'], ['reader']].map((roles) => models.User.insert(db, { roles })),
  );
  expect(results.map(({ status }) => status)).toEqual(['fulfilled', 'rejected', 'fulfilled']);
  const users = await models.User.load(db, db.select().from(exported.User).all());
  expect(users.map(({ roles }) => roles)).toEqual([['admin'], ['reader']]);
});
