import { booleanize } from '@x/booleanize';
import { refuse } from '@x/core';
import { enumerate, enumerateMany } from '@x/enum-core';
import { stringifyTime } from '@x/stringify-time';
import { symbolize } from '@x/symbolize';
import { transitions } from '@x/transitions';
import { password } from '@x/virtuals/password';
import { workflowStamps } from '@x/workflow-stamps';
import { reset, seed } from 'drizzle-seed';
import { expect, onTestFinished, test, vi } from 'vitest';
import { connect } from '../drivers/drizzle-connect.js';
import { adapters, kits } from '../drivers/drizzle-schema.js';
import { generateMigration } from '../drivers/drizzle-version.js';
import { emptyDatabase, refusal, target } from '../harness.js';

const { dialect } = target;
const { checks, columns, joinTable, withMacros } = adapters[dialect];
const kit = kits[dialect];
const members = { draft: 0, active: 5, legacy: { value: 9, retired: true } };
const status = enumerate('status', members, { default: 'draft' });

function tableOf(name, macros, own = {}) {
  return kit.table(name, { id: kit.id(), ...columns(macros), ...own }, (table) => checks(macros, table));
}

async function setUp(schema) {
  const { db, run, close } = connect(await emptyDatabase());
  onTestFinished(close);
  for (const statement of await generateMigration(dialect, {}, schema)) await run(statement);
  return db;
}

async function seeded(macros, own?, count = 40) {
  const things = tableOf('things', macros, own);
  const Thing = withMacros(macros, things);
  const db = await setUp({ things });
  await seed(db, { things }, { count });
  expect(await Thing.audit(db)).toEqual([]);
  return Thing.load(db, await db.select().from(things));
}

const distinct = (rows, name) => [...new Set(rows.map((row) => String(row[name])))].sort();

test('enums and booleans take each value but a retired one', async () => {
  const rows = await seeded([
    status,
    symbolize('kind', ['post', 'page']),
    booleanize('billable'),
    booleanize('paid', { stored: ['Y', 'N'] }),
    booleanize('open', { stored: [2, 7] }),
  ]);
  expect(distinct(rows, 'status')).toEqual(['active', 'draft']);
  expect(distinct(rows, 'kind')).toEqual(['page', 'post']);
  for (const name of ['billable', 'paid', 'open']) expect(distinct(rows, name)).toEqual(['false', 'true']);
});

test.for([{ bitmask: true }, ...(dialect === 'postgres' ? [{ array: true }] : [])])(
  'a set with %o takes each subset',
  async (options) => {
    const rows = await seeded([enumerateMany('tags', members, options)]);
    expect(distinct(rows, 'tags')).toEqual(['', 'active', 'draft', 'draft,active']);
  },
);

test('a join table gives no owner a member twice', async () => {
  const macros = [enumerateMany('roles', members)];
  const users = tableOf('users', macros);
  const schema = { users, userRoles: joinTable(macros, users, 'roles') };
  const db = await setUp(schema);
  const roles = async () =>
    distinct(await withMacros(macros, users).load(db, await db.select().from(users)), 'roles');
  await seed(db, schema, { count: 60 });
  expect(await roles()).toEqual(['', 'active', 'draft', 'draft,active']);
  await reset(db, schema);
  await seed(db, schema, { count: 5 }).refine(() => ({ users: { with: { userRoles: 3 } } }));
  expect(await roles()).toEqual(['draft,active']);
});

test('times and dates are real ones, and a hash verifies', async () => {
  const rows = await seeded([
    stringifyTime('dueAt'),
    stringifyTime('bornOn', { dateOnly: true }),
    password(),
  ]);
  for (const { dueAt, bornOn } of rows) {
    expect(dueAt.getUTCFullYear()).toBeGreaterThan(2020);
    expect(bornOn).toMatch(/^20\d\d-\d\d-\d\d$/);
  }
  expect(distinct(rows, 'dueAt').length).toBeGreaterThan(30);
  expect(await rows[0].verifyPassword('sample')).toBe(true);
});

test('a day whose year is optional is a real day, and free text is drizzle-seed’s own', async () => {
  const rows = await seeded([stringifyTime('birthday', { optionalYear: true }), symbolize('tag')]);
  for (const { birthday, tag } of rows) {
    expect(birthday).toMatch(/^20\d\d-\d\d-\d\d$/);
    expect(tag).toMatch(/[a-z]/i);
  }
});

test.for([{}, { dateOnly: true }, { optionalYear: true }])(
  'times with %o keep within narrow or distant limits',
  async (kind) => {
    const limits = {
      soon: ['2030-01-01', '2030-01-02'],
      old: ['1975-06-18', '1975-06-19'],
      now: ['2023-05-01', '2023-05-02'],
    };
    const rows = await seeded(
      Object.entries(limits).map(([name, [min, max]]) =>
        stringifyTime(name, { ...kind, zone: 'UTC', nullable: false, min, max }),
      ),
    );
    for (const [name, days] of Object.entries(limits)) {
      expect([...new Set(rows.map((row) => new Date(row[name]).toISOString().slice(0, 10)))].sort()).toEqual(
        days,
      );
    }
  },
);

test('stamps name seeded actors in the order of their stages, and without actors are empty', async () => {
  const users = kit.table('users', { id: kit.id() });
  const tasks = tableOf('tasks', [workflowStamps(['approved', 'shipped'], { actor: () => users })]);
  const db = await setUp({ users, tasks });
  await seed(db, { users, tasks }, { count: 5 });
  const isInOrder = (row) => row.approvedById > 0 && row.approvedAt > 0 && row.approvedAt < row.shippedAt;
  expect((await db.select().from(tasks)).filter(isInOrder)).toHaveLength(5);

  await db.delete(tasks);
  const warn = vi.spyOn(console, 'warn').mockReturnValue();
  onTestFinished(() => warn.mockRestore());
  await seed(db, { tasks }, { count: 1 });
  expect(await db.select().from(tasks)).toMatchObject([
    { approvedById: null, approvedAt: null, shippedAt: null },
  ]);
});

test.for(['integer', 'bigint', 'uuid'])(
  'a stamp with no table of actors takes ids of type %s',
  async (idType) => {
    const id = idType === 'uuid' ? /^[\da-f-]{36}$/ : /^[1-9]\d*$/;
    for (const row of await seeded([workflowStamps(['approved'], { idType })])) {
      expect(String(row.approvedById)).toMatch(id);
      expect(row.approvedAt).toBeInstanceOf(Date);
    }
  },
);

test('an adopted column is filled too, and a unique one repeats no value', async () => {
  const own = () => ({ status: kit.smallint('status').notNull().unique() });
  expect(distinct(await seeded([status], own(), 2), 'status')).toEqual(['active', 'draft']);
  await expect(seeded([status], own(), 3)).rejects.toThrow(
    'things.status: found no unused value to seed; give the column a generator in refine()',
  );
});

test('a macro of your own gets values that its parser takes', async () => {
  const parse = (value) => (value % 10 === 0 ? { value } : refuse('uneven', 'is no multiple of ten'));
  const rows = await seeded([{ columns: [{ attribute: 'done', type: 'integer', nullable: false, parse }] }]);
  expect(rows.filter(({ done }) => done > 0 && done % 10 === 0)).toHaveLength(40);
});

test('refine takes keys, and the seed option decides the rest', async () => {
  const macros = [status, stringifyTime('dueAt')];
  const things = tableOf('things', macros, { title: kit.string('title') });
  const db = await setUp({ things });
  async function run(options) {
    await db.delete(things);
    await seed(db, { things }, options).refine((f) => ({
      things: { columns: { status: f.valuesFromArray({ values: ['active'] }) } },
    }));
    return db.select({ status: things.status, dueAt: things.dueAt }).from(things).orderBy(things.id);
  }
  const first = await run({ seed: 1 });
  expect(distinct(first, 'status')).toEqual(['active']);
  expect(await run({ seed: 1 })).toEqual(first);
  expect(await run({ seed: 2 })).not.toEqual(first);
});

test.skipIf(dialect === 'sqlite')('the seed option decides a table of macros alone', async () => {
  const things = tableOf('things', [status]);
  const db = await setUp({ things });
  async function run(options) {
    await db.delete(things);
    await seed(db, { things }, { count: 30, ...options });
    return db.select().from(things).orderBy(things.id);
  }
  const first = await run({ seed: 1 });
  expect(await run({ seed: 1 })).toEqual(first);
  expect(await run({ seed: 2 })).not.toEqual(first);
});

test('free text keeps within its length', async () => {
  const lengths = { tag: 1, name: 5, email: 20 };
  const rows = await seeded(
    Object.entries(lengths).map(([name, length]) => symbolize(name, null, { length })),
  );
  for (const [name, length] of Object.entries(lengths)) {
    for (const row of rows) expect(row[name]).toMatch(new RegExp(`^[a-z]{1,${length}}$`));
  }
});

test('a history is refused before anything is written, and can be reset', async () => {
  const macros = [
    status,
    transitions('status', members, { start: { from: 'draft', to: 'active' } }, { history: true }),
  ];
  const things = tableOf('things', macros);
  const schema = { things, history: joinTable(macros, things, 'history') };
  const db = await setUp(schema);
  await expect(async () => await seed(db, schema)).rejects.toThrow(
    /_status_history is a history.*leave it out/,
  );
  expect(await db.select().from(things)).toEqual([]);
  await seed(db, { things }, { count: 2 });
  await reset(db, schema);
  expect(await db.select().from(things)).toEqual([]);
});

test('seeding leaves the schema as it was, and junk is still refused', async () => {
  const things = tableOf('things', [status]);
  const before = await generateMigration(dialect, {}, { things });
  const db = await setUp({ things });
  await seed(db, { things }, { count: 1 });
  expect(await generateMigration(dialect, {}, { things })).toEqual(before);
  expect(things.status.enumValues).toEqual(['draft', 'active', 'legacy']);
  await refusal(() => db.insert(things).values([{ id: 2, status: 'junk' }]));
  await db.insert(things).values([{ id: 2 }]);
  expect((await db.select().from(things).orderBy(things.id))[1]).toEqual({ id: 2, status: 'draft' });
});
