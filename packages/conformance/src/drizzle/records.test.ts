import { enumerate } from '@x/enum-core';
import { stringifyTime } from '@x/stringify-time';
import { password } from '@x/virtuals/password';
import { workflowStamps } from '@x/workflow-stamps';
import { eq, sql } from 'drizzle-orm';
import { int, mysqlTable, primaryKey } from 'drizzle-orm/mysql-core';
import { pgTable, text, uniqueIndex } from 'drizzle-orm/pg-core';
import { expect, onTestFinished, test } from 'vitest';
import { connect } from '../drivers/drizzle-connect.js';
import { adapters } from '../drivers/drizzle-schema.js';
import { generateMigration } from '../drivers/drizzle-version.js';
import { emptyDatabase, open, target } from '../harness.js';
import { Status } from '../project-macros.js';

async function setUp() {
  const macros = (model) => [
    enumerate('status', Status, { default: 'draft' }),
    stringifyTime('dueAt'),
    workflowStamps(['approved'], { actor: model('User') }),
    password({ nullable: true }),
  ];
  const { native: db, stores } = await open({ User: {}, Project: { macros } });
  return { db, Project: stores.Project.model, projects: stores.Project, user: await stores.User.create() };
}

test.each(['password', 'passwordHash'])(
  'what is deleted from a record is not saved, with %s',
  async (secret) => {
    const { db, Project, projects, user } = await setUp();
    const values = { status: 'active', dueAtString: '2026-01-02', approvedBy: user };
    const project = Object.assign(await Project.insert(db, {}), {
      ...values,
      title: 'a',
      password: 'secret',
    });
    for (const name of [...Object.keys(values), secret]) delete project[name];
    await Project.save(db, project);
    const stored = await projects.get(1);
    expect(stored).toMatchObject({
      title: 'a',
      status: 'draft',
      dueAt: null,
      approvedById: null,
      approvedAt: null,
    });
    expect(stored.passwordHash).toBeNull();
  },
);

test('forUpdate goes on giving an attribute that it gave before', async () => {
  const { db, Project } = await setUp();
  const project = await Project.insert(db, {});
  expect(await Project.forUpdate(project.toActive())).toEqual({ status: 'active' });
  expect(await Project.forUpdate(project.toDraft())).toEqual({ status: 'draft' });
});

test('a built record gives what was assigned to it, and not the defaults that it shows', async () => {
  const { Project, projects } = await setUp();
  await projects.create({ status: 'active' });
  await projects.upsert(Project.build({ id: 1, title: 'a' }));
  expect(await projects.find()).toMatchObject([{ title: 'a', status: 'active' }]);
  await projects.upsert(Project.build({ id: 1, status: 'draft' }));
  expect(await projects.find()).toMatchObject([{ title: 'a', status: 'draft' }]);
});

test.runIf(target.dialect === 'mysql')('an id of 0 or DEFAULT is a generated one', async () => {
  const { db, Project } = await setUp();
  expect(await Project.insert(db, [{ id: 0 }, { id: sql`default` }])).toMatchObject([{ id: 1 }, { id: 2 }]);
});

test('change refuses a record whose key was edited', async () => {
  const { db, Project } = await setUp();
  const [first] = await Project.insert(db, [{}, {}]);
  await expect(Project.change(db, Object.assign(first, { id: 2 }), { title: 'a' })).rejects.toThrow(
    'another row',
  );
});

async function migrated(schema) {
  const { db, run, close } = connect(await emptyDatabase());
  onTestFinished(close);
  for (const statement of await generateMigration(target.dialect, {}, schema)) await run(statement);
  return db;
}

test.runIf(target.dialect === 'postgres')("a key in an index's condition is mapped", async () => {
  const macros = [enumerate('status', { draft: 'D', active: 'A' })];
  const jobs = pgTable('jobs', { title: text(), ...adapters.postgres.columns(macros) }, (table) => [
    uniqueIndex('one_active').on(table.title).where(eq(table.status, 'active').inlineParams()),
  ]);
  const db = await migrated({ jobs });
  await expect(
    db.insert(jobs).values([1, 2].map(() => ({ title: 'a', status: 'active' }))),
  ).rejects.toThrow();
});

test.runIf(target.dialect === 'mysql')(
  'insert gives a key that is declared apart from its column',
  async () => {
    const macros = [enumerate('status', Status, { default: 'draft' })];
    const keyed = (name, id) =>
      mysqlTable(name, { id, ...adapters.mysql.columns(macros) }, (table) => [
        primaryKey({ columns: [table.id] }),
      ]);
    const schema = {
      counted: keyed('counted', int().autoincrement()),
      made: keyed(
        'made',
        int().$defaultFn(() => 7),
      ),
    };
    const db = await migrated(schema);
    const insert = (table) => adapters.mysql.withMacros(macros, table).insert(db, {});
    expect([(await insert(schema.counted)).id, (await insert(schema.made)).id]).toEqual([1, 7]);
  },
);
