import { readFile } from 'node:fs/promises';
import { booleanize } from '@x/booleanize';
import { DefinitionError } from '@x/core';
import { adoptEnum, enumerate, enumerateMany } from '@x/enum-core';
import { stringifyTime } from '@x/stringify-time';
import { symbolize } from '@x/symbolize';
import { workflowStamps } from '@x/workflow-stamps';
import { describe, expect, test } from 'vitest';
import { emptyDatabase, join, open, refusal, target } from '../harness.js';

const column = async (sql, name) =>
  (await sql(`SELECT "${name}" FROM "projects" ORDER BY "id"`)).map((row) => row[name]);

/** A model on a table that was made without it. */
async function adopt(ddl, spec, before = []) {
  const session = await join(await emptyDatabase(), { Project: spec }, { create: false });
  const id = { postgres: 'serial', mysql: 'int auto_increment', sqlite: 'integer' }[target.dialect];
  for (const statement of before) await session.sql(statement);
  await session.sql(`CREATE TABLE "projects" ("id" ${id} PRIMARY KEY, "title" varchar(9), ${ddl})`);
  return { ...session, ...session.stores };
}

describe('booleanize with stored', () => {
  async function setUp(options = {}) {
    const macros = [booleanize('paid', { stored: ['Y', 'N'], ...options })];
    const session = await open({ Project: { macros, columns: { paid: { type: 'string' } } } });
    await session.sql(`INSERT INTO "projects" ("paid") VALUES ('Y'), ('N'), ('y'), ('?'), (NULL)`);
    return { ...session, ...session.stores };
  }

  test('any other value is not true, and is audited', async () => {
    const { Project } = await setUp();
    expect((await Project.find()).map(({ paid }) => paid)).toEqual([true, false, null, null, null]);
    expect(await Project.ids(Project.model.where.paid())).toEqual([1]);
    expect(await Project.ids(Project.model.where.notPaid())).toEqual([2, 3, 4, 5]);
    expect(await Project.ids(Project.eq('paid', false))).toEqual([2]);
    expect((await Project.audit()).map(({ value }) => value).sort()).toEqual(['?', 'y']);
  });

  test('it is kept when it is sent back, and replaced by false', async () => {
    const { Project, sql } = await setUp();
    const record = await Project.get(4);
    Project.merge(record, { paid: record.paid, title: 'edited' });
    await Project.save(record);
    await Project.change(record, { paid: '', title: 'again' });
    await Project.change(await Project.get(3), { paid: false });
    await Project.save((await Project.get(2)).togglePaid());
    expect(await column(sql, 'paid')).toEqual(['Y', 'Y', 'N', '?', null]);
  });

  test('a write of null with no record keeps it too', async () => {
    const { Project, sql } = await setUp();
    await Project.upsert([
      { id: 1, paid: null },
      { id: 3, paid: null },
    ]);
    expect(await column(sql, 'paid')).toEqual([null, 'N', 'y', '?', null]);
    await Project.updateMany({ paid: null });
    expect(await column(sql, 'paid')).toEqual([null, null, 'y', '?', null]);
  });

  test('with a third state it is unknown', async () => {
    const { Project } = await setUp({ unknown: true });
    expect((await Project.find()).map((record) => record.isPaidUnknown)).toEqual([
      false,
      false,
      true,
      true,
      true,
    ]);
    expect(await Project.ids(Project.model.where.paidUnknown())).toEqual([3, 4, 5]);
  });

  test.each([[['J', 'N']], [[-1, 0]], [[1, 2]]])(
    '%j has a default and a CHECK, on every path',
    async (stored) => {
      const { stores, sql } = await open({
        Project: { macros: [booleanize('paid', { stored, default: true })] },
      });
      const { Project } = stores;
      await Project.insertMany([{ paid: 'no' }, {}, { paid: stored[1] }]);
      await sql(`INSERT INTO "projects" ("title") VALUES ('raw')`);
      await Project.upsert({ id: 3, paid: true });
      await Project.updateMany({ paid: false }, Project.eq('id', 2));
      expect(await column(sql, 'paid')).toEqual([stored[1], stored[1], stored[0], stored[0]]);
      await expect(sql(`INSERT INTO "projects" ("paid") VALUES ('7')`)).rejects.toThrow();
      expect((await refusal(Project.create({ paid: 'perhaps' }))).issues[0].code).toBe('not-a-boolean');
    },
  );

  test.each([[['Y']], [['Y', 'Y']], [['Y', 0]], [[0.5, 0]], [[true, false]]])('%j is refused', (stored) => {
    expect(() => booleanize('paid', { stored })).toThrow(DefinitionError);
  });
});

test('keys that differ in a sign have names of their own', async () => {
  const macros = [symbolize('blood', ['A+', 'A-', 'O+']), enumerateMany('zones', ['UTC-5', 'UTC+5'])];
  const { Project } = (await open({ Project: { macros } })).stores;
  await Project.create({ blood: 'a+', zones: ['UTC+5'] });
  const record = await Project.create({ blood: 'A-', zones: ['utc-5'] });
  expect([record.isAMinus, record.isAPlus, record.isOPlus, record.hasUtcMinus5]).toEqual([
    true,
    false,
    false,
    true,
  ]);
  expect([record.bloodLabel, record.zonesLabels]).toEqual(['A-', ['UTC-5']]);
  expect(await Project.ids(Project.model.where.aPlus())).toEqual([1]);
  expect(await Project.ids(Project.model.where.hasUtcMinus5())).toEqual([2]);
});

test('a TypeScript enum keeps its values on records, in JSON and in the table', async () => {
  const Status = { Draft: 'draft', InReview: 'in_review' };
  const macros = [enumerate('status', adoptEnum(Status), { default: Status.Draft })];
  const { stores, sql } = await open({
    Project: { macros, columns: { status: { type: Object.values(Status) } } },
  });
  await stores.Project.create({ status: Status.InReview });
  const [record] = await stores.Project.find(stores.Project.eq('status', Status.InReview));
  expect([record.status, record.toJSON().status, record.isInReview]).toEqual([
    'in_review',
    'in_review',
    true,
  ]);
  expect(await column(sql, 'status')).toEqual(['in_review']);
});

describe('nullAsDefault', () => {
  async function setUp(options = {}) {
    const macros = [
      enumerate(
        'status',
        { draft: 0, active: 1, odd: 2 },
        { default: 'active', nullAsDefault: true, ...options },
      ),
    ];
    const session = await open({ Project: { macros, columns: { status: { type: 'integer' } } } });
    await session.sql(`INSERT INTO "projects" ("status") VALUES (0), (1), (NULL), (9)`);
    return { ...session, ...session.stores };
  }

  test.each([
    [{}, 9, [2, 3]],
    [{ fallback: 'odd' }, 'odd', [2, 3]],
    [{ fallback: 'active' }, 'active', [2, 3, 4]],
  ])('with %j, NULL is the default in records and scopes', async (options, unknown, active) => {
    const { Project } = await setUp(options);
    expect((await Project.find()).map(({ status }) => status)).toEqual([
      'draft',
      'active',
      'active',
      unknown,
    ]);
    expect(await Project.ids(Project.model.where.active())).toEqual(active);
    expect(await Project.ids(Project.model.where.notActive())).toEqual(
      [1, 4].filter((id) => !active.includes(id)),
    );
    expect(await Project.ids(Project.model.where.status(null))).toEqual([]);
    expect(await Project.ids(Project.model.where.status(null, 'draft'))).toEqual([1]);
    expect(await Project.ids(Project.model.where.notStatus(null))).toEqual([1, 2, 3, 4]);
    expect(await Project.audit()).toEqual([{ attribute: 'status', value: 9, count: 1 }]);
  });

  test('it works on a column that the model does not declare', async () => {
    const macros = [enumerate('status', { draft: 0, active: 1 }, { default: 'active', nullAsDefault: true })];
    const { Project, sql } = await adopt('"status" integer', { macros });
    await sql(`INSERT INTO "projects" ("status") VALUES (NULL)`);
    const record = await Project.get(1);
    await Project.change(record, { status: 'active', title: 'edited' });
    expect([record.isActive, await column(sql, 'status'), await Project.audit()]).toEqual([true, [null], []]);
  });

  test('it is not written back', async () => {
    const { Project, sql } = await setUp();
    const record = await Project.get(3);
    Project.merge(record, { status: 'active', title: 'edited' });
    await Project.save(record);
    await Project.change(record, { status: 'active', title: 'again' });
    expect(await column(sql, 'status')).toEqual([0, 1, null, 9]);
    await Project.save(record.toDraft());
    await Project.change(await Project.get(1), { status: '' });
    expect(await column(sql, 'status')).toEqual([1, 1, 0, 9]);
  });
});

describe.skipIf(target.dialect === 'sqlite')('the audit of real types', () => {
  test('it names the type, the problem and the mend, before the rows', async () => {
    const { Project, sql } = await adopt('"kind" varchar(4)', {
      macros: [symbolize('kind', ['bug', 'feature'])],
    });
    await sql(`INSERT INTO "projects" ("kind") VALUES ('bug'), ('Bug')`);
    const [type, ...rows] = await Project.audit();
    expect(type).toEqual({
      attribute: 'kind',
      value: expect.stringMatching(/var.*\(4\)/),
      count: 2,
      problem: expect.stringMatching(/is too short for "feature"; widen it$/),
    });
    expect(rows).toEqual([{ attribute: 'kind', value: 'Bug', count: 1 }]);
  });

  test('it finds a declaration that is not the truth', async () => {
    const spec = {
      macros: [enumerate('status', { draft: 0, active: 1 })],
      columns: { status: { type: 'integer' } },
    };
    const { Project } = await adopt('"status" varchar(9)', spec);
    expect((await Project.audit())[0].problem).toMatch(/holds text; declare that type/);
  });

  test('it reads the value column of a join table', async () => {
    const join = 'CREATE TABLE "project_roles" ("project_id" integer, "role" varchar(5))';
    const { Project } = await adopt(
      '"note" integer',
      { macros: [enumerateMany('roles', { reader: 'reader' })] },
      [join],
    );
    expect((await Project.audit())[0]).toMatchObject({
      attribute: 'roles',
      problem: expect.stringMatching(/too short/),
    });
  });
});

test.runIf(target.dialect === 'mysql')('accents work in a latin1 join table', async () => {
  const macros = [enumerateMany('roles', { manager: 'gérant', clerk: 'commis (jr)', other: '他' })];
  const ddl =
    'CREATE TABLE "project_roles" ("project_id" int, "role" varchar(20), PRIMARY KEY ("project_id", "role")) CHARACTER SET latin1';
  const { Project } = await adopt('"note" integer', { macros }, [ddl]);
  const record = await Project.create({ roles: ['manager', 'clerk'] });
  const { where } = Project.model;
  expect(await Project.ids(where.rolesAnyOf('manager', 'other'))).toEqual([1]);
  expect(
    await Project.change(record, { roles: ['clerk'] }, { when: where.rolesAnyOf('manager', 'clerk') }),
  ).toBe(true);
  expect((await Project.get(1)).roles).toEqual(['clerk']);
  expect((await Project.audit())[0].problem).toMatch(/is in latin1, which cannot hold "他"/);
});

test.runIf(target.dialect === 'mysql')('a scope on an accented key uses the index', async () => {
  const { Project, sql, log } = await adopt('"kind" varchar(20), KEY "by_kind" ("kind")', {
    macros: [symbolize('kind', ['reçu', 'other'])],
  });
  await sql(`INSERT INTO "projects" ("kind") VALUES ('reçu')${", ('other')".repeat(300)}`);
  await sql('ANALYZE TABLE "projects"');
  log.length = 0;
  expect(await Project.ids(Project.model.where.reçu())).toEqual([1]);
  const statement = log.at(-1).split(' -- ')[0].replaceAll('?', "'reçu'");
  const [plan] = (await sql(`EXPLAIN ${statement}`)).flat();
  expect(plan.key).toBe('by_kind');
  expect(plan.type).not.toBe('index');
});

test.skipIf(target.dialect === 'sqlite')(
  'a record holds the whole seconds that its column kept',
  async () => {
    const type = target.dialect === 'mysql' ? 'datetime' : 'timestamptz(0)';
    const spec = { macros: [workflowStamps(['done'])], columns: { doneAt: { type: { sql: type } } } };
    const { Project } = await adopt(`"doneAt" ${type}, "doneById" integer`, spec);
    const record = await Project.create({ doneById: 1, doneAt: new Date('2026-05-06T10:00:00.250Z') });
    expect(record.doneAt).toEqual(new Date('2026-05-06T10:00:00Z'));
    await Project.change(record, { doneById: 2, doneAt: new Date('2026-05-07T10:00:00.250Z') });
    expect(record.doneAt).toEqual(new Date('2026-05-07T10:00:00Z'));
    expect(await Project.ids(Project.model.where.doneBetween(record.doneAt, record.doneAt))).toEqual([1]);
  },
);

test.runIf(target.dialect === 'postgres')('the manual’s steps move a native enum to a CHECK', async () => {
  const page = await readFile('docs/adopting.md', 'utf8');
  const steps = /```sql\n(.*?)```/s.exec(page)[1].replaceAll('tickets', 'projects').trim().split(/;\s*/);
  const { Project, sql } = await adopt(
    `"kind" ticket_kind NOT NULL DEFAULT 'bug'`,
    { macros: [symbolize('kind', ['bug', 'feature'], { default: 'bug' })] },
    [`CREATE TYPE ticket_kind AS ENUM ('bug', 'feature', 'chore')`],
  );
  await Project.create({ kind: 'feature' });
  for (const step of steps.filter(Boolean)) await sql(step);
  expect(await Project.audit()).toEqual([]);
  await Project.syncChecks();
  await sql(`INSERT INTO "projects" ("title") VALUES ('raw')`);
  expect(await column(sql, 'kind')).toEqual(['feature', 'bug']);
  await expect(sql(`UPDATE "projects" SET "kind" = 'chore'`)).rejects.toThrow();
});

test.runIf(target.dialect === 'postgres')('the audit sees through domains and arrays of them', async () => {
  const macros = [symbolize('kind', ['bug']), enumerateMany('tags', { red: 'red' }, { array: true })];
  const domains = ['CREATE DOMAIN code AS char(5)', 'CREATE DOMAIN kind AS code'];
  const { Project } = await adopt('"kind" kind, "tags" code[]', { macros }, domains);
  expect((await Project.audit()).map(({ value }) => value)).toEqual(['character(5)', 'character(5)[]']);
});

test('the audit lists days that do not exist, and UUIDs in capitals', async () => {
  const macros = [stringifyTime('day', { dateOnly: true }), workflowStamps(['done'], { idType: 'uuid' })];
  const time = { postgres: 'timestamptz', mysql: 'datetime(3)', sqlite: 'datetime' }[target.dialect];
  const { Project, sql } = await adopt(`"day" varchar(10), "doneById" varchar(36), "doneAt" ${time}`, {
    macros,
  });
  const uuid = 'ABCDEF00-0000-0000-0000-000000000000';
  await sql(
    `INSERT INTO "projects" ("day") VALUES ('2024-02-29'), ('2000-02-29'), ('2100-02-29'), ('2023-04-31'), ('2023-12-31')`,
  );
  await sql(`INSERT INTO "projects" ("doneById") VALUES ('${uuid}'), ('${uuid.toLowerCase()}')`);
  const values = (await Project.audit()).map(({ value }) => value);
  expect(values.filter(Boolean)).toEqual(['2023-04-31', '2100-02-29', uuid]);
});

test('a big id on a column of integers loads whole, or not at all', async () => {
  const spec = {
    macros: [workflowStamps(['done'], { idType: 'bigint' })],
    columns: { doneById: { type: { sql: 'bigint' } } },
  };
  const { Project, sql } = await adopt(
    `"doneById" bigint, "doneAt" ${target.dialect === 'mysql' ? 'datetime(3)' : 'timestamptz'}`,
    spec,
  );
  await sql(`INSERT INTO "projects" ("doneById") VALUES (9007199254740993)`);
  if (target.dialect !== 'sqlite') return expect((await Project.get(1)).doneById).toBe('9007199254740993');
  // Sequelize maps a value when it is read.
  await expect(Project.get(1).then((record) => record.doneById)).rejects.toThrow();
  expect(await Project.audit()).toContainEqual({
    attribute: 'doneById',
    value: '9007199254740993',
    count: 1,
  });
});
