import type { Values } from '@x/core';
import { joinTableNames, type Query, type Sql, type SqlPart } from '@x/core/adapter';
import { aliasedTableColumn, and, eq, type SQL, type SQLChunk, sql, type Table } from 'drizzle-orm';
import { columnOf, type ModelTable, schemaOf } from '../model/table.js';
import type { Database } from '../with-macros.types.js';

type Statement<Result = Values[]> = PromiseLike<Result> & {
  where(condition: SQL | undefined): Statement<Result>;
  returning(fields?: object): Statement;
  $returningId(): Statement;
};

/** What this adapter calls on a database. Drizzle's own types for it differ by dialect, driver and version. */
export interface Db {
  readonly resultKind?: 'sync' | 'async';
  readonly session: object;
  select(fields?: object): { from(table: Table): Statement };
  insert(table: Table): { values(rows: Values[]): Statement<unknown> };
  update(table: Table): { set(values: Values): Statement<unknown> };
  execute(statement: SQL): PromiseLike<unknown>;
  all(statement: SQL): Values[] | PromiseLike<Values[]>;
  run(statement: SQL): unknown;
  transaction<Result>(work: (db: Db) => Promise<Result>): Promise<Result>;
}

export function asDb(db: Database): Db {
  return db as Db;
}

function chunkOf(table: ModelTable, part: Exclude<SqlPart, string>): SQLChunk {
  switch (part.kind) {
    case 'name':
      return sql.identifier(part.name);
    case 'table': {
      const column = part.attribute && table.model.definition.columns.get(part.attribute);
      if (!column) return table.own;
      const name = sql.identifier(joinTableNames(column, table.name).table);
      const schema = schemaOf(table.own);
      return schema ? sql`${sql.identifier(schema)}.${name}` : name;
    }
    case 'column': {
      const column = columnOf(table, part.attribute);
      // Only the database object knows a column's name under `casing`, so `excluded` must be an alias.
      return part.bare && table.dialect !== 'mysql' ? aliasedTableColumn(column, 'excluded') : column;
    }
    default:
      return part.attribute ? sql.param(part.value, columnOf(table, part.attribute)) : sql.param(part.value);
  }
}

export function toSql(table: ModelTable, { parts }: Sql): SQL {
  return sql.join(
    parts.map((part) =>
      typeof part === 'string' ? sql.raw(part.replace(/EXCLUDED\.$/, '')) : chunkOf(table, part),
    ),
  );
}

export async function run(
  { dialect }: ModelTable,
  db: Db,
  statement: SQL,
  isSelect: boolean,
): Promise<Values[]> {
  if (dialect === 'sqlite') {
    if (isSelect) return db.all(statement);
    await db.run(statement);
    return [];
  }
  // Drivers give the rows themselves, an object that holds them, or on MySQL a pair of rows and fields.
  const result = (await db.execute(statement)) as Values[] & { rows?: Values[] };
  return isSelect ? (result.rows ?? (dialect === 'mysql' ? (result[0] as unknown as Values[]) : result)) : [];
}

export function queryOn(table: ModelTable, db: Db): Query {
  return (statement) =>
    run(table, db, toSql(table, statement), String(statement.parts[0]).startsWith('SELECT'));
}

export function keySql(table: ModelTable, key: Values): SQL | undefined {
  return and(...Object.entries(key).map(([attribute, value]) => eq(columnOf(table, attribute), value)));
}

const queues = new WeakMap<object, Promise<unknown>>();

// A synchronous SQLite driver commits as soon as its callback returns. It has one connection, so writers queue.
function inSavepoint<Result>(db: Db, work: (db: Db) => Promise<Result>): Promise<Result> {
  const turn = (queues.get(db.session) ?? Promise.resolve()).then(async () => {
    db.run(sql`SAVEPOINT macro_write`);
    try {
      return await work(db);
    } catch (error) {
      db.run(sql`ROLLBACK TO macro_write`);
      throw error;
    } finally {
      db.run(sql`RELEASE macro_write`);
    }
  });
  queues.set(
    db.session,
    turn.catch(() => undefined),
  );
  return turn;
}

/** Runs `work` in a transaction if one is `needed` and `db` is none. */
export function inTransaction<Result>(
  db: Db,
  needed: boolean,
  work: (db: Db) => Promise<Result>,
): Promise<Result> {
  if (!needed || 'rollback' in db) return work(db);
  return db.resultKind === 'sync' ? inSavepoint(db, work) : db.transaction(work);
}
