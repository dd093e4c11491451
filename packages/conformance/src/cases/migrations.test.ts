import { enumerate, enumerateMany } from '@x/enum-core';
import { symbolize } from '@x/symbolize';
import { workflowStamps } from '@x/workflow-stamps';
import { expect, test } from 'vitest';
import { join, open, target } from '../harness.js';
import { attributeMacros } from '../project-macros.js';

const withStatus = (keys) => ({ Project: { macros: [enumerate('status', keys, { default: 'active' })] } });

async function migrate(session, before, after) {
  await session.close();
  return join(session.database, after, { before });
}

// Sequelize has no generator, and its `sync({ alter: true })` rewrites every column each time.
const changesOf = ({ migration }) =>
  migration.filter((each) => target.orm !== 'sequelize' || /CHECK|CONSTRAINT/.test(each));

test('the database itself has the default, and refuses a value outside the enum', async () => {
  const { sql, stores } = await open(withStatus(['draft', 'active']));
  await sql(`INSERT INTO "projects" ("title") VALUES ('raw')`);
  expect((await stores.Project.get(1)).status).toBe('active');
  await expect(sql('UPDATE "projects" SET "status" = 2')).rejects.toThrow();
  await expect(sql('UPDATE "projects" SET "status" = NULL')).rejects.toThrow();
});

test('generating twice gives an empty diff', async () => {
  const models = {
    User: { macros: [enumerateMany('roles', ['reader', 'admin'])] },
    Project: {
      macros: (model) => [
        ...attributeMacros,
        symbolize('hour', ["o'clock", 'half'], { default: "o'clock" }),
        workflowStamps(['closed'], target.orm === 'sequelize' ? {} : { actor: model('User') }),
      ],
    },
  };
  const first = await open(models);
  expect(changesOf(first).join()).toMatch(/CHECK/);
  const second = await migrate(first, models, models);
  // On SQLite, `sync({ alter: true })` drops the constraints, and they are put back.
  if (target.orm !== 'sequelize' || target.dialect !== 'sqlite') expect(changesOf(second)).toEqual([]);
  await second.stores.Project.create({ title: 'after' });
  await expect(second.sql('UPDATE "projects" SET "status" = 7')).rejects.toThrow();
});

test('adding a member gives a migration that keeps the rows and widens the constraint', async () => {
  const [before, after] = [withStatus(['draft', 'active']), withStatus(['draft', 'active', 'done'])];
  const first = await open(before);
  await first.stores.Project.create({ status: 'draft' });
  const second = await migrate(first, before, after);
  expect(changesOf(second).join()).toMatch(/CHECK ?\(.*IN \(0, 1, 2\)/);
  await second.stores.Project.create({ status: 'done' });
  expect((await second.stores.Project.find()).map(({ status }) => status)).toEqual(['draft', 'done']);
  await expect(second.sql('UPDATE "projects" SET "status" = 3')).rejects.toThrow();
});

test('adding a stage gives a migration of its two columns', async () => {
  const models = (stages) => ({ Project: { macros: [workflowStamps(stages)] } });
  const first = await open(models(['started']));
  await first.stores.Project.create({ startedById: 1 });
  const { Project } = (await migrate(first, models(['started']), models(['started', 'done']))).stores;
  await Project.updateMany({ doneById: 2 });
  expect((await Project.get(1)).stamps).toMatchObject([{ stage: 'started' }, { stage: 'done' }]);
});

test('adopting a macro on a live table needs no migration', async () => {
  const columns = { status: { type: 'smallint', name: 'state', nullable: false, default: 1 } };
  const before = { Project: { columns } };
  const first = await open(before);
  await first.sql(`INSERT INTO "projects" ("title") VALUES ('old')`);
  const second = await migrate(first, before, {
    Project: { columns, macros: [enumerate('status', ['draft', 'active'])] },
  });
  expect(changesOf(second)).toEqual([]);
  expect((await second.stores.Project.get(1)).status).toBe('active');
  await second.stores.Project.create({ title: 'new' });
  expect(await second.stores.Project.ids(second.stores.Project.model.where.active())).toEqual([1, 2]);
});

test('syncChecks replaces an outdated constraint, and keeps it if stored rows break the new one', async () => {
  const first = await open(withStatus(['draft', 'active']));
  await first.close();
  const wider = await join(first.database, withStatus(['draft', 'active', 'done']), { create: false });
  await expect(wider.stores.Project.create({ status: 'done' })).rejects.toThrow();
  await wider.stores.Project.syncChecks();
  await wider.stores.Project.syncChecks();
  await wider.stores.Project.create({ status: 'done' });
  await wider.close();

  const narrower = await join(first.database, withStatus(['draft', 'active']), { create: false });
  await expect(narrower.stores.Project.syncChecks()).rejects.toThrow();
  await expect(narrower.sql('UPDATE "projects" SET "status" = 3')).rejects.toThrow();
});

test.skipIf(target.dialect === 'sqlite')(
  'checkStatements gives SQL for a hand-written migration',
  async () => {
    const { sql, stores } = await open(withStatus(['draft', 'active']));
    const [check, ...others] = stores.Project.checkStatements();
    // Users' databases hold this name, so it must never change.
    expect([check.name, others]).toEqual(['projects_status_in_4fcce0e8', []]);
    await sql(check.drop);
    await sql('INSERT INTO "projects" ("status") VALUES (5)');
    await expect(sql(check.add)).rejects.toThrow();
    await sql('DELETE FROM "projects"');
    await sql(check.add);
    await expect(sql('INSERT INTO "projects" ("status") VALUES (5)')).rejects.toThrow();
  },
);
