import { configure } from '@x/core';
import { workflowStamps } from '@x/workflow-stamps';
import { describe, expect, test } from 'vitest';
import { open, refusal } from '../harness.js';

const monday = new Date('2026-03-02T09:00:00.123Z');
const tuesday = new Date('2026-03-03T10:30:00.456Z');
const imported = new Date('1999-12-31T23:59:59.999Z');
const setClock = (time) => configure({ now: () => time });
const approval = (record) => [record.approvedById, record.approvedAt];

/** It is Tuesday. Project 1 was started and approved by 7 on Monday, and project 2 has no stamp. */
async function setUp() {
  const session = await open({ Project: { macros: [workflowStamps(['started', 'approved'])] } });
  const { Project } = session.stores;
  setClock(monday);
  await Project.insertMany([{ title: 'old', startedById: 7, approvedById: 7 }, { title: 'new' }]);
  setClock(tuesday);
  return { session, Project };
}

// Each gives the record, if the route has one.
const updates = {
  async assignment(Project, id, values) {
    const record = Object.assign(await Project.get(id), values);
    await Project.save(record);
    return record;
  },
  async merge(Project, id, values) {
    const record = await Project.get(id);
    Project.merge(record, values);
    await Project.save(record);
    return record;
  },
  async change(Project, id, values) {
    const record = await Project.get(id);
    expect(await Project.change(record, values)).toBe(true);
    return record;
  },
  'bulk update': (Project, id, values) => Project.updateMany(values, Project.eq('id', id)),
  upsert: (Project, id, values) => Project.upsert({ id, ...values }),
};

const inserts = {
  create: (Project, values) => Project.create(values),
  async 'build and save'(Project, values) {
    const record = Project.build(values);
    await Project.save(record);
    return record;
  },
  'bulk insert': (Project, values) => Project.insertMany([values]),
  upsert: (Project, values) => Project.upsert({ id: 3, ...values }),
};

describe.each(Object.entries(updates))('an update by %s', (_route, update) => {
  test.each([
    ['a first actor stamps the time', 2, { approvedById: 8 }, [8, tuesday]],
    ['another actor moves the time', 1, { approvedById: 8 }, [8, tuesday]],
    ['a record stands for its id', 1, { approvedById: { id: 8 } }, [8, tuesday]],
    ['the same actor keeps the time', 1, { approvedById: 7 }, [7, monday]],
    ['the same actor as text keeps the time', 1, { approvedById: ' 7' }, [7, monday]],
    ['undefined leaves the stage', 1, { approvedById: undefined }, [7, monday]],
    ['blank leaves the stage', 1, { approvedById: '', approvedAt: '' }, [7, monday]],
    ['null clears both columns', 1, { approvedById: null }, [null, null]],
    ['a null time clears both columns', 1, { approvedAt: null }, [null, null]],
    ['an explicit time is kept', 1, { approvedById: 8, approvedAt: imported }, [8, imported]],
    ['an explicit time may come first', 2, { approvedAt: imported.toJSON(), approvedById: 8 }, [8, imported]],
    ['an explicit time corrects a stamp', 1, { approvedById: 7, approvedAt: imported }, [7, imported]],
  ])('%s', async (_name, id, values, expected) => {
    const { Project } = await setUp();
    const record = await update(Project, id, { title: 'edited', ...values });
    const row = await Project.get(id);
    expect([row.title, ...approval(row)]).toEqual(['edited', ...expected]);
    expect(row.startedAt).toEqual(id === 1 ? monday : null);
    if (record) expect(approval(record)).toEqual(expected);
  });

  test('a bad actor writes nothing', async () => {
    const { Project } = await setUp();
    const error = await refusal(() => update(Project, 1, { title: 'edited', approvedById: '8abc' }));
    expect(error.issues).toMatchObject([{ attribute: 'approvedById', code: 'not-an-actor' }]);
    const row = await Project.get(1);
    expect([row.title, ...approval(row)]).toEqual(['old', 7, monday]);
  });
});

describe.each(Object.entries(inserts))('an insert by %s', (_route, insert) => {
  test.each([
    ['an actor stamps the time', { approvedById: '8' }, [8, tuesday]],
    ['a record stands for its id', { approvedById: { id: 8 } }, [8, tuesday]],
    ['an explicit time is kept', { approvedById: 8, approvedAt: imported }, [8, imported]],
    ['blank stamps nothing', { approvedById: '' }, [null, null]],
  ])('%s', async (_name, values, expected) => {
    const { Project } = await setUp();
    const record = await insert(Project, { title: 'third', ...values });
    expect(approval(await Project.get(3))).toEqual(expected);
    if (record) expect(approval(record)).toEqual(expected);
  });

  test('a time with no actor is refused', async () => {
    const { Project } = await setUp();
    const error = await refusal(() => insert(Project, { approvedAt: imported }));
    expect(error.issues).toMatchObject([{ attribute: 'approvedAt', code: 'incomplete' }]);
    expect(await Project.ids()).toEqual([1, 2]);
  });
});

test('stamp and unstamp change the record, and a save writes them', async () => {
  const { Project } = await setUp();
  const record = await Project.get(1);
  expect(record.stamp('approved', { id: 8 }).unstamp('started')).toBe(record);
  expect([...approval(record), record.startedById, record.startedAt]).toEqual([8, tuesday, null, null]);
  expect(approval(await Project.get(1))).toEqual([7, monday]);
  await Project.save(record);
  const row = await Project.get(1);
  expect([...approval(row), row.startedById, row.startedAt]).toEqual([8, tuesday, null, null]);
});

test.each([
  [[7], [7, monday]],
  [[undefined], [7, monday]],
  [[''], [7, monday]],
  [[null], [null, null]],
  [
    ['8', imported],
    [8, imported],
  ],
])('stamp with %j follows the rules of assignment', async (args, expected) => {
  const { Project } = await setUp();
  await Project.save((await Project.get(1)).stamp('approved', ...args));
  expect(approval(await Project.get(1))).toEqual(expected);
});

test('a bad argument to stamp throws, and leaves the record as it was', async () => {
  const { Project } = await setUp();
  const record = await Project.get(1);
  const { message } = await refusal(() => record.stamp('aproved', 8));
  expect(message).toContain('"aproved" is not one of started, approved');
  await refusal(() => record.unstamp('constructor'));
  await refusal(() => record.stamp('approved', 'eight'));
  await refusal(() => record.stamp('approved', 8, '2026-02-30T10:00Z'));
  await Project.save(record);
  expect(approval(record)).toEqual([7, monday]);
});

test('an actor that is changed and changed back keeps its time', async () => {
  const { Project } = await setUp();
  const record = (await Project.get(1)).stamp('approved', 8).stamp('approved', 7);
  record.unstamp('started').stamp('started', 7);
  await Project.save(record);
  const row = await Project.get(1);
  expect([...approval(row), row.startedById, row.startedAt]).toEqual([7, monday, 7, monday]);
});

test('a form that submits every stage again moves only the one that changed', async () => {
  const { Project } = await setUp();
  const schema = Project.model.schema(...Project.model.stages.map((stage) => stage.actorAttribute));
  await Project.updateMany(schema.parse(new URLSearchParams('startedById=7&approvedById=8')));
  expect((await Project.find()).map((row) => [row.startedAt, row.approvedAt])).toEqual([
    [monday, tuesday],
    [tuesday, tuesday],
  ]);
});

test('a bulk update decides row by row, in one statement', async () => {
  const { session, Project } = await setUp();
  await Project.create({ approvedById: 8, approvedAt: imported });
  session.log.length = 0;
  await Project.updateMany({ approvedById: 7 });
  expect(session.log.filter((statement) => /\b(select|update)\b/i.test(statement))).toHaveLength(1);
  expect((await Project.find()).map(approval)).toEqual([
    [7, monday],
    [7, tuesday],
    [7, tuesday],
  ]);
});

test('a time alone corrects the rows that have an actor, and no others', async () => {
  const { Project } = await setUp();
  await Project.updateMany({ approvedAt: imported });
  expect((await Project.find()).map(approval)).toEqual([
    [7, imported],
    [null, null],
  ]);
});

test('a bulk update can change the actor and keep the time', async () => {
  const { Project } = await setUp();
  await Project.updateMany({ approvedById: 8, approvedAt: monday }, Project.eq('id', 1));
  expect(approval(await Project.get(1))).toEqual([8, monday]);
});

test('an upsert of several rows decides for each', async () => {
  const { Project } = await setUp();
  await Project.upsert([
    { id: 1, approvedById: 7 },
    { id: 2, approvedById: 7, startedById: 8, startedAt: imported },
    { id: 3, approvedById: 7 },
  ]);
  expect((await Project.find()).map((row) => [row.startedById, row.startedAt, row.approvedAt])).toEqual([
    [7, monday, monday],
    [8, imported, tuesday],
    [null, null, tuesday],
  ]);
});

test("a stale record's unrelated edit does not undo another writer's stamps", async () => {
  const { Project } = await setUp();
  const stale = await Project.find();
  await Project.updateMany({ approvedById: 8 });
  for (const record of stale) {
    record.title = 'edited';
    await Project.save(record);
  }
  expect((await Project.find()).map((row) => [row.title, ...approval(row)])).toEqual([
    ['edited', 8, tuesday],
    ['edited', 8, tuesday],
  ]);
});

test('a stale record that sets the actor which the row already has takes its time', async () => {
  const { Project } = await setUp();
  const stale = await Project.get(2);
  await Project.updateMany({ approvedById: 8, approvedAt: imported });
  await Project.save(stale.stamp('approved', 8));
  expect([approval(stale), approval(await Project.get(2))]).toEqual([
    [8, imported],
    [8, imported],
  ]);
});

test('a stale record whose actor another writer cleared cannot write a time alone', async () => {
  const { Project } = await setUp();
  const stale = await Project.get(1);
  await Project.updateMany({ approvedById: null });
  stale.approvedAt = imported;
  await Project.save(stale);
  expect([approval(stale), approval(await Project.get(1))]).toEqual([
    [null, null],
    [null, null],
  ]);
});

test('a second save writes no stamp again', async () => {
  const { Project } = await setUp();
  const record = (await Project.get(2)).stamp('approved', 8);
  await Project.save(record);
  await Project.updateMany({ approvedById: 9, approvedAt: imported });
  record.title = 'edited';
  await Project.save(record);
  expect(approval(await Project.get(2))).toEqual([9, imported]);
});

test('a rolled-back transaction leaves no stamp', async () => {
  const { session, Project } = await setUp();
  const work = session.transaction(async ({ Project: inside }) => {
    await inside.save((await inside.get(2)).stamp('approved', 8));
    await inside.change(await inside.get(1), { approvedById: 8 });
    await inside.updateMany({ startedById: 8 });
    expect(await inside.ids(inside.model.where.approvedBy(8))).toEqual([1, 2]);
    throw new Error('changed my mind');
  });
  await expect(work).rejects.toThrow('changed my mind');
  expect((await Project.find()).map((row) => [row.startedById, row.startedAt, ...approval(row)])).toEqual([
    [7, monday, 7, monday],
    [null, null, null, null],
  ]);
});

test('a claim succeeds once, and the loser keeps its record as it was', async () => {
  const { Project } = await setUp();
  const [first, second] = [await Project.get(2), await Project.get(2)];
  const claim = (record, approvedById) =>
    Project.change(record, { approvedById }, { when: Project.model.where.notApproved() });
  expect([await claim(first, 8), await claim(second, 9)]).toEqual([true, false]);
  expect([first, second, await Project.get(2)].map(approval)).toEqual([
    [8, tuesday],
    [null, null],
    [8, tuesday],
  ]);
});

test('with no configured clock the time is the present', async () => {
  const { Project } = await setUp();
  configure({ now: undefined });
  const before = Date.now();
  await Project.updateMany({ approvedById: 8 });
  const { approvedAt } = await Project.get(1);
  expect(+approvedAt).toBeGreaterThanOrEqual(before);
  expect(+approvedAt).toBeLessThanOrEqual(Date.now());
});

describe('half a stamp, left by other code', () => {
  test.each(Object.entries(updates))('gets no invented time by %s', async (_route, update) => {
    const { session, Project } = await setUp();
    await session.sql('UPDATE "projects" SET "approvedAt" = NULL, "startedById" = NULL');
    await update(Project, 1, { title: 'edited', approvedById: '7', startedById: '' });
    const row = await Project.get(1);
    expect([...approval(row), row.startedById, row.startedAt]).toEqual([7, null, null, monday]);
  });

  test('counts as stamped, is audited, and can be cleared', async () => {
    const { session, Project } = await setUp();
    await session.sql('UPDATE "projects" SET "approvedAt" = NULL, "startedById" = NULL');
    const { where } = Project.model;
    const record = await Project.get(1);
    expect(record.stamps).toEqual([
      { stage: 'approved', label: 'Approved', actorId: 7, at: null },
      { stage: 'started', label: 'Started', actorId: null, at: monday },
    ]);
    expect(await Project.ids(Project.and(where.started(), where.approved()))).toEqual([1]);
    expect(await Project.ids(Project.or(where.notStarted(), where.notApproved()))).toEqual([2]);
    expect(await Project.audit()).toEqual([
      { attribute: 'startedById', value: null, count: 1 },
      { attribute: 'approvedAt', value: null, count: 1 },
    ]);
    await Project.save(record.unstamp('started').unstamp('approved'));
    expect((await Project.get(1)).stamps).toEqual([]);
  });
});
