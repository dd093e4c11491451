import { configure } from '@x/core';
import { workflowStamps } from '@x/workflow-stamps';
import { describe, expect, test } from 'vitest';
import { open, refusal, target } from '../harness.js';

const monday = new Date('2026-03-02T09:00:00.123Z');
const tuesday = new Date('2026-03-03T10:30:00.456Z');
const setClock = (time) => configure({ now: () => time });
const approval = (record) => [record.approvedById, record.approvedAt];
const uuid = (last) => `0198c3a2-7b1e-7c55-9d0a-5f3e2b1c4d6${last}`;

describe.each([
  { idType: 'integer', id: 0, same: '0', other: 2147483647, wrong: uuid('a') },
  {
    idType: 'bigint',
    id: '9007199254740993',
    same: 9007199254740993n,
    other: '9007199254740992',
    wrong: 2 ** 53,
  },
  { idType: 'uuid', id: uuid('a'), same: uuid('a').toUpperCase(), other: uuid('b'), wrong: 7 },
  {
    idType: 'string',
    id: "o'clock\\ :a ? $1",
    same: " o'clock\\ :a ? $1 ",
    other: "O'clock\\ :a ? $1",
    wrong: true,
  },
])('$idType ids', ({ idType, id, same, other, wrong }) => {
  async function setUp() {
    const { stores } = await open({ Project: { macros: [workflowStamps(['approved'], { idType })] } });
    setClock(monday);
    await stores.Project.insertMany([{ approvedById: id }, { approvedById: other }]);
    setClock(tuesday);
    return stores.Project;
  }

  test.each([
    ['a bulk update', (Project) => Project.updateMany({ approvedById: same })],
    ['an upsert', (Project) => Project.upsert([1, 2].map((row) => ({ id: row, approvedById: same })))],
    [
      'a save',
      async (Project) => {
        for (const record of await Project.find()) await Project.save(record.stamp('approved', same));
      },
    ],
  ])('are told apart exactly in %s', async (_route, write) => {
    const Project = await setUp();
    expect(await Project.ids(Project.model.where.approvedBy(same))).toEqual([1]);
    await write(Project);
    expect((await Project.find()).map(approval)).toEqual([
      [id, monday],
      [id, tuesday],
    ]);
  });

  test('refuse another kind of id', async () => {
    const Project = await setUp();
    const { message } = await refusal(() => Project.create({ approvedById: wrong }));
    expect(message).toMatch(
      `Project.approvedById: ${JSON.stringify(wrong)} is neither a record nor a valid ${idType} id`,
    );
  });
});

test.each([
  ['bigint', 2 ** 40],
  ['uuid', uuid('a')],
  ['string', "o'clock"],
])("the relation works where the actor's key is a %s", async (idType, id) => {
  const { stores } = await open({
    User: { id: idType },
    Project: { macros: (model) => [workflowStamps(['approved'], { idType, actor: model('User') })] },
  });
  const { User, Project } = stores;
  await User.insertMany([{ id, title: 'Ann' }]);
  const [ann] = await User.find();
  setClock(monday);
  await Project.insertMany([{ approvedBy: ann }, { title: 'open' }]);
  setClock(tuesday);
  for (const record of await Project.find()) await Project.save(Object.assign(record, { approvedBy: ann }));
  const rows = await Project.find(Project.model.where.approvedBy(ann), { with: ['approvedBy'] });
  expect(rows.map((row) => [row.approvedBy.title, ...approval(row)])).toEqual([
    ['Ann', `${id}`, monday],
    ['Ann', `${id}`, tuesday],
  ]);
});

describe("with the actor's model", () => {
  async function setUp() {
    const session = await open({
      User: { relations: { startedProjects: { hasMany: 'Project', foreignKey: 'startedById' } } },
      Project: { macros: (model) => [workflowStamps(['started', 'approved'], { actor: model('User') })] },
    });
    const { User, Project } = session.stores;
    const [ann, bob] = [await User.create({ title: 'Ann' }), await User.create({ title: 'Bob' })];
    setClock(monday);
    await Project.create({ startedBy: ann, approvedBy: ann });
    setClock(tuesday);
    return { session, User, Project, ann, bob };
  }

  test('the relation loads eagerly, and so does its reverse', async () => {
    const { User, Project, ann, bob } = await setUp();
    await Project.insertMany([{ startedBy: bob, approvedBy: ann }, { startedBy: ann }]);
    const projects = await Project.find(undefined, { with: ['startedBy', 'approvedBy'] });
    expect(projects.map((row) => [row.startedBy.title, row.approvedBy?.title ?? null])).toEqual([
      ['Ann', 'Ann'],
      ['Bob', 'Ann'],
      ['Ann', null],
    ]);
    expect(projects.map((row) => row.startedAt)).toEqual([monday, tuesday, tuesday]);
    const { startedProjects } = await User.get(ann.id, { with: ['startedProjects'] });
    expect(startedProjects.map(({ id }) => id).sort()).toEqual([1, 3]);
    expect(await Project.ids(Project.model.where.startedBy(bob))).toEqual([2]);
  });

  const saving = (options) => async (Project, values) =>
    Project.save(Object.assign(await Project.get(1, options), values));

  describe.each([
    ['a save', saving()],
    ['a save of a record that has it loaded', saving({ with: ['startedBy', 'approvedBy'] })],
    ['change', async (Project, values) => Project.change(await Project.get(1), values)],
    ['a bulk update', (Project, values) => Project.updateMany(values)],
    ['an upsert', (Project, values) => Project.upsert({ id: 1, ...values })],
  ])('the relation, in %s,', (_route, write) => {
    test('stamps another actor and keeps the same one', async () => {
      const { Project, ann, bob } = await setUp();
      await write(Project, { startedBy: ann, approvedBy: bob });
      const row = await Project.get(1);
      expect([row.startedById, row.startedAt, ...approval(row)]).toEqual([ann.id, monday, bob.id, tuesday]);
    });

    test('clears with null', async () => {
      const { Project } = await setUp();
      await write(Project, { approvedBy: null });
      expect(approval(await Project.get(1))).toEqual([null, null]);
    });

    test('refuses an unsaved record', async () => {
      const { User, Project, ann } = await setUp();
      const error = await refusal(() => write(Project, { approvedBy: User.build({ title: 'Cy' }) }));
      expect(error.issues).toMatchObject([{ attribute: 'approvedBy', code: 'unsaved-actor' }]);
      expect(approval(await Project.get(1))).toEqual([ann.id, monday]);
    });
  });

  test('a loaded relation does not undo a new id, nor an unstamp', async () => {
    const { Project, bob } = await setUp();
    const record = await Project.get(1, { with: ['startedBy', 'approvedBy'] });
    await Project.save(record.stamp('approved', bob.id).unstamp('started'));
    for (const row of [record, await Project.get(1)]) {
      expect([row.startedById, row.startedAt, ...approval(row)]).toEqual([null, null, bob.id, tuesday]);
    }
  });

  test("a stale loaded relation does not undo another writer's stamp", async () => {
    const { Project, bob } = await setUp();
    const stale = await Project.get(1, { with: ['approvedBy'] });
    await Project.updateMany({ approvedBy: bob });
    stale.title = 'edited';
    await Project.save(stale);
    expect(approval(await Project.get(1))).toEqual([bob.id, tuesday]);
  });

  test('the foreign key refuses an unknown actor, and keeps an actor who has stamped', async () => {
    const { session, Project, ann } = await setUp();
    await expect(Project.updateMany({ approvedById: 99 })).rejects.toThrow();
    await expect(session.sql(`DELETE FROM "users" WHERE "id" = ${ann.id}`)).rejects.toThrow();
    expect(approval(await Project.get(1))).toEqual([ann.id, monday]);
  });

  test('declaring the reverse relation does not let a delete leave half a stamp', async () => {
    const { session, Project, bob } = await setUp();
    await Project.updateMany({ startedBy: bob });
    await expect(session.sql(`DELETE FROM "users" WHERE "id" = ${bob.id}`)).rejects.toThrow();
    expect((await Project.get(1)).startedById).toBe(bob.id);
  });

  // A Drizzle table is no class, so its rows cannot be told from another table's.
  test.skipIf(target.orm === 'drizzle')("another model's record is refused", async () => {
    const { Project } = await setUp();
    const project = await Project.get(1);
    const error = await refusal(() => project.stamp('approved', project));
    expect(error.issues).toMatchObject([{ code: 'wrong-actor', message: 'takes a record of User' }]);
  });
});

describe('columns', () => {
  async function expectStamping(Project) {
    setClock(monday);
    await Project.insertMany([{ approvedById: 7 }, { approvedById: 8 }, { approvedById: 8 }]);
    setClock(tuesday);
    await Project.save((await Project.get(3)).stamp('approved', 7));
    await Project.upsert({ id: 1, approvedById: 7 });
    await Project.updateMany({ approvedById: 7 });
    expect((await Project.find(Project.model.where.approvedBy(7))).map((row) => row.approvedAt)).toEqual([
      monday,
      tuesday,
      tuesday,
    ]);
  }

  test('can be named', async () => {
    const columns = { approved: { by: 'approver_id', at: 'approved_on' } };
    const session = await open({ Project: { macros: [workflowStamps(['approved'], { columns })] } });
    await expectStamping(session.stores.Project);
    const rows = await session.sql('SELECT "approver_id" FROM "projects" WHERE "approved_on" IS NOT NULL');
    expect(rows.map((row) => row.approver_id)).toEqual([7, 7, 7]);
  });

  test("can be the model's own", async () => {
    const columns = { approvedAt: { type: 'instant', name: 'ok_at' }, approvedById: { type: 'integer' } };
    const session = await open({ Project: { macros: [workflowStamps(['approved'])], columns } });
    await expectStamping(session.stores.Project);
  });

  test('work with the actor declared before the time', async () => {
    const columns = { approvedById: { type: 'integer' }, approvedAt: { type: 'instant' } };
    const session = await open({ Project: { macros: [workflowStamps(['approved'])], columns } });
    await expectStamping(session.stores.Project);
  });

  // Only Drizzle takes its SET order from the table, and only MySQL minds it.
  test.runIf(target.orm === 'drizzle' && target.dialect === 'mysql')(
    'fail at definition in an order that cannot work',
    async () => {
      const { columns, withMacros } = await import('@x/drizzle/mysql');
      const { mysqlTable } = await import('drizzle-orm/mysql-core');
      const macros = [workflowStamps(['approved'])];
      const { approvedById, approvedAt } = columns(macros);
      const table = mysqlTable('projects', { approvedById, approvedAt });
      expect(() => withMacros(macros, table)).toThrow('declare "approvedAt" before "approvedById"');
    },
  );
});
