import { booleanize } from '@x/booleanize';
import { DefinitionError } from '@x/core';
import { enumerateMany } from '@x/enum-core';
import { stringifyTime } from '@x/stringify-time';
import { symbolize } from '@x/symbolize';
import { workflowStamps } from '@x/workflow-stamps';
import { describe, expect, test } from 'vitest';
import { emptyDatabase, join, target } from '../harness.js';

const { dialect, orm } = target;
const [isPostgres, isMysql, isSqlite] = ['postgres', 'mysql', 'sqlite'].map((each) => each === dialect);
const bytes = { postgres: 'bytea', mysql: 'varbinary(40)', sqlite: 'blob' }[dialect];
const hex = (digits) => (isPostgres ? `decode('${digits}', 'hex')` : `X'${digits}'`);
const texts = (...list) => list.map((text) => `'${text}'`);

/** A macro on the column `it` of a table that holds `rows`. `declared` is the type that the model gives it. */
async function adopt(macro, type, { declared, rows = [], before = [], connection } = {}) {
  const { attribute } = macro.columns.find(({ name, attribute }) => (name ?? attribute) === 'it');
  const own = typeof declared === 'string' ? { sql: declared } : declared;
  const spec = { macros: [macro], columns: own ? { [attribute]: { name: 'it', type: own } } : {} };
  const session = await join(await emptyDatabase(), { Project: spec }, { create: false, connection });
  const { sql } = session;
  const id = { postgres: 'serial', mysql: 'int auto_increment', sqlite: 'integer' }[dialect];
  const time = isPostgres ? 'timestamptz' : 'datetime(3)';
  for (const statement of before) await sql(statement);
  await sql(
    `CREATE TABLE "projects" ("id" ${id} PRIMARY KEY, "title" text, "it" ${type} NULL, "doneAt" ${time})`,
  );
  for (const row of rows) await sql(`INSERT INTO "projects" ("it") VALUES (${row})`);
  const { Project } = session.stores;
  const findings = async () => (await Project.audit()).filter((each) => each.attribute === attribute);
  return {
    Project,
    sql,
    problem: async () => (await findings()).find((each) => each.problem)?.problem,
    listed: async () => new Set((await findings()).filter((each) => !each.problem).map(({ value }) => value)),
  };
}

const actor = (idType) => workflowStamps(['done'], { idType, columns: { done: { by: 'it' } } });
const uuid = 'a0eebc99-9c0b-4ef8-bb6d-6bb9bd380a11';

describe.each(isSqlite ? ['text'] : ['varchar(40)', bytes])('the rows of %s', (type) => {
  async function expectListed(macro, good, odd, shown = odd) {
    const { listed } = await adopt(macro, type, { declared: type, rows: texts(...good, ...odd) });
    expect(await listed()).toEqual(new Set(shown));
  }

  test('a text id is listed where its parser would change it', () =>
    expectListed(actor('string'), ['bob', 'b', 'Bo b', 'é', 'voilà'], ['bob ', ' bob', 'bob\u00a0', '']));

  test('a UUID is listed where its parser would change or refuse it', () =>
    expectListed(
      actor('uuid'),
      [uuid],
      ['', 'bob', uuid.toUpperCase(), `${uuid} `, uuid.replaceAll('-', '')],
    ));

  test('an integer id is listed where its parser would change or refuse it', () =>
    expectListed(
      actor('integer'),
      ['7', '-2147483648', '2147483647'],
      ['007', '', '2147483648'],
      ['007', '', 2147483648],
    ));

  test('a big id is listed past 64 bits', () =>
    expectListed(actor('bigint'), ['9223372036854775807'], ['9223372036854775808']));

  test('a day is listed unless it exists', () =>
    expectListed(
      stringifyTime('it', { dateOnly: true }),
      ['2024-02-29'],
      ['03/04/2020', '0000-00-00', '--02-29'],
    ));

  test('so is one with an optional year', () =>
    expectListed(
      stringifyTime('it', { optionalYear: true }),
      ['2024-02-29', '--02-29', '--12-31'],
      ['03/04/2020', '--02-30', '2023-02-29'],
    ));

  test.runIf(isMysql)('a bitmask is listed unless it is digits', () =>
    expectListed(enumerateMany('it', ['r', 'w'], { bitmask: true }), ['3'], ['1,2', 'r']),
  );
});

test.each([
  ['a UUID', actor('uuid'), uuid.replaceAll('-', '')],
  ['a text id', actor('string'), '636166e9'],
  ['open text', symbolize('it'), '636166e9'],
])('the audit lists bytes that are no text, for %s', async (_name, macro, digits) => {
  const { listed } = await adopt(macro, bytes, { rows: [hex(digits), `'${uuid}'`, 'NULL'] });
  expect(await listed()).toEqual(new Set([`0x${digits}`]));
});

test('the audit lists an id that is too big for its idType', async () => {
  const { listed } = await adopt(actor('integer'), 'bigint', { rows: ['3000000000', '7'] });
  expect(await listed()).toEqual(new Set([3000000000]));
});

test.skipIf(isSqlite)('the audit reports a float that would round an id', async () => {
  const problemOf = async (idType, type) => (await adopt(actor(idType), type)).problem();
  expect(await problemOf('integer', isMysql ? 'float' : 'real')).toMatch(/rounds integers/);
  expect(await problemOf('bigint', 'double precision')).toMatch(/rounds integers/);
  expect(await problemOf('integer', 'double precision')).toBeUndefined();
});

test.skipIf(isSqlite)('the advice for a stored space helps', async () => {
  const options = { declared: 'char(1)', rows: texts('X', ' ') };
  const { problem } = await adopt(booleanize('it', { stored: ['X', ' '] }), 'char(1)', options);
  expect(await problem()).toMatch(/give the macro "" in its place$/);
  const { Project } = await adopt(booleanize('it', { stored: ['X', ''] }), 'char(1)', options);
  expect(await Project.audit()).toEqual([]);
  expect((await Project.find()).map(({ it }) => it)).toEqual([true, false]);
});

describe.runIf(isPostgres)('on PostgreSQL', () => {
  test('the audit reports a type that cuts text', async () => {
    expect(await (await adopt(symbolize('it'), 'name')).problem()).toMatch(/cuts text after byte 63/);
    expect(await (await adopt(symbolize('it', ['ab']), '"char"')).problem()).toMatch(
      /cuts text after byte 1;/,
    );
    expect(await (await adopt(symbolize('it', ['ab']), 'name')).problem()).toBeUndefined();
  });

  test.each(['char(10)', 'smallint'])(
    'the audit reports %s that is declared over a varchar',
    async (declared) => {
      const { problem } = await adopt(symbolize('it'), 'varchar(10)', { declared });
      expect(await problem()).toMatch(/declare that type/);
    },
  );

  test.skipIf(orm === 'typeorm')('the advice for a domain that is declared by its name helps', async () => {
    const before = ['CREATE DOMAIN code AS char(5)'];
    const problemOf = async (declared) =>
      (await adopt(symbolize('it', ['bug']), 'code', { declared, before })).problem();
    expect(await problemOf('code')).toMatch(/as character\(5\) and not by the name code$/);
    expect(await problemOf('character(5)')).toBeUndefined();
  });

  const slashed = ['a\\b', 'a\\\\b', '\\x41'];

  test.each([
    ['open text', symbolize('it')],
    ['keys', symbolize('it', slashed, { predicates: false, scopes: false, check: true })],
  ])('a declared bytea keeps the backslashes of %s', async (_name, macro) => {
    const { Project } = await adopt(macro, 'bytea', { declared: 'bytea' });
    await Project.syncChecks();
    const record = await Project.create({ it: slashed[1] });
    expect(record.it).toBe(slashed[1]);
    await Project.insertMany(slashed.slice(1).map((it) => ({ it })));
    await Project.save(Object.assign(record, { it: slashed[2] }));
    await Project.change(record, { it: slashed[0] });
    expect((await Project.find()).map(({ it }) => it)).toEqual(slashed);
    for (const [at, text] of slashed.entries()) {
      expect(await Project.ids(Project.model.where.it(text))).toEqual([at + 1]);
      expect(await Project.ids(Project.eq('it', text))).toEqual([at + 1]);
    }
    expect(await Project.audit()).toEqual([]);
  });

  test('a set in an array of decimals loses and gains members', async () => {
    const macro = enumerateMany('it', { a: 1, b: 2, c: 10 }, { array: true });
    const { Project, sql, problem, listed } = await adopt(macro, 'numeric(4,2)[]', {
      rows: ["'{1,10,0.5}'"],
    });
    await Project.save((await Project.get(1)).removeIt('a').addIt('b'));
    expect(await sql('SELECT CAST("it" AS text) AS "it" FROM "projects"')).toEqual([
      { it: '{2.00,10.00,0.50}' },
    ]);
    expect([...(await listed())].map(Number)).toEqual([0.5]);
    expect(await problem()).toMatch(/holds decimals; declare/);
  });

  test('such an array takes a CHECK once it is declared', async () => {
    const macro = enumerateMany('it', { a: 1, b: 2 }, { array: true, check: true });
    const type = 'numeric(4,2)[]';
    const { Project, sql } = await adopt(macro, type, {
      declared: { of: 'numeric(4,2)' },
      rows: ["'{1,2}'"],
    });
    expect(await Project.audit()).toEqual([]);
    await Project.syncChecks();
    await Project.save((await Project.get(1)).removeIt('a'));
    expect((await Project.get(1)).it).toEqual(['b']);
    await expect(sql(`UPDATE "projects" SET "it" = '{3}'`)).rejects.toThrow();
  });
});

describe.runIf(isMysql)('a bitmask on a SET', () => {
  const type = "set('Admin','editor','reader')";
  const roles = (members, bitmask = true) => enumerateMany('it', members, { bitmask });

  test.each([[['reader', 'editor', 'admin']], [{ admin: 1, other: 2 }]])(
    'is refused for %j',
    async (members) => {
      expect(await (await adopt(roles(members), type)).problem()).toMatch(/list the members in its order/);
      await expect(adopt(roles(members), type, { declared: type })).rejects.toThrow(DefinitionError);
    },
  );

  test.each([
    [roles({ reader: 2, admin: 0 }), 'reader'],
    [roles({ admin: 1, reader: 4 }, 'flags'), 'reader'],
    [roles(['a', 'e', 'r']), 'r'],
  ])('works where no name is out of place: %#', async (macro, key) => {
    const { Project } = await adopt(macro, type, { declared: type, rows: ["'reader'"] });
    expect([await Project.audit(), (await Project.get(1)).it]).toEqual([[], [key]]);
  });
});

describe.runIf(isMysql)('the audit sends a time through the connection', () => {
  const berlin = { timezone: 'Europe/Berlin' };
  const cases = {
    sequelize: [
      ['timestamp(6)', undefined, berlin, /back as/],
      ['timestamp(6)', undefined, { timezone: 'Asia/Tokyo' }, /back as/],
      ['timestamp(6)', 'TIMESTAMP(6)', berlin, /searched in another/],
      ['datetime(6)', 'DATETIME(6)', berlin, /back as/],
      ['datetime(6)', undefined, { dialectOptions: { dateStrings: true, typeCast: true } }, /back as "/],
      ['timestamp(6)', undefined, { timezone: '+02:00', keepDefaultTimezone: true }, /session's zone/],
      ['timestamp(6)', undefined, { timezone: '+02:00' }],
      ['datetime(6)', 'DATETIME(6)', { timezone: '+02:00' }],
      ['datetime(6)', 'datetime(6)', berlin],
    ],
    typeorm: [
      ['datetime(3)', 'datetime(3)', { timezone: 'Z', dateStrings: true }, /back as/],
      ['timestamp(6)', 'timestamp(6)', { timezone: 'Z', dateStrings: ['TIMESTAMP'] }, /back as/],
      ['timestamp(6)', 'timestamp(6)', { timezone: '+02:00' }, /session's zone/],
      ['datetime(3)', undefined, { timezone: 'Z', dateStrings: true }],
      ['datetime(3)', 'datetime(3)', { timezone: 'Z', dateStrings: ['DATE'] }],
      ['datetime(3)', 'datetime(3)', { timezone: '+02:00' }],
      ['timestamp(6)', undefined, { timezone: '+02:00' }],
    ],
    drizzle: [['timestamp(6)', 'timestamp(6)', {}]],
  };

  test.each(
    cases[orm].map(([type, declared, connection, expected]) => [type, declared, connection, expected]),
  )('%s, declared as %s, with %j', async (type, declared, connection, expected) => {
    const { Project, sql, problem } = await adopt(stringifyTime('it'), type, { declared, connection });
    if (expected) return expect(await problem()).toMatch(expected);
    expect(await problem()).toBeUndefined();
    const it = new Date('2026-07-01T12:00:00Z');
    await Project.create({ it });
    expect([(await Project.get(1)).it, await Project.ids(Project.eq('it', it))]).toEqual([it, [1]]);
    const [{ seconds }] = await sql('SELECT UNIX_TIMESTAMP("it") AS "seconds" FROM "projects"');
    if (type.startsWith('timestamp')) expect(seconds * 1000).toBe(it.getTime());
  });

  test('and reports a session in another zone', async () => {
    const before = ["SET time_zone = '+02:00'"];
    const { problem } = await adopt(stringifyTime('it'), 'timestamp(6)', { before });
    expect(await problem()).toMatch(/session's zone/);
  });
});

test.runIf(isSqlite && orm === 'drizzle')('the audit tells Unix seconds from milliseconds', async () => {
  const problemOf = async (rows, declared) =>
    (await adopt(stringifyTime('it'), 'integer', { rows, declared })).problem();
  expect(await problemOf(['1700000000', '1700000000000'])).toMatch(/seems to hold seconds/);
  expect(await problemOf(['1700000000000', '0', '-86400000000'])).toBeUndefined();
  expect(await problemOf(['1700000000'], 'timestamp')).toBeUndefined();
  expect(await problemOf(['1700000000'], 'timestamp_ms')).toBeUndefined();
  const { listed } = await adopt(stringifyTime('it'), 'integer', {
    declared: 'timestamp',
    rows: ['1700000000', '1700000000000'],
  });
  expect((await listed()).size).toBe(1);
});
