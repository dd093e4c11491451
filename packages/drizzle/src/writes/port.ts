import { UsageError, type Values } from '@x/core';
import { type Awaitable, type Draft, inSavepoint, type Port, type Sql } from '@x/core/adapter';
import { entityKind, inArray, or, type SQL, sql } from 'drizzle-orm';
import { columnOf, type ModelTable } from '../model/table.js';
import { after, type Db, hasBegun, isTransaction, mapRows } from '../queries/database.js';
import { keySql, queryOn } from '../queries/query.js';
import { recordsOf } from '../records/records.js';

const withoutTransactions = /^(SQLiteD1|PgRemote|MySqlRemote|NeonHttp|XataHttp)Session$/;

/** What every write on Drizzle needs. */
export class DrizzlePort implements Port {
  constructor(
    readonly table: ModelTable,
    protected db: Db,
  ) {}

  query(statement: Sql): Awaitable<Values[]> {
    return queryOn(this.table, this.db, statement);
  }

  read(keys: readonly Values[], attributes: readonly string[]): Awaitable<Values[]> {
    const { table } = this;
    const [name = '', ...others] = table.primaryKey;
    const ids = keys.map((key) => key[name]);
    const where =
      others.length > 0 ? or(...keys.map((key) => keySql(table, key))) : inArray(columnOf(table, name), ids);
    return this.select(attributes, where, false);
  }

  transaction<Result>(work: () => Awaitable<Result>, hasWritten: () => boolean): Awaitable<Result> {
    const { db } = this;
    if (db.resultKind === 'sync') return inSyncSavepoint(db, work);
    if (isTransaction(db)) return inSavepoint(this, db.session, work, hasWritten);
    if (withoutTransactions.test(Reflect.get(db.session.constructor, entityKind))) {
      throw new UsageError(
        `This write of ${this.table.model.name} takes several statements, and the driver has no transactions; ` +
          'keep a set in a bitmask, and insert rows with and without a key apart',
      );
    }
    return after(this.table.dialect !== 'sqlite' && hasBegun(db), (isOpen) =>
      isOpen
        ? inSavepoint(this, db.session, work, hasWritten)
        : db.transaction(async (transaction) => {
            this.db = transaction;
            return work();
          }),
    ) as Awaitable<Result>;
  }

  /** Throws if drafts must wait for slow work inside a transaction that ends when its callback returns. */
  refuseWaiting(drafts: readonly Draft[]): void {
    const waiting =
      this.db.resultKind === 'sync' && isTransaction(this.db) && drafts.find(({ later }) => later);
    if (!waiting) return;
    throw new UsageError(
      `${this.table.model.name}.${[...(waiting.later?.keys() ?? [])].join()} takes time, and a synchronous ` +
        'transaction cannot wait; await forInsert or forUpdate before the transaction, and give their result to its own insert or update',
    );
  }

  protected fields(attributes: readonly string[]): object {
    const entries = attributes.map((name) => [name, columnOf(this.table, name)]);
    return entries.length > 0 ? Object.fromEntries(entries) : { one: sql`1` };
  }

  protected select(
    attributes: readonly string[],
    where: SQL | undefined,
    lock: boolean,
  ): Awaitable<Values[]> {
    const { db, table } = this;
    const found = db.select(this.fields(attributes)).from(table.own).where(where);
    const locked = lock && table.dialect !== 'sqlite' ? found.for('update') : found;
    return mapRows(db, locked.$withCache?.(false) ?? locked, (rows) =>
      rows.map(recordsOf(table).decodeNulls),
    );
  }
}

// It works inside a transaction and outside one. Nothing in `work` waits, so no other write can come between.
function inSyncSavepoint<Result>(db: Db, work: () => Result): Result {
  db.run(sql`SAVEPOINT macro_write`);
  try {
    const result = work();
    db.run(sql`RELEASE macro_write`);
    return result;
  } catch (error) {
    try {
      db.run(sql`ROLLBACK TO macro_write`);
      db.run(sql`RELEASE macro_write`);
    } catch {
      // Some errors end the whole transaction, and the savepoint with it.
    }
    throw error;
  }
}

/** A write's promise. In a synchronous transaction a failure is thrown at once, since a rejection would come after the commit. */
export function promiseOf<Result>(db: Db, write: () => Awaitable<Result>): Promise<Result> {
  return db.resultKind === 'sync' && isTransaction(db) ? Promise.resolve(write()) : (async () => write())();
}
