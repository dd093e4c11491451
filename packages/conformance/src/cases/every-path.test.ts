import { expect, test } from 'vitest';
import { open, refusal } from '../harness.js';
import { projectMacros } from '../project-macros.js';

async function setUp() {
  const session = await open({
    Project: { macros: projectMacros },
    Task: {
      columns: { projectId: { type: 'integer' } },
      relations: { project: { belongsTo: 'Project', foreignKey: 'projectId' } },
    },
  });
  const stored = async () =>
    (await session.sql('SELECT "status" FROM "projects" ORDER BY "id"')).map((row) => row.status);
  return { session, stored, ...session.stores };
}

const writes = {
  save: async (Project, values, record) => {
    Project.merge(record, values);
    await Project.save(record);
  },
  change: (Project, values, record) => Project.change(record, values),
  'bulk update': (Project, values) => Project.updateMany(values),
  upsert: (Project, values) => Project.upsert({ id: 1, ...values }),
  'bulk upsert': (Project, values) => Project.upsert([{ id: 1, ...values }]),
};
const inserts = {
  create: (Project, values) => Project.create(values),
  'build and save': (Project, values) => Project.save(Project.build(values)),
  'bulk insert': (Project, values) => Project.insertMany([values]),
  upsert: (Project, values) => Project.upsert({ id: 9, ...values }),
};

test.each(Object.keys(inserts))('%s stores the value of a key, or the default', async (path) => {
  const { Project, stored, session } = await setUp();
  await inserts[path](Project, { status: ' Filed AWAY ' });
  expect(await stored()).toEqual([2]);
  await session.sql('DELETE FROM "projects"');
  await inserts[path](Project, { title: 'plain' });
  expect(await stored()).toEqual([0]);
});

test.each(Object.keys(writes))(
  '%s stores the value of a key, and leaves other columns alone',
  async (path) => {
    const { Project, stored } = await setUp();
    await Project.create({ title: 'kept', status: 'active', kind: 'bug', billable: true });
    await writes[path](Project, { status: 'archived' }, await Project.get(1));
    expect(await stored()).toEqual([2]);
    expect(await Project.get(1)).toMatchObject({ title: 'kept', kind: 'bug', billable: true });
    await writes[path](Project, { title: 'edited' }, await Project.get(1));
    expect(await Project.get(1)).toMatchObject({ title: 'edited', status: 'archived', billable: true });
  },
);

test('a created record holds keys and defaults, and can be edited and saved again', async () => {
  const { Project, stored } = await setUp();
  expect(Project.build().isDraft).toBe(true);
  const record = await Project.create({ kind: 'Bug' });
  expect(record).toMatchObject({ id: 1, status: 'draft', kind: 'bug', billable: false, dueAt: null });
  await Project.save(record.toActive());
  expect(await stored()).toEqual([1]);
  await Project.save(record.toDraft());
  expect(await stored()).toEqual([0]);
});

test("keys work in the ORM's own conditions, nested and joined", async () => {
  const { Project, Task } = await setUp();
  await Project.insertMany([{ status: 'draft' }, { status: 'active' }, { status: 'archived' }]);
  await Task.insertMany([{ projectId: 3 }, { projectId: 2 }, { projectId: 1 }]);
  expect(await Project.ids(Project.eq('status', 'active'))).toEqual([2]);
  expect(await Project.ids(Project.ne('status', 'active'))).toEqual([1, 3]);
  expect(await Project.ids(Project.notIn('status', ['draft', 'active']))).toEqual([3]);
  const reused = Project.in('status', ['active', 'archived']);
  expect([await Project.ids(reused), await Project.ids(reused)]).toEqual([
    [2, 3],
    [2, 3],
  ]);
  const nested = Project.or(
    Project.eq('status', 'draft'),
    Project.and(reused, Project.ne('status', 'active')),
  );
  expect(await Project.ids(nested)).toEqual([1, 3]);
  expect(await Task.idsJoining('project', Project.eq('status', 'archived'))).toEqual([1]);
  expect(await Task.idsJoining('project', Project.model.where.notDraft())).toEqual([1, 2]);
  await Project.updateMany({ title: 'hit' }, Project.in('status', ['active']));
  await Project.updateMany(
    { title: 'scoped' },
    Project.and(Project.model.where.notDraft(), Project.model.where.notActive()),
  );
  expect((await Project.find()).map(({ title }) => title)).toEqual([null, 'hit', 'scoped']);
});

test('a mistyped key in a condition throws, where MariaDB would match every 0', async () => {
  const { Project, stored } = await setUp();
  await Project.create({ title: 'safe' });
  await refusal(() => Project.ids(Project.eq('status', 'drfat')));
  await refusal(() => Project.ids(Project.notIn('status', ['active', 'drfat'])));
  await refusal(() => Project.updateMany({ status: 'archived' }, Project.eq('status', 'drfat')));
  const error = await refusal(() => Project.model.where.notStatus('draft', 'drfat'));
  expect(error.message).toBe('Project.status: "drfat" is not one of draft, active, archived');
  await refusal(() => Project.model.where.status(undefined));
  expect(await stored()).toEqual([0]);
});

const bad = { title: 'lost', status: 'drfat', billable: 'maybe', dueAtString: '30 February 2026' };

test.each([...Object.entries(writes), ...Object.entries(inserts)])(
  'bad input to %s fails before any SQL, and one error has every issue',
  async (_path, write) => {
    const { Project, session } = await setUp();
    const record = await Project.create({ title: 'kept' });
    session.log.length = 0;
    const error = await refusal(write(Project, bad, record));
    expect(error.issues.map(({ attribute }) => attribute).sort()).toEqual([
      'billable',
      'dueAtString',
      'status',
    ]);
    expect(error.model).toBe('Project');
    expect(error.message).toContain('Project.status: "drfat" is not one of draft, active, archived');
    expect(session.log).toEqual([]);
    expect((await Project.find()).map(({ title }) => title)).toEqual(['kept']);
  },
);

test('one bad row refuses a bulk insert, and its issue names the row', async () => {
  const { Project } = await setUp();
  const error = await refusal(Project.insertMany([{ status: 'active' }, { status: null }, { kind: 'x' }]));
  expect(error.issues).toMatchObject([
    { row: 1, attribute: 'status', code: 'required' },
    { row: 2, attribute: 'kind' },
  ]);
  expect(await Project.ids()).toEqual([]);
});

test('a bulk upsert keeps what a row leaves out', async () => {
  const { Project } = await setUp();
  await Project.insertMany([
    { status: 'active', kind: 'bug' },
    { status: 'active', kind: 'bug' },
  ]);
  await Project.upsert([
    { id: 1, status: 'archived' },
    { id: 2, kind: 'feature' },
    { id: 3, kind: 'bug' },
  ]);
  expect((await Project.find()).map(({ status, kind }) => `${status} ${kind}`)).toEqual([
    'archived bug',
    'active feature',
    'draft bug',
  ]);
});

test('a write leaves the values that the caller gave as they were', async () => {
  const { Project } = await setUp();
  const values = { status: 'ACTIVE', dueAtString: '2026-12-21 15:00', approvedById: '7' };
  const given = { ...values };
  await Project.insertMany([given]);
  await Project.updateMany(given);
  const { id: _generated, ...rest } = given;
  expect(rest).toEqual(values);
});

test('JSON holds the columns alone, unless members are asked for', async () => {
  const { Project } = await setUp();
  await Project.create({ title: 'A', status: 'archived' });
  const record = await Project.get(1);
  const nulls = {
    kind: null,
    dueAt: null,
    startedAt: null,
    startedById: null,
    approvedAt: null,
    approvedById: null,
  };
  expect(JSON.parse(JSON.stringify(record))).toEqual({
    id: 1,
    title: 'A',
    status: 'archived',
    billable: false,
    ...nulls,
  });
  expect(record.toJSON({ include: ['statusLabel'] })).toMatchObject({ statusLabel: 'Filed away' });
  expect(Object.hasOwn(record, 'isArchived')).toBe(false);
});
