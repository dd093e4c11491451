import { booleanize } from '@x/booleanize';
import { enumerate } from '@x/enum-core';
import { symbolize } from '@x/symbolize';
import { expect, test } from 'vitest';
import { open } from '../harness.js';
import { Status } from '../project-macros.js';

async function setUp() {
  const session = await open({
    Project: {
      macros: [enumerate('status', Status), symbolize('kind', ['bug', 'feature']), booleanize('billable')],
      columns: { status: { type: 'integer' }, kind: { type: 'string' }, billable: { type: 'boolean' } },
    },
  });
  const rows = ['0', '1', '9', 'NULL'].flatMap((status) =>
    ["'bug'", "'BUG'", "'bug '", "''", 'NULL'].flatMap((kind) =>
      ['TRUE', 'FALSE', 'NULL'].map((flag) => `(${status}, ${kind}, ${flag})`),
    ),
  );
  await session.sql(`INSERT INTO "projects" ("status", "kind", "billable") VALUES ${rows.join()}`);
  return { ...session, ...session.stores };
}

test('unknown values load as they are, and survive an edit of another column', async () => {
  const { Project, sql } = await setUp();
  const read = () => sql('SELECT "status", "kind", "billable" FROM "projects" ORDER BY "id"');
  const before = await read();
  const records = await Project.find();
  expect(new Set(records.map(({ status }) => status))).toEqual(new Set(['draft', 'active', 9, null]));
  expect(new Set(records.map(({ kind }) => kind))).toEqual(new Set(['bug', 'BUG', 'bug ', '', null]));
  for (const record of records) await Project.save(Object.assign(record, { title: 'edited' }));
  expect(await read()).toEqual(before);
  expect(await Project.ids(Project.eq('title', 'edited'))).toHaveLength(60);
});

test.each([
  ['draft', 'notDraft', 'isDraft'],
  ['archived', 'notArchived', 'isArchived'],
  ['bug', 'notBug', 'isBug'],
  ['billable', 'notBillable', 'isBillable'],
])('%s and %s split the table as %s does', async (scope, negation, predicate) => {
  const { Project } = await setUp();
  const records = await Project.find();
  const idsWhere = (answer) => records.filter((record) => record[predicate] === answer).map(({ id }) => id);
  expect(await Project.ids(Project.model.where[scope]())).toEqual(idsWhere(true));
  expect(await Project.ids(Project.model.where[negation]())).toEqual(idsWhere(false));
  expect(idsWhere(true).length + idsWhere(false).length).toBe(60);
});

test('scopes combine with AND, also on one column', async () => {
  const { Project } = await setUp();
  const { where } = Project.model;
  const found = await Project.find(
    Project.and(where.notDraft(), where.notActive(), where.bug(), where.notBillable()),
  );
  expect(found.map(({ status, billable }) => [status, billable])).toEqual([
    [9, false],
    [9, null],
    [null, false],
    [null, null],
  ]);
  expect(await Project.ids(Project.and(where.draft(), where.active()))).toEqual([]);
  expect(await Project.ids(where.status())).toEqual([]);
  expect(await Project.ids(where.notStatus())).toHaveLength(60);
});
