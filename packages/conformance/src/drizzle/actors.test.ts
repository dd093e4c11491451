import { configure } from '@x/core';
import { userStamps } from '@x/workflow-stamps';
import { sql } from 'drizzle-orm';
import { expect, onTestFinished, test } from 'vitest';
import { machine } from '../cases/machine.js';
import { connect } from '../drivers/drizzle-connect.js';
import { adapters, kits } from '../drivers/drizzle-schema.js';
import { generateMigration } from '../drivers/drizzle-version.js';
import { emptyDatabase, target } from '../harness.js';

const { dialect } = target;
const { columns, withMacros } = adapters[dialect];
const kit = kits[dialect];

async function setUp() {
  const { db, run, close } = connect(await emptyDatabase());
  onTestFinished(close);
  const macros = [...machine(false), userStamps({ required: true })];
  const jobs = kit.table('jobs', { id: kit.id(), size: kit.integer('size'), ...columns(macros) });
  for (const statement of await generateMigration(dialect, {}, { jobs })) await run(statement);
  const signs = async () =>
    (await db.select().from(jobs).orderBy(jobs.id)).map((row) => [row.createdById, row.updatedById]);
  return { db, jobs, Job: withMacros(macros, jobs), signs };
}

test.runIf(dialect === 'mysql')('fireAll moves no other row for a key that the driver rounded', async () => {
  const { db, run, close } = connect(await emptyDatabase());
  onTestFinished(close);
  const macros = machine();
  const jobs = kit.table('jobs', { id: kit.bigint('id').primaryKey(), ...columns(macros) });
  const history = adapters[dialect].joinTable(macros, jobs, 'history');
  for (const statement of await generateMigration(dialect, {}, { jobs, history })) await run(statement);
  await run('INSERT INTO jobs (id, status) VALUES (9007199254740992, 2), (9007199254740993, 0)');
  await withMacros(macros, jobs)
    .fireAll(db, 'submit')
    .catch((error) => expect(error.message).toContain('rounded'));
  expect((await db.select().from(jobs).orderBy(jobs.id))[0].status).toBe('active');
});

const actingAs = (user) => configure({ actor: () => user });

test("Drizzle's own inserts and updates are stamped, also when prepared", async () => {
  const { db, jobs, signs } = await setUp();
  actingAs(1);
  await db.insert(jobs).values({ size: 0 });
  const prepared = db
    .insert(jobs)
    .values({ size: sql.placeholder('size') })
    .prepare('add');
  actingAs(2);
  await db.update(jobs).set({ size: 1 });
  await prepared.execute({ size: 2 });
  expect(await signs()).toEqual([
    [1, 2],
    [2, 2],
  ]);
  actingAs(undefined);
  await expect(async () => db.update(jobs).set({ size: 3 })).rejects.toThrow('needs someone who acts');
  await db.update(jobs).set({ size: 3, updatedById: 4 });
  expect(await signs()).toEqual([
    [1, 4],
    [2, 4],
  ]);
});

test('a record gives an update and an upsert its edits, and not its state or its last actor', async () => {
  const { db, jobs, Job, signs } = await setUp();
  actingAs(1);
  const job = await Job.insert(db, { size: 0 });
  await Job.fireAll(db, 'submit');
  actingAs(2);
  await db.update(jobs).set({ ...(await Job.forUpdate(job)), size: 5 });
  expect(await signs()).toEqual([[1, 2]]);
  actingAs(3);
  const { values, set } = await Job.forUpsert(Object.assign(job, { size: 1 }));
  const insert = db.insert(jobs).values(values);
  await (dialect === 'mysql'
    ? insert.onDuplicateKeyUpdate({ set })
    : insert.onConflictDoUpdate({ target: jobs.id, set }));
  expect(await db.select().from(jobs)).toMatchObject([
    { size: 1, status: 'review', createdById: 1, updatedById: 3 },
  ]);
});
