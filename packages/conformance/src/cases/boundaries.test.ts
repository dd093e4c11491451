import { deepStrictEqual, notDeepStrictEqual } from 'node:assert';
import { runInNewContext } from 'node:vm';
import { withMacros } from '@x/core/plain';
import { password, scryptHasher } from '@x/virtuals/password';
import { workflowStamps } from '@x/workflow-stamps';
import { instanceToPlain, plainToInstance } from 'class-transformer';
import * as devalue from 'devalue';
import superjson from 'superjson';
import { expect, test } from 'vitest';
import { macros } from '../frameworks/shared.js';
import { open, refusal, target } from '../harness.js';

const dueAt = new Date('2027-03-04T15:00:00.250Z');

async function setUp() {
  const secret = [...macros, password({ hasher: scryptHasher({ ln: 4 }), nullable: true })];
  const { Project } = (await open({ Project: { macros: secret } })).stores;
  await Project.create({
    title: 'Roof',
    status: 'active',
    roles: ['editor'],
    dueAt,
    approvedById: 4,
    password: 'plum tart',
  });
  return { Project, record: await Project.get(1) };
}

test('a model with no ORM shows a record’s JSON as the record does', async () => {
  const { record } = await setUp();
  const plain = withMacros(macros, { name: 'Project' }).wrap(JSON.parse(JSON.stringify(record)));
  const names = macros.flatMap(({ columns = [], inputs = [], members = [] }) => [
    ...columns.map(({ attribute }) => attribute),
    ...[...inputs, ...members.filter((member) => 'get' in member)].map(({ name }) => name),
  ]);
  for (const name of ['id', 'title', ...names]) expect(plain[name], name).toEqual(record[name]);
});

test.each(['wrap', 'build'])(
  '%s of a model with no ORM takes the JSON of an ORM’s record',
  async (method) => {
    const { record } = await setUp();
    const plain = withMacros(macros)[method](record);
    expect([plain.title, plain.statusLabel, plain.dueAt]).toEqual(['Roof', 'Live', dueAt]);
    expect(plain.toJSON()).toEqual(record.toJSON());
    expect(JSON.stringify(plain)).not.toContain('scrypt');
  },
);

test('equal scopes are deeply equal, and others are not', async () => {
  const { Project } = await setUp();
  const { where } = Project.model;
  const used = where.status('active');
  expect(await Project.ids(used)).toEqual([1]);
  deepStrictEqual(used, where.active());
  notDeepStrictEqual(where.active(), where.draft());
  expect(where.approvedBetween(dueAt, null)).toEqual(where.approvedBetween(new Date(dueAt), null));
  expect(where.approvedBetween(dueAt, null)).not.toEqual(where.approvedBetween(new Date(), null));
});

test('a Date of another realm is written and queried', async () => {
  const { Project } = await setUp();
  const foreign = runInNewContext('new Date(5e11)');
  const { id } = await Project.create({
    status: 'draft',
    dueAt: foreign,
    approvedById: 1,
    approvedAt: foreign,
  });
  expect((await Project.get(id)).dueAt).toEqual(new Date(5e11));
  expect(await Project.ids(Project.model.where.approvedBetween(foreign, foreign))).toEqual([id]);
});

test.skipIf(target.orm === 'drizzle')('class-transformer skips the members in its input', async () => {
  const { Project, record } = await setUp();
  const { id: _id, ...json } = JSON.parse(
    JSON.stringify(record.toJSON({ include: ['statusLabel', 'hasEditor'] })),
  );
  const copy = plainToInstance(Project.model, { ...json, status: 'draft', toDraft: 1 });
  expect([copy.statusLabel, copy.hasEditor, copy.dueAt]).toEqual(['Draft', true, dueAt]);
  expect(() => Object.assign(copy, { isDraft: false })).toThrow(TypeError);
});

test.runIf(target.orm === 'drizzle').each([
  ['superjson', superjson],
  ['devalue', devalue],
])('a record keeps its Dates through %s, and its hashes to itself', async (_name, { parse, stringify }) => {
  const { Project, record } = await setUp();
  const nested = { id: 2, passwordHash: record.passwordHash, at: dueAt };
  const sent = stringify(
    Project.model.wrap({ ...record, passwordHash: record.passwordHash, others: [nested] }),
  );
  expect(parse(sent)).toEqual({ ...record.toJSON(), others: [{ id: 2, at: dueAt }] });
  expect(parse(sent).dueAt).toEqual(dueAt);
  expect(sent).not.toContain('scrypt');
});

test.skipIf(target.orm === 'typeorm').each([
  ['superjson', (json) => superjson.parse(superjson.stringify(json))],
  ['devalue', (json) => devalue.parse(devalue.stringify(json))],
  ['structuredClone', structuredClone],
])('toJSON takes loaded relations through %s, with their Dates and no hash', async (_name, send) => {
  const { User, Team, Task } = (
    await open({
      User: { macros: [...macros, password({ hasher: scryptHasher({ ln: 4 }) })] },
      Team: {
        columns: { madeAt: { type: 'instant' } },
        relations: { tasks: { hasMany: 'Task', foreignKey: 'teamId' } },
      },
      Task: {
        macros: (model) => [workflowStamps(['checked'], { actor: model('User') })],
        columns: { teamId: { type: 'integer' } },
        relations: { team: { belongsTo: 'Team', foreignKey: 'teamId' } },
      },
    })
  ).stores;
  const madeAt = new Date(5e11);
  await User.create({ status: 'active', dueAt, password: 'plum tart' });
  await Team.create({ madeAt });
  await Task.create({ teamId: 1, checkedById: 1, checkedAt: dueAt });
  const task = await Task.get(1, { with: ['checkedBy', 'team.tasks'] });

  const sent = send(task.toJSON({ include: ['stamps'] }));
  expect(sent).toMatchObject({
    checkedBy: { status: 'active', dueAt },
    team: { madeAt, tasks: [{ checkedAt: dueAt }] },
  });
  expect(JSON.stringify(sent)).not.toContain('scrypt');
  expect(task.checkedBy.isActive).toBe(true);
});

test.runIf(target.orm === 'drizzle')('toJSON keeps a cycle of records as one of plain objects', async () => {
  const { Project, record } = await setUp();
  const other = Object.assign(await Project.get(1), { peers: [record] });
  const sent = structuredClone(Object.assign(record, { other }).toJSON());
  expect(sent.other.peers[0]).toBe(sent);
  other.title = 'Wall';
  expect(record.toJSON().other.title).toBe('Wall');
});

test.runIf(target.orm === 'typeorm')(
  'toJSON leaves a related entity in its class, for its decorators',
  async () => {
    const { Project, record } = await setUp();
    const other = await Project.get(1);
    expect(Object.assign(record, { other }).toJSON().other).toBe(other);
  },
);

test.runIf(target.orm === 'drizzle')("toJSON goes through a caller's own Proxy", async () => {
  const { record } = await setUp();
  const masked = new Proxy(record, { get: (own, name) => (name === 'title' ? '***' : own[name]) });
  expect(masked.toJSON().title).toBe('***');
});

test('a serializer of fields finds no hash in toJSON, and on Sequelize alone finds it in a record', async () => {
  const { record } = await setUp();
  const hasHash = (value) => JSON.stringify([{ ...value }, instanceToPlain(value)]).includes('scrypt');
  expect([hasHash(record.toJSON()), hasHash(record)]).toEqual([false, target.orm === 'sequelize']);
});

test.runIf(target.orm === 'typeorm')(
  'repository.create copies a new password and refused input',
  async () => {
    const { Project, record } = await setUp();
    record.password = 'apple pie';
    await Project.save(Project.build(record));
    expect(await (await Project.get(1)).verifyPassword('apple pie')).toBe(true);
    record.status = 'nope';
    await refusal(Project.save(Project.build(record)));
  },
);
