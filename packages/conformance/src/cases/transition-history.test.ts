import { configure } from '@x/core';
import { symbolize } from '@x/symbolize';
import { transitions } from '@x/transitions';
import { expect, test } from 'vitest';
import { emptyDatabase, join, open, refusal, target } from '../harness.js';
import { machine } from './machine.js';

const now = new Date('2026-03-29T01:30:00.123Z');
const models = { Project: { macros: machine() } };

test('each transition is kept, with the state that the row really left', async () => {
  const { stores, sql } = await open(models);
  const { Project } = stores;
  const stale = await Project.create({ startedById: 1, billable: true });
  const other = await Project.create({});
  configure({ now: () => now, actor: () => 5 });
  const note = `It's "fine" \\ $1 :id ? -- 🙂\n`;
  await Project.fire(await Project.get(stale.id), 'submit', { note });
  await Project.fireAll('approve', { actor: 7, note });
  await Project.fire(stale, 'archive', { actor: null, note: ' ' });
  await Project.fire(stale, 'archive');
  expect(await Project.history(stale)).toEqual([
    { event: 'submit', from: 'draft', to: 'review', actorId: 5, at: now, note },
    { event: 'approve', from: 'review', to: 'active', actorId: 7, at: now, note },
    { event: 'archive', from: 'active', to: 'archived', actorId: null, at: now, note: null },
  ]);
  expect(await Project.history(other)).toEqual([]);
  const [row] = await sql('SELECT * FROM "project_status_history"');
  expect(Object.keys(row).sort().join()).toBe('actor_id,at,event,from_state,id,note,project_id,to_state');
});

test('fireAll keeps the state that each row left, past one batch of keys', async () => {
  const { stores, sql } = await open(models);
  for (let round = 0; round < 6; round++)
    await stores.Project.insertMany(
      Array.from({ length: 1000 }, (_, n) => ({ status: n % 4 ? 'draft' : 'active' })),
    );
  expect(await stores.Project.fireAll('archive')).toBe(6000);
  const rows = await sql(
    'SELECT "from_state" AS state, COUNT(DISTINCT "project_id") AS n FROM "project_status_history" GROUP BY 1 ORDER BY 1',
  );
  expect(rows.map(({ state, n }) => `${state} ${n}`)).toEqual(['active 1500', 'draft 4500']);
  expect(await stores.Project.ids(stores.Project.model.where.notArchived())).toEqual([]);
});

test('a note has a limit, and must be text', async () => {
  const { Project } = (await open(models)).stores;
  const project = await Project.create({});
  for (const [note, code] of [
    ['a'.repeat(2001), 'too-long'],
    ['a\0', 'not-text'],
    [{}, 'not-text'],
  ])
    expect((await refusal(Project.fire(project, 'submit', { note }))).issues).toMatchObject([
      { attribute: 'note', code },
    ]);
  await Project.fire(project, 'submit', { note: '🙂'.repeat(2000) });
  expect((await Project.history(project)).map(({ note }) => note.length)).toEqual([4000]);
});

test('a rollback, or a history that cannot be written, leaves the state', async () => {
  const { stores, transaction, sql } = await open(models);
  const project = await stores.Project.create({});
  const failing = transaction(async ({ Project }) => {
    expect(await Project.fire(project, 'submit')).toBe(true);
    expect(await Project.history(project)).toHaveLength(1);
    throw new Error('undo');
  });
  await expect(failing).rejects.toThrow('undo');
  expect(await stores.Project.history(project)).toEqual([]);
  await sql('DROP TABLE "project_status_history"');
  const fresh = await stores.Project.get(project.id);
  await expect(stores.Project.fire(fresh, 'submit')).rejects.toThrow();
  await expect(stores.Project.fireAll('submit')).rejects.toThrow();
  expect([fresh.status, (await stores.Project.get(project.id)).status]).toEqual(['draft', 'draft']);
});

test('racing events leave a history that is one unbroken chain', async () => {
  const states = ['a', 'b', 'c'];
  const events = Object.fromEntries(
    states.map((to) => [`go_${to}`, { from: states.filter((each) => each !== to), to }]),
  );
  const macros = [
    symbolize('state', states, { default: 'a' }),
    transitions('state', states, events, { history: true }),
  ];
  const { Job } = (await open({ Job: { macros } })).stores;
  await Job.insertMany([{}, {}]);
  const copies = await Promise.all(Array.from({ length: 30 }, (_, n) => Job.get(1 + (n % 2))));
  const results = await Promise.all(
    copies.map((copy, n) =>
      n % 5 ? Job.fire(copy, `go_${states[n % 3]}`) : Job.fireAll(`go_${states[n % 3]}`),
    ),
  );
  let total = 0;
  for (const job of await Job.find()) {
    const history = await Job.history(job);
    expect([...history.map(({ from }) => from), job.state]).toEqual(['a', ...history.map(({ to }) => to)]);
    total += history.length;
  }
  expect(total).toBe(results.reduce((sum, result) => sum + Number(result), 0));
  expect(total).toBeGreaterThan(2);
});

test.runIf(target.dialect !== 'sqlite')('a history follows its owner to a new key', async () => {
  const { stores, sql } = await open(models);
  await stores.Project.fire(await stores.Project.create({}), 'submit');
  await sql('UPDATE "projects" SET "id" = 9');
  expect(await stores.Project.history(await stores.Project.get(9))).toHaveLength(1);
});

test.runIf(target.dialect === 'postgres')(
  'a row that a trigger holds back is not counted, and has no entry',
  async () => {
    const { stores, sql } = await open(models);
    const { Project } = stores;
    await Project.insertMany([{ title: 'frozen' }, { title: 'free' }]);
    await Project.fireAll('submit');
    await Project.updateMany({ startedById: 1, billable: true });
    await sql("CREATE FUNCTION hold() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN RETURN NULL; END'");
    await sql(
      "CREATE TRIGGER hold BEFORE UPDATE ON projects FOR EACH ROW WHEN (OLD.title = 'frozen') EXECUTE FUNCTION hold()",
    );
    expect(await Project.fireAll('approve', { actor: 1 })).toBe(1);
    const histories = await Promise.all((await Project.find()).map(Project.history));
    expect(histories.map((entries) => entries.map(({ to }) => to))).toEqual([
      ['review'],
      ['review', 'active'],
    ]);
  },
);

test('a new row with the key of a deleted one has no history', async () => {
  const { stores, sql } = await open(models);
  await stores.Project.fire(await stores.Project.create({ id: 1 }), 'submit');
  await sql('DELETE FROM "projects"');
  expect(await stores.Project.history(await stores.Project.create({ id: 1 }))).toEqual([]);
});

test.each([
  ['uuid', '0198c3a2-7b1e-7c55-9d0a-5f3e2b1c4d6f'],
  ['string', "o'neil $1"],
  ['bigint', '9007199254740993'],
])('keys and actors may be of type %s', async (type, id) => {
  const history = { table: 'a_table_with_a_name_that_is_nearly_as_long_as_one_may_be' };
  const events = { close: { from: ['new', 'open'], to: 'shut' } };
  const states = ['new', 'open', 'shut'];
  const macros = [
    symbolize('state', states),
    transitions('state', states, events, { history, idType: type }),
  ];
  const { Door } = (await open({ Door: { macros, id: type === 'bigint' ? undefined : type } })).stores;
  const door = await Door.create({ state: 'open', ...(type !== 'bigint' && { id }) });
  expect(await Door.fireAll('close', { actor: id })).toBe(1);
  expect(await Door.history(door)).toMatchObject([{ from: 'open', actorId: id }]);
});

test('the schema tool adds the table, and keeps its rows through a later change', async () => {
  const database = await emptyDatabase();
  const without = { Project: { macros: machine(false) } };
  await (await join(database, without)).close();
  const second = await join(database, models, { before: without });
  const project = await second.stores.Project.create({});
  await second.stores.Project.fire(project, 'submit');
  await second.close();
  const wider = { Project: { macros: machine(), columns: { size: { type: 'integer' } } } };
  const third = await join(database, wider, { before: models });
  expect(await third.stores.Project.history(await third.stores.Project.get(project.id))).toHaveLength(1);
  await third.close();
  if (target.orm !== 'sequelize')
    expect((await join(database, wider, { before: wider })).migration).toEqual([]);
});
