import type { Values } from '@x/core';
import type { Awaitable } from '@x/core/adapter';
import { entityKind, type SQL, sql, type Table } from 'drizzle-orm';
import type { ModelTable } from '../model/table.js';
import type { Database } from '../with-macros.types.js';

export type Statement<Result = Values[]> = PromiseLike<Result> & {
  where(condition: SQL | undefined): Statement<Result>;
  returning(fields?: object): Statement;
  orderBy(...columns: object[]): Statement<Result>;
  for(strength: 'update' | 'no key update'): Statement<Result>;
  all(): Result;
  $returningId(): Statement;
  $withCache?(config: false): Statement<Result>;
};

/** What this adapter calls on a database. Drizzle's own types for it differ by dialect, driver and version. */
export interface Db {
  readonly resultKind?: 'sync' | 'async';
  readonly session: {
    readonly cache?: { onMutate(params: { tables: string[] }): unknown };
    readonly client?: {
      readonly inTransaction?: boolean;
      unsafeMode?(isOn: boolean): unknown;
      readonly options?: { max?: number };
    };
  };
  readonly $primary?: Db;
  select(fields?: object): { from(table: Table): Statement };
  insert(table: Table): { values(rows: Values[]): Statement<unknown> };
  update(table: Table): { set(values: Values): Statement<unknown> };
  execute(statement: SQL): PromiseLike<unknown>;
  all(statement: SQL): Awaitable<Values[]>;
  run(statement: SQL): unknown;
  transaction<Result>(
    work: (db: Db) => Promise<Result>,
    config?: { isolationLevel: string },
  ): Promise<Result>;
}

/** The database that takes writes, which under `withReplicas` is not the one that `select` asks. */
export function primaryOf(db: Database): Db {
  return (db as Db).$primary ?? (db as Db);
}

/** Drizzle's name for a database's driver, such as `SQLiteD1`. */
export function driverOf(db: Db): string {
  return String(Reflect.get(db.session.constructor, entityKind)).replace(/Session$/, '');
}

/** A table with the limit of a database's driver. Cloudflare's SQLite takes 100 parameters, also behind a proxy. */
export function onDriver(table: ModelTable, db: Db): ModelTable {
  const isLimited = /^SQLite(D1|DO|Remote)$/.test(driverOf(db));
  return isLimited ? Object.create(table, { maxParameters: { value: 100 } }) : table;
}

export function isTransaction(db: Db): boolean {
  return 'rollback' in db;
}

/** Whether a PostgreSQL or MySQL database gives each transaction a connection of its own. */
export function isPool({ session: { client } }: Db): boolean {
  return !client || 'getConnection' in client || 'totalCount' in client || (client.options?.max ?? 1) > 1;
}

/** Whether the app has sent its own BEGIN on a single connection. A transaction of ours would then commit that one. */
export async function hasBegun(db: Db): Promise<boolean> {
  try {
    // Outside a transaction, PostgreSQL refuses the first of these and MySQL the second.
    await db.execute(sql`SAVEPOINT macro_probe`);
    await db.execute(sql`RELEASE SAVEPOINT macro_probe`);
    return true;
  } catch {
    return false;
  }
}

/** Maps a result, at once if a synchronous driver gave it. */
export function after<From, To>(result: Awaitable<From>, map: (value: From) => To): Awaitable<To> {
  const isPending = typeof (result as PromiseLike<From> | undefined)?.then === 'function';
  return isPending ? Promise.resolve(result).then(map) : map(result as From);
}

/** Runs a statement that gives rows, and maps them. */
export function mapRows<To>(db: Db, statement: Statement, map: (rows: Values[]) => To): Awaitable<To> {
  return after(db.resultKind === 'sync' ? statement.all() : statement, map);
}
