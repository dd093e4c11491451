import type { Values } from '@x/core';
import { and, asc, eq, inArray, isNotNull, isNull, ne, notInArray, or } from 'drizzle-orm';
import type { Dialect, Driver, FindOptions, Loose, Store } from '../driver.js';
import { type Connection, connect } from './drizzle-connect.js';
import { adapters, defineSchema, type Link, type Schema } from './drizzle-schema.js';
import { generateMigration, isVersionOne, relationOptions } from './drizzle-version.js';
import { inDialect, logLine, mapModels, setsOf, type Tree, treeOf } from './specs.js';

function withOf(tree: Tree): object {
  const orderBy = isVersionOne ? { id: 'asc' } : (row: Loose) => asc(row.id);
  return Object.fromEntries(
    Object.entries(tree).map(([name, inner]) => [name, { with: withOf(inner), orderBy }]),
  );
}

async function attach(db: Loose, schema: Schema, rows: Values[], as: string, link: Link): Promise<void> {
  const table = schema.tables[link.other];
  const others: Values[] = await db.select().from(table).orderBy(table.id);
  for (const row of rows) {
    const found = others.filter((other) =>
      link.isMany ? other[link.foreignKey] === row.id : String(other.id) === String(row[link.foreignKey]),
    );
    const copies = found.map((other) => ({ ...other }));
    row[as] = link.isMany ? copies : (copies[0] ?? null);
  }
}

/** Wraps rows and those nested in them. Relational queries fail on MariaDB, so there they are nested by hand. */
async function wrapAll(
  db: Loose,
  schema: Schema,
  name: string,
  rows: Values[],
  tree: Tree,
): Promise<Loose[]> {
  for (const [as, inner] of Object.entries(tree)) {
    const link = schema.links[name]?.[as] as Link;
    if (rows.some((row) => row[as] === undefined)) await attach(db, schema, rows, as, link);
    const nested = rows.flatMap((row) => (row[as] ?? []) as Values[]);
    const records = await wrapAll(db, schema, link.other, nested, inner);
    for (const row of rows)
      row[as] &&= link.isMany ? records.splice(0, (row[as] as Values[]).length) : records.shift();
  }
  return schema.models[name].load(db, rows);
}

function storeOf(
  { db, transaction }: Pick<Connection, 'db' | 'transaction'>,
  dialect: Dialect,
  schema: Schema,
  name: string,
): Store {
  const [model, table] = [schema.models[name], schema.tables[name]];
  async function find(where?: Loose, options: FindOptions = {}): Promise<Loose[]> {
    const tree = treeOf(options.with?.filter((path) => !setsOf(model).includes(path)));
    let rows: Values[] = await db.select().from(table).where(where).orderBy(table.id);
    if (options.with && dialect !== 'mysql') {
      const ids = new Set(rows.map(({ id }) => id));
      const all: Values[] = await db.query[name].findMany(Reflect.get(withOf({ top: tree }), 'top'));
      rows = all.filter(({ id }) => ids.has(id));
    }
    return options.withoutSets ? rows.map(model.wrap) : wrapAll(db, schema, name, rows, tree);
  }
  async function upsert(on: Loose, row: Values): Promise<void> {
    const { values, set } = await model.forUpsert(row);
    const statement = on.insert(table).values(values);
    await (dialect === 'mysql'
      ? statement.onDuplicateKeyUpdate({ set })
      : statement.onConflictDoUpdate({ target: table.id, set }));
  }
  const hasSets = setsOf(model).length > 0;
  const get = async (id: number, options?: FindOptions): Promise<Loose> =>
    (await find(eq(table.id, id), options))[0];
  return {
    model,
    table: table[Symbol.for('drizzle:Name')],
    build: (values) => model.build(values),
    create: (values = {}) => model.insert(db, values),
    merge: (record, values) => void Object.assign(record, values),
    save: async (record) => void (await model.save(db, record)),
    reload: (record) => get(record.id),
    insertMany: async (rows) =>
      void (await (hasSets ? model.insert(db, rows) : db.insert(table).values(await model.forInsert(rows)))),
    updateMany: async (values, where) =>
      void (await db
        .update(table)
        .set(await model.forUpdate(values))
        .where(where)),
    async upsert(rows) {
      if (!Array.isArray(rows)) return upsert(db, rows);
      // Rows that give different attributes need a statement each.
      if (!hasSets) await model.forInsert(rows);
      await transaction(async (tx: Loose) => {
        for (const row of rows) await upsert(tx, row);
      });
    },
    get,
    find,
    ids: async (where) =>
      (await db.select({ id: table.id }).from(table).where(where).orderBy(table.id)).map(
        ({ id }: Loose) => id,
      ),
    change: (record, changes, options) => model.change(db, record, changes, options),
    fire: (record, event, options) => model.fire(db, record, event, options),
    fireAll: (event, options) => model.fireAll(db, event, options),
    history: (record) => model.history(db, record),
    audit: (options) => model.audit(db, options),
    syncChecks: () => adapters[dialect].syncChecks(db, model),
    checkStatements: () => adapters[dialect].checkStatements(db, model),
    and,
    or,
    eq: (attribute, value) => (value === null ? isNull(table[attribute]) : eq(table[attribute], value)),
    ne: (attribute, value) => (value === null ? isNotNull(table[attribute]) : ne(table[attribute], value)),
    in: (attribute, values) => inArray(table[attribute], values),
    notIn: (attribute, values) => notInArray(table[attribute], values),
    async idsJoining(relation, condition) {
      const link = schema.links[name]?.[relation] as Link;
      const { other, foreignKey } = link;
      const joined = db
        .select({ id: table.id })
        .from(table)
        .innerJoin(schema.tables[other], eq(table[foreignKey], schema.tables[other].id));
      return (await joined.where(condition).orderBy(table.id)).map(({ id }: Loose) => id);
    },
  };
}

export const driver: Driver = async (database, specs, { create = true, before = {} } = {}) => {
  const { dialect } = database;
  const log: string[] = [];
  const schema = defineSchema(specs, dialect);
  const logger = {
    logQuery: (statement: string, parameters: unknown) => log.push(logLine(statement, parameters)),
  };
  const migration = create
    ? await generateMigration(dialect, defineSchema(before, dialect).exported, schema.exported)
    : [];
  const { db, run, close, transaction } = connect(database, { logger, ...relationOptions(schema, dialect) });
  const storesOn = (on: Loose) =>
    mapModels(specs, (name) =>
      storeOf(
        { db: on, transaction: on === db ? transaction : (work) => on.transaction(work) },
        dialect,
        schema,
        name,
      ),
    );
  try {
    for (const statement of migration) await run(statement);
  } catch (error) {
    await close();
    throw error;
  }
  log.length = 0;
  return {
    stores: storesOn(db),
    database,
    native: db,
    migration,
    log,
    sql: (text) => run(inDialect(text, dialect)),
    transaction: (work) => transaction((tx: Loose) => work(storesOn(tx))),
    close,
  };
};
