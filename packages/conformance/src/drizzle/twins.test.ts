import { aliasedTable, and, count, eq, gt, inArray, max, ne, not, notInArray, or, sql } from 'drizzle-orm';
import { describe, test } from 'vitest';
import { target } from '../harness.js';
import { drizzleTwins } from '../twins/drizzle-twins.js';
import { compareEach, compareSequences } from '../twins/twins.js';

const isMysql = target.dialect === 'mysql';
const lessSkills = ({ skills, ...values }) => values;
const returning = async (statement, fields) =>
  isMysql ? void (await statement) : statement.returning(fields);

const reads = {
  select: ({ db, t, inRow, keyName }) => db.select(inRow).from(t).orderBy(t[keyName]),
  'select by operators': async ({ find, t, v, active }) => {
    const [draft, archived] = ['draft', 'archived'].map((status) => v({ status }).status);
    return [
      await find(or(eq(t.status, draft), active())),
      await find(and(ne(t.status, draft), not(active()))),
      await find(inArray(t.status, [draft, archived])),
      await find(notInArray(t.status, [draft])),
      await find(gt(t.status, draft)),
      await find(eq(t.roles, v({ roles: ['editor'] }).roles)),
    ];
  },
  'distinct, groups and aggregates': async ({ db, t, active }) => [
    await db.selectDistinct({ state: t.status }).from(t).orderBy(t.status),
    await db.select({ status: t.status, rows: count() }).from(t).groupBy(t.status).orderBy(t.status),
    await db.select({ status: max(t.status) }).from(t),
    await db.$count(t, active()),
  ],
  'joins and aliases': ({ db, t, users, keyName }) => {
    const other = aliasedTable(t, 'other');
    return db
      .select({ status: t.status, state: other.status })
      .from(t)
      .leftJoin(users, eq(users.id, t.approvedById))
      .innerJoin(other, eq(other[keyName], t[keyName]))
      .orderBy(t[keyName]);
  },
  'a subquery, WITH and a union': async ({ db, t, active, rowOf, n }) => {
    const some = (where) => db.select({ status: t.status, roles: t.roles }).from(t).where(where);
    const named = db.$with('named').as(some(rowOf(n)));
    return [
      await db.select().from(some(rowOf(n)).as('part')),
      await db.with(named).select().from(named),
      (await some(and(rowOf(1), active())).unionAll(some(rowOf(2)))).map(JSON.stringify).length,
    ];
  },
  'a prepared statement': ({ db, t, v, inRow, keyName }) =>
    db
      .select(inRow)
      .from(t)
      .where(eq(t.status, sql.param(sql.placeholder('status'), t.status)))
      .orderBy(t[keyName])
      .prepare(...(target.dialect === 'postgres' ? [''] : []))
      .execute(v({ status: 'active' })),
};

const statements = {
  insert: async ({ db, t, Project, inRow, a, b }) =>
    returning(db.insert(t).values(await Project.forInsert([a, b].map(lessSkills))), inRow),
  'insert that fails': async ({ db, t, Project, key }) =>
    db.insert(t).values(await Project.forInsert([key(-2000), key(-2000)])),
  'insert or ignore': async ({ db, t, Project, key, n, wholeA, wholeB }) => {
    const values = await Project.forInsert([
      { ...key(n), ...wholeA },
      { ...key(-1000), ...wholeB },
    ]);
    await (isMysql
      ? db.insert(t).ignore().values(values)
      : db.insert(t).values(values).onConflictDoNothing());
  },
  upsert: async ({ db, t, Project, key, keyName, inRow, n, wholeA, wholeB }) => {
    const { values, set } = await Project.forUpsert([
      { ...key(n), ...wholeA },
      { ...key(-3000), ...wholeB },
    ]);
    const statement = db.insert(t).values(values);
    return returning(
      isMysql
        ? statement.onDuplicateKeyUpdate({ set })
        : statement.onConflictDoUpdate({ target: t[keyName], set }),
      inRow,
    );
  },
  update: async ({ db, t, Project, active, a }) =>
    (
      await returning(
        db
          .update(t)
          .set(await Project.forUpdate(lessSkills(a)))
          .where(active()),
      )
    )?.length,
  'update with returning': async ({ db, t, Project, inRow, rowOf, n, b }) =>
    returning(
      db
        .update(t)
        .set(await Project.forUpdate(lessSkills(b)))
        .where(rowOf(n)),
      inRow,
    ),
  'update with keys alone': async ({ db, t, rowOf, n, v }) =>
    void (await db
      .update(t)
      .set(v({ status: 'draft', billable: false, tag: 'c' }))
      .where(rowOf(n))),
  delete: ({ db, t, inRow, rowOf, n }) => returning(db.delete(t).where(rowOf(n)), inRow),
};

const records = {
  'Model.insert': ({ db, Project, a }) => Project.insert(db, a),
  'Model.insert of a list': async ({ db, Project, a, b }) => Project.insert(db, [a, b]),
  'Model.insert of a spread': async ({ db, Project, load, n, a }) => {
    const { id, code, loud, approvedAt, ...values } = await load(n);
    return Project.insert(db, { ...values, passwordHash: null, ...a });
  },
  'Model.insert with SQL': ({ db, Project, a }) =>
    Project.insert(db, { ...a, status: sql`1`, title: sql`lower('A')` }),
  'build, and save twice': async ({ db, Project, a, b }) =>
    Project.save(db, Object.assign(await Project.save(db, Project.build(a)), b)),
  save: async ({ db, Project, load, n, a }) => Project.save(db, Object.assign(await load(n), a)),
  'save with no change': async ({ db, Project, load, n }) => Project.save(db, await load(n)),
  'save of a set alone': async ({ db, Project, load, n, v }) =>
    Project.save(db, Object.assign(await load(n), v({ skills: ['sql'] }))),
  change: async ({ db, Project, load, n, a }) => {
    const record = await load(n);
    return [await Project.change(db, record, a), record];
  },
  'change with a condition': async ({ db, Project, load, active, n, a, b }) => {
    const record = await load(n);
    return [
      await Project.change(db, record, a, { when: active() }),
      await Project.change(db, record, b, { when: active() }),
      record,
    ];
  },
  'change with SQL': async ({ db, Project, load, n }) => {
    const record = await load(n);
    return [await Project.change(db, record, { status: sql`2`, title: sql`lower('B')` }), record];
  },
  'a transaction that is rolled back': async ({ transaction, Project, load, n, a, b }) => {
    const record = await load(n);
    const work = transaction(async (tx) => {
      await Project.change(tx, record, a);
      await Project.insert(tx, b);
      throw new Error('undo');
    });
    return work.catch((error) => error.message);
  },
};

const operations = { ...reads, ...statements, ...records };

const shapes = {
  'the simplest table': {},
  'odd columns and a replica': { hasOddColumns: true, hasReplica: true },
  'a text key in a schema': { hasCode: true, hasSchema: true },
};

describe.each(Object.entries(shapes).map((entry, seed) => [...entry, seed]))(
  'twins with %s',
  (_name, shape, seed) => {
    test('agree on each operation', async () => compareEach(await drizzleTwins(shape), operations));
    test('agree on random sequences', async () =>
      compareSequences(await drizzleTwins(shape), operations, seed));
  },
);
