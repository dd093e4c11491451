import { enumerate } from '@x/enum-core';
import { symbolize } from '@x/symbolize';
import { workflowStamps } from '@x/workflow-stamps';
import { expect, test } from 'vitest';
import { open } from '../harness.js';
import { Status } from '../project-macros.js';

async function setUp() {
  const session = await open({
    Project: {
      macros: [enumerate('status', Status), symbolize('kind', ['bug']), workflowStamps(['approved'])],
      columns: { status: { type: 'integer' }, kind: { type: 'string' } },
    },
  });
  return { ...session, ...session.stores };
}

test('a clean table gives no findings', async () => {
  const { Project } = await setUp();
  await Project.insertMany([{ status: 'active', kind: 'bug', approvedById: 1 }, { status: null }]);
  expect(await Project.audit()).toEqual([]);
});

test('it counts each value that is not allowed, most frequent first, in SQL', async () => {
  const { Project, sql, log } = await setUp();
  await sql(
    `INSERT INTO "projects" ("status", "kind") VALUES (7, 'Bug'), (9, 'BUG'), (9, 'Bug'), (1, 'bug')`,
  );
  log.length = 0;
  expect(await Project.audit()).toEqual([
    { attribute: 'status', value: 9, count: 2 },
    { attribute: 'status', value: 7, count: 1 },
    { attribute: 'kind', value: 'Bug', count: 2 },
    { attribute: 'kind', value: 'BUG', count: 1 },
  ]);
  // The others read the columns' types, and no rows.
  const reads = log.filter((statement) => /FROM .projects. WHERE (?!0 )/.test(statement));
  expect(reads.length).toBeGreaterThan(0);
  for (const statement of reads)
    expect(statement).toMatch(/^SELECT COUNT\(\*\) AS row_count FROM|COUNT\(\*\).*GROUP BY.*LIMIT 100/);
});

test('it reports half-filled stamps under the column that is missing', async () => {
  const { Project, sql } = await setUp();
  await Project.insertMany([
    { approvedById: 1 },
    { approvedById: 2 },
    { approvedById: 3 },
    { approvedById: 4 },
  ]);
  await sql('UPDATE "projects" SET "approvedAt" = NULL WHERE "id" < 3');
  await sql('UPDATE "projects" SET "approvedById" = NULL WHERE "id" = 3');
  expect(await Project.audit()).toEqual([
    { attribute: 'approvedAt', value: null, count: 2 },
    { attribute: 'approvedById', value: null, count: 1 },
  ]);
});

test('it caps the list of each attribute', async () => {
  const { Project, sql } = await setUp();
  await sql(
    `INSERT INTO "projects" ("status") VALUES ${Array.from({ length: 130 }, (_, n) => `(${n + 10})`).join()}`,
  );
  expect(await Project.audit()).toHaveLength(100);
  expect((await Project.audit({ limit: 2 })).map(({ value }) => value)).toEqual([10, 11]);
  await expect(Project.audit({ limit: '1; DROP TABLE projects' })).rejects.toThrow(/limit/);
});
