import { booleanize } from '@x/booleanize';
import { withMacros } from '@x/drizzle/mysql';
import { enumerate, enumerateMany } from '@x/enum-core';
import { stringifyTime } from '@x/stringify-time';
import { symbolize } from '@x/symbolize';
import { userStamps, workflowStamps } from '@x/workflow-stamps';
import { int, mysqlTable, timestamp as mysqlTimestamp } from 'drizzle-orm/mysql-core';
import { describe, expect, test } from 'vitest';
import { emptyDatabase, join, open, refusal, target } from '../harness.js';

const { dialect, orm } = target;
const [isPostgres, isMysql, isSqlite] = ['postgres', 'mysql', 'sqlite'].map((each) => each === dialect);
const time = {
  postgres: 'timestamptz',
  mysql: 'datetime(3)',
  sqlite: orm === 'drizzle' ? 'integer' : 'datetime',
}[dialect];

/** A macro on a table that was made without it. `columns` are those that the model declares. */
async function adopt(macro, ddl, columns = {}, { before = [], connection = {} } = {}) {
  const models = { Project: { macros: [macro], columns } };
  const { native, sql, stores } = await join(await emptyDatabase(), models, { create: false, connection });
  const id = { postgres: 'serial', mysql: 'int auto_increment', sqlite: 'integer' }[dialect];
  for (const statement of before) await sql(statement);
  await sql(`CREATE TABLE "projects" ("id" ${id} PRIMARY KEY, "title" varchar(9), ${ddl})`);
  return { ...stores, native, sql };
}

async function expectProblems({ Project }, ...patterns) {
  const problems = (await Project.audit()).map(({ problem }) => problem);
  expect(problems).toEqual(patterns.map((pattern) => expect.stringMatching(pattern)));
}

/** The audit is quiet, and an insert that gives nothing leaves record and row with this value. */
async function expectInserted({ Project }, attribute, value) {
  const record = await Project.create({ title: 'new' });
  expect([record[attribute], (await Project.get(record.id))[attribute]]).toEqual([value, value]);
  expect(await Project.audit()).toEqual([]);
}

const yesNo = (options = {}) => booleanize('it', { stored: ['Y', 'N'], nullable: true, ...options });
const mask = (options = {}) => enumerateMany('it', ['a', 'b'], { bitmask: true, ...options });
const list = () => enumerateMany('it', { a: 'a', b: 'b' }, { array: true });
const stamp = () => workflowStamps(['ok']);

describe("a column's default", () => {
  const ddl = `"it" varchar(1) DEFAULT 'Y'`;

  test('is reported where the model lacks it', async () => {
    const lacks = /has the default 'Y'.* that the model lacks; declare/;
    await expectProblems(await adopt(yesNo(), ddl), lacks);
    await expectProblems(await adopt(yesNo(), ddl, { it: { type: 'string' } }), lacks);
    await expectProblems(await adopt(symbolize('it'), `"it" varchar(255) DEFAULT ''`), /default ''/);
  });

  test('is not, once the model or the macro has one', async () => {
    await expectInserted(await adopt(yesNo(), ddl, { it: { type: 'string', default: 'Y' } }), 'it', true);
    await expectInserted(await adopt(yesNo({ default: false }), ddl), 'it', false);
  });

  test('nor where it is NULL, or no insert leaves it out', async () => {
    await expectInserted(await adopt(yesNo(), '"it" varchar(1) DEFAULT NULL'), 'it', null);
    await expectProblems(await adopt(yesNo({ nullable: false }), ddl));
    const actors = '"createdById" integer DEFAULT 0, "updatedById" integer DEFAULT 0';
    await expectInserted(await adopt(userStamps(), actors), 'createdById', null);
  });

  test.runIf(isPostgres)("may be its domain's", async () => {
    const before = ["CREATE DOMAIN flag AS varchar(1) DEFAULT 'Y'"];
    await expectProblems(await adopt(yesNo(), '"it" flag', {}, { before }), /default 'Y'/);
    await expectInserted(await adopt(yesNo(), '"it" flag DEFAULT NULL', {}, { before }), 'it', null);
  });

  test.each([
    [['Y', 'N'], 'string', 'varchar(1)', true, "'Y'"],
    [['Y', 'N'], 'string', 'varchar(1)', false, "'N'"],
    [[1, 2], 'integer', 'integer', false, '2'],
  ])('with %j may be declared as a boolean: %#', async (stored, type, sqlType, value, text) => {
    const columns = { it: { type, default: value, nullable: false } };
    const old = await adopt(yesNo({ stored }), `"it" ${sqlType} NOT NULL DEFAULT ${text}`, columns);
    await expectInserted(old, 'it', value);
    await old.Project.insertMany([{ title: 'bulk' }]);
    expect((await old.Project.get(2)).it).toBe(value);
  });
});

describe("a set's default", () => {
  test('is reported where an insert would overwrite it', async () => {
    const ddl = '"it" integer NOT NULL DEFAULT 3';
    await expectProblems(await adopt(mask(), ddl), /default 3, where an insert writes the empty set/);
    await expectInserted(await adopt(mask(), ddl, { it: { type: 'integer', default: 3 } }), 'it', ['a', 'b']);
    await expectInserted(await adopt(mask({ default: ['a'] }), ddl), 'it', ['a']);
  });

  test.runIf(isPostgres)('is so in an array', async () => {
    await expectProblems(await adopt(list(), `"it" text[] DEFAULT '{a}'`), /writes the empty set/);
  });

  test.each([
    ['integer DEFAULT 0', mask],
    ["bigint DEFAULT '0'", mask],
    ...{
      postgres: [
        ["text[] DEFAULT '{}'", list],
        ['varchar(9)[] DEFAULT ARRAY[]::varchar(9)[]', list],
      ],
      mysql: [
        ["bit(8) DEFAULT b'0'", mask],
        ['numeric(4,2) DEFAULT 0', mask],
      ],
      sqlite: [['integer DEFAULT (0)', mask]],
    }[dialect],
  ])('is empty in %s', async (ddl, macro) => expectInserted(await adopt(macro(), `"it" ${ddl}`), 'it', []));
});

test.each([['integer', mask], ...(isPostgres ? [['text[]', list]] : [])])(
  'a NULL %s loads as the empty set',
  async (type, macro) => {
    const { Project, sql } = await adopt(macro(), `"it" ${type}`);
    await sql('INSERT INTO "projects" ("it") VALUES (NULL)');
    const record = await Project.get(1);
    expect(record.it).toEqual([]);
    await Project.save(record.addIt('b'));
    expect((await Project.get(1)).it).toEqual(['b']);
  },
);

describe("a stamp's default", () => {
  const zero = { okById: { type: 'integer', default: 0, nullable: false } };
  const stamped = /so every new row is stamped/;

  test('is reported, declared or not', async () => {
    const ddl = `"okById" integer NOT NULL DEFAULT 0, "okAt" ${time}`;
    await expectProblems(await adopt(stamp(), ddl), stamped);
    await expectProblems(await adopt(stamp(), ddl, zero), stamped);
    await expectProblems(await adopt(stamp(), `"okById" integer, "okAt" ${time}`, zero), /on the model, so/);
    await expectProblems(
      await adopt(stamp(), `"okById" integer, "okAt" ${time} DEFAULT '2000-01-01'`),
      stamped,
    );
  });

  test('is not, once it is dropped or where every insert must stamp', async () => {
    await expectInserted(await adopt(stamp(), `"okById" integer, "okAt" ${time}`), 'isOk', false);
    await expectProblems(
      await adopt(stamp(), `"okById" integer NOT NULL, "okAt" ${time} DEFAULT '2000-01-01'`),
    );
  });
});

test('a table that the ORM made has no finding', async () => {
  const macros = [
    yesNo({ default: true }),
    stamp(),
    userStamps(),
    stringifyTime('due'),
    enumerate('kind', { none: null, bug: 'NULL' }, { default: 'bug' }),
    enumerateMany('flags', ['x', 'y'], { bitmask: true }),
    enumerateMany('tags', ['c', 'd'], { array: isPostgres }),
  ];
  await expectProblems((await open({ Project: { macros } })).stores);
});

test('a column whose name is in another case loads, or is reported', async () => {
  const columnsOf = (name) => ({ it: { type: 'string', name } });
  const expectLoads = async ({ Project }) => {
    await Project.create({ it: true });
    expect([await Project.audit(), (await Project.get(1)).it]).toEqual([[], true]);
  };
  await expectLoads(await adopt(yesNo(), '"IT" varchar(1)', columnsOf('IT')));
  if (isPostgres) return;
  await expectLoads(await adopt(yesNo(), '"OLD" varchar(1)', columnsOf('old')));
  const old = await adopt(yesNo(), '"IT" varchar(1)');
  await (isSqlite && orm === 'sequelize' ? expectProblems(old, /field: 'IT'$/) : expectLoads(old));
});

describe.runIf(isMysql)('on MySQL', () => {
  const connection = orm === 'typeorm' ? { timezone: 'Z' } : {};
  const timestamp = { type: { sql: 'timestamp(3)' } };
  const required = `"it" timestamp(3) NOT NULL DEFAULT '2000-01-01'`;

  test('a timestamp that turns NULL into now is reported, until either side agrees', async () => {
    const old = await adopt(stringifyTime('it'), required);
    await expectProblems(old, /that the model lacks/, /stores the current time for a NULL/);
    await old.sql('ALTER TABLE "projects" MODIFY "it" timestamp(3) NULL');
    await expectInserted(old, 'it', null);

    const columns = { it: { ...timestamp, nullable: false, default: new Date('2000-01-01Z') } };
    const declared = await adopt(stringifyTime('it'), required, columns, { connection });
    await expectProblems(declared);
    expect((await refusal(declared.Project.create({ it: null }))).issues[0].code).toBe('required');
  });

  test('any other NOT NULL is reported only with no strict sql_mode', async () => {
    const ddl = '"it" varchar(1) NOT NULL';
    await expectProblems(await adopt(yesNo(), ddl));
    const lax = { before: ["SET sql_mode = 'ANSI_QUOTES'"] };
    await expectProblems(await adopt(yesNo(), ddl, {}, lax), /no strict sql_mode/);
    await expectProblems(await adopt(yesNo({ nullable: false }), ddl, {}, lax));
  });

  test.each(['timestamp(3)', 'datetime(3)'])('ON UPDATE is reported on a %s', async (type) => {
    const renewed = `${type} NULL ON UPDATE CURRENT_TIMESTAMP(3)`;
    await expectProblems(await adopt(stringifyTime('it'), `"it" ${renewed}`), /ON UPDATE.*or declare/);
    await expectProblems(await adopt(stamp(), `"okById" int, "okAt" ${renewed}`), /ON UPDATE.*clause$/);
  });

  test.skipIf(orm === 'drizzle')('but not where the model declares it', async () => {
    const renewed = 'datetime(3) NULL ON UPDATE CURRENT_TIMESTAMP(3)';
    const it =
      orm === 'typeorm'
        ? { type: 'instant', onUpdate: 'CURRENT_TIMESTAMP(3)' }
        : { type: { sql: renewed.toUpperCase() } };
    await expectProblems(await adopt(stringifyTime('it'), `"it" ${renewed}`, { it }, { connection }));
  });

  test.runIf(orm === 'drizzle')('nor under onUpdateNow', async () => {
    const macro = stringifyTime('it');
    const { native } = await adopt(macro, '"it" timestamp(3) NULL ON UPDATE CURRENT_TIMESTAMP(3)');
    const table = mysqlTable('projects', {
      id: int().primaryKey(),
      it: mysqlTimestamp({ fsp: 3 }).onUpdateNow(),
    });
    expect(await withMacros([macro], table).audit(native)).toEqual([]);
  });

  test.each([{}, { it: { type: { sql: 'year' } } }])('a year holds 0, with %j', async (columns) => {
    const { Project } = await adopt(enumerate('it', { none: 0, late: 2020 }), '"it" year', columns);
    await Project.insertMany([{ it: 'late' }, { it: 'none' }]);
    await Project.create({ it: 'none' });
    expect((await Project.find()).map(({ it }) => it)).toEqual(['late', 'none', 'none']);
    expect([await Project.ids(Project.model.where.none()), await Project.audit()]).toEqual([[2, 3], []]);
  });

  test('but not what it takes for a short year', async () => {
    await expectProblems(await adopt(enumerate('it', { none: '0' }), '"it" year'), /cannot hold "0"/);
    await expectProblems(await adopt(enumerate('it', { one: 1 }), '"it" year'), /cannot hold 1/);
    await expectProblems(await adopt(mask(), '"it" year'), /turns 1 into 2001/);
  });
});
