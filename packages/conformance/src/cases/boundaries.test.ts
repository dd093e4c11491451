import { deepStrictEqual, notDeepStrictEqual } from 'node:assert';
import { runInNewContext } from 'node:vm';
import { withMacros } from '@x/core/plain';
import { password, scryptHasher } from '@x/virtuals/password';
import { plainToInstance } from 'class-transformer';
import * as devalue from 'devalue';
import superjson from 'superjson';
import { expect, test } from 'vitest';
import { macros } from '../frameworks/shared.js';
import { open, target } from '../harness.js';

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
