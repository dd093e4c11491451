import type { Values } from '@x/core';
import { and, eq, getTableColumns, sql } from 'drizzle-orm';
import * as mysql from 'drizzle-orm/mysql-core';
import * as pg from 'drizzle-orm/pg-core';
import * as sqlite from 'drizzle-orm/sqlite-core';
import { onTestFinished } from 'vitest';
import type { Database, Dialect, Loose } from '../driver.js';
import { connect } from '../drivers/drizzle-connect.js';
import { adapters, kits } from '../drivers/drizzle-schema.js';
import { generateMigration } from '../drivers/drizzle-version.js';
import { emptyDatabase } from '../harness.js';
import { idOf, type Twin } from './twins.js';
import { seeds, toPlain, twinMacros } from './values.js';

/** How a pair of tables differs from the simplest. */
export interface Shape {
  /** Columns with `$onUpdate`, a default of the database, and a generated value. */
  readonly hasOddColumns?: boolean;
  /** A text key from `$defaultFn`, in place of the generated `id`. */
  readonly hasCode?: boolean;
  readonly hasSchema?: boolean;
  readonly hasReplica?: boolean;
}

function plainColumns(kit: Loose, actor: () => Loose): Values {
  return {
    status: kit.integer('status').notNull().default(0),
    roles: kit.integer('roles').notNull().default(0),
    skills: kit.string('skills').notNull().default(''),
    billable: kit.boolean('billable').notNull().default(true),
    tag: kit.string('tag'),
    dueAt: kit.instant('due_at'),
    approvedById: kit.integer('approved_by_id').references(actor),
    passwordHash: kit.string('password_hash'),
  };
}

function oddColumns(kit: Loose): Values {
  return {
    updatedAt: kit.instant('updated_at').$onUpdate(() => new Date()),
    origin: kit.string('origin').default('here'),
    loud: kit.string('loud').generatedAlwaysAs(sql`upper(title)`),
  };
}

/** What the users of a plain table write by hand in place of the model's methods. */
function byHand(table: Loose, keyName: string, dialect: Dialect): Loose {
  const rowOf = (record: Values): Loose => eq(table[keyName], record[keyName]);
  const read = async (db: Loose, record: Values): Promise<Values> =>
    (await (db.$primary ?? db).select().from(table).where(rowOf(record)))[0];
  const incoming = (name: string): unknown => {
    const column = sql.identifier(table[name].name);
    return dialect === 'mysql' ? sql`values(${column})` : sql`excluded.${column}`;
  };
  const loaded = new WeakMap<object, Values>();
  const wrap = (row: Values): Values => {
    loaded.set(row, { ...row });
    return row;
  };
  const model = {
    wrap,
    build: (values: Values) => values,
    load: async (_db: Loose, rows: Values[]) => rows.map(wrap),
    forInsert: async (rows: unknown) => rows,
    forUpdate: async (values: unknown) => values,
    async forUpsert(rows: Values[]) {
      const names = Object.keys(rows[0] ?? {}).filter((name) => name !== keyName);
      return { values: rows, set: Object.fromEntries(names.map((name) => [name, incoming(name)])) };
    },
    async insert(db: Loose, given: Values | Values[]): Promise<Loose> {
      const rows: Values[] = [];
      for (const row of [given].flat()) {
        const statement = db.insert(table).values(row);
        const [key] = await (dialect === 'mysql' ? statement.$returningId() : statement.returning());
        rows.push(wrap(await read(db, { ...key, ...row })));
      }
      return Array.isArray(given) ? rows : rows[0];
    },
    async change(db: Loose, record: Values, changes: Values, { when }: Loose = {}) {
      const where = and(rowOf(record), when);
      if ((await db.select().from(table).where(where)).length === 0) return false;
      if (Object.keys(changes).length > 0) await db.update(table).set(changes).where(where);
      return !!wrap(Object.assign(record, await read(db, record)));
    },
    async save(db: Loose, record: Values) {
      const before = loaded.get(record);
      if (!before) return wrap(Object.assign(record, await model.insert(db, record)));
      const changes = Object.entries(record).filter(
        ([name, value]) => String(value) !== String(before[name]),
      );
      await model.change(db, record, Object.fromEntries(changes));
      return record;
    },
  };
  return model;
}

async function twinOf(database: Database, shape: Shape, hasMacros: boolean): Promise<Twin> {
  const { dialect } = database;
  const adapter = adapters[dialect];
  const kit: Loose = kits[dialect];
  const prefix = hasMacros ? 'ours' : 'plain';
  const schema = shape.hasSchema && dialect === 'postgres' ? pg.pgSchema(prefix) : undefined;
  const define = schema?.table ?? kit.table;
  let codes = 0;

  const users = define(`${prefix}_users`, { id: kit.integer('id').primaryKey() });
  const macros = twinMacros(() => users);
  const code = kit
    .string('code')
    .primaryKey()
    .$defaultFn(() => `new ${++codes}`);
  const columns = {
    ...(shape.hasCode ? { code } : { id: kit.id() }),
    title: kit.string('title'),
    ...(hasMacros ? adapter.columns(macros) : plainColumns(kit, () => users.id)),
    ...(shape.hasOddColumns && oddColumns(kit)),
  };
  const t = define(`${prefix}_projects`, columns, (built: object) =>
    hasMacros ? adapter.checks(macros, built) : [],
  );
  const keyName = shape.hasCode ? 'code' : 'id';
  const Project = hasMacros ? adapter.withMacros(macros, t) : byHand(t, keyName, dialect);
  const exported = { schema, users, t, ...(hasMacros && { skills: adapter.joinTable(macros, t, 'skills') }) };

  const { db: primary, run, close, transaction } = connect(database);
  onTestFinished(close);
  for (const statement of await generateMigration(dialect, {}, exported)) await run(statement);
  if (schema) onTestFinished(async () => void (await run(`DROP SCHEMA ${prefix} CASCADE`)));
  const { withReplicas }: Loose = { postgres: pg, mysql, sqlite }[dialect];
  const db = shape.hasReplica ? withReplicas(primary, [primary]) : primary;

  const key = (n: number): Values => (shape.hasCode ? { code: `c${n}` } : { id: idOf(n) });
  const rowOf = (n: number): unknown => eq(t[keyName], key(n)[keyName]);
  const find = async (where?: unknown): Promise<Loose[]> =>
    Project.load(db, await db.select().from(t).where(where).orderBy(t[keyName]));
  const { skills: _skills, ...inRow } = getTableColumns(t) as Values;
  return {
    hasMacros,
    seen: [],
    tools: {
      ...{ db, t, users, Project, key, keyName, rowOf, find, inRow, transaction },
      load: async (n: number) => (await find(rowOf(n)))[0] ?? Promise.reject(new Error('No such row')),
      active: () => (hasMacros ? Project.where.active() : eq(t.status, 1)),
    },
    async reset() {
      codes = 0;
      for (const table of [t, users]) await db.delete(table);
      await db.insert(users).values([{ id: 1 }, { id: 2 }]);
      const old = shape.hasOddColumns && { updatedAt: new Date(0) };
      await Project.insert(
        db,
        seeds.map((seed, at) => ({ ...key(at + 1), ...(hasMacros ? seed : toPlain(seed)), ...old })),
      );
    },
    rows: async () => [await find()],
  };
}

/** A table with macros and its plain twin, in one database. */
export async function drizzleTwins(shape: Shape): Promise<Twin[]> {
  const database = await emptyDatabase();
  return [await twinOf(database, shape, true), await twinOf(database, shape, false)];
}
