import { UsageError, type Values } from '@x/core';
import {
  type Awaitable,
  type CapturedActor,
  captureActor,
  type Draft,
  inSavepoint,
  inTurn,
  ownTableName,
  type Port,
  readsCommitted,
  type Sql,
  withOwnTables,
} from '@x/core/adapter';
import { inArray, or, type SQL, sql } from 'drizzle-orm';
import { columnOf, type ModelTable } from '../model/table.js';
import {
  after,
  type Db,
  driverOf,
  hasBegun,
  isPool,
  isTransaction,
  mapRows,
  onDriver,
} from '../queries/database.js';
import { keySql, queryOn } from '../queries/query.js';
import { recordsOf } from '../records/records.js';

const withoutTransactions = /^(SQLiteD1|PgRemote|MySqlRemote|NeonHttp|XataHttp)$/;

const beforehand =
  'await forInsert or forUpdate before the transaction, and give their result to its own insert or update';

/** What every write on Drizzle needs. */
export class DrizzlePort implements Port {
  readonly table: ModelTable;
  readonly actor: CapturedActor = captureActor();
  /** Whether a synchronous driver had a transaction open when this write was asked for. */
  readonly #wasInTransaction: boolean;
  #hasTurn = false;

  constructor(
    table: ModelTable,
    protected db: Db,
  ) {
    this.table = onDriver(table, db);
    this.#wasInTransaction = db.resultKind === 'sync' && !!db.session.client?.inTransaction;
  }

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
    if (db.resultKind === 'sync') return this.queued(() => inSyncSavepoint(db, work));
    if (isTransaction(db)) return inSavepoint(this, db.session, work, hasWritten);
    if (withoutTransactions.test(driverOf(db))) {
      throw new UsageError(
        `This write of ${this.table.model.name} takes several statements, and the driver has no transactions; ` +
          'keep a set in a bitmask or an array, keep no history, and insert rows with and without a key apart',
      );
    }
    const open = async (isShared: boolean): Promise<Result> => {
      const config = readsCommitted(this) ? { isolationLevel: 'read committed' } : undefined;
      const finish = await db.transaction(async (transaction) => {
        this.db = transaction;
        try {
          const result = await work();
          return () => result;
        } catch (error) {
          // Other code's statements on this connection have joined the transaction, and a rollback would undo them.
          if (!isShared || hasWritten()) throw error;
          return () => Promise.reject(error);
        }
      }, config);
      return finish();
    };
    if (this.table.dialect === 'sqlite') return this.queued(() => open(driverOf(db) === 'SQLiteRemote'));
    if (isPool(db)) return open(false);
    return this.queued(async () =>
      (await hasBegun(db)) ? inSavepoint(this, this, work, hasWritten) : open(this.table.dialect === 'mysql'),
    );
  }

  /** Tells Drizzle's cache of a write that has ended. It saw none of the statements on other tables. */
  invalidate<Result>(result: Result): Awaitable<Result> {
    const { model, name } = this.table;
    const joined = withOwnTables(model.definition).map((attribute) => ownTableName(this.table, attribute));
    const { cache } = this.db.session;
    if (joined.length === 0 || this.db.resultKind === 'sync') return result;
    return after(cache?.onMutate({ tables: [name, ...joined] }), () => result);
  }

  /** Runs a write in its turn. SQLite has one writer at a time, and one connection has one transaction. */
  protected queued<Result>(work: () => Awaitable<Result>): Awaitable<Result> {
    const { db, table } = this;
    if (this.#wasInTransaction && !db.session.client?.inTransaction) {
      throw new UsageError(
        `The transaction ended while this write of ${table.model.name} waited for slow work; ${beforehand}`,
      );
    }
    const hasOneWriter = table.dialect === 'sqlite' || !isPool(db);
    const mustWait =
      hasOneWriter &&
      db.resultKind !== 'sync' &&
      !isTransaction(db) &&
      !withoutTransactions.test(driverOf(db)) &&
      !this.#hasTurn;
    if (!mustWait) return work();
    return inTurn(db.session, async () => {
      this.#hasTurn = true;
      return work();
    });
  }

  /** Throws if drafts must wait for slow work inside a transaction that ends when its callback returns. */
  refuseWaiting(drafts: readonly Draft[]): void {
    const waiting =
      this.db.resultKind === 'sync' && isTransaction(this.db) && drafts.find(({ later }) => later);
    if (!waiting) return;
    throw new UsageError(
      `${this.table.model.name}.${[...(waiting.later?.keys() ?? [])].join()} takes time, and a synchronous ` +
        `transaction cannot wait; ${beforehand}`,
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
    let locked = found;
    // PostgreSQL moves rows, so two scans in no order could deadlock.
    if (lock && table.dialect === 'postgres')
      locked = found.orderBy(...table.primaryKey.map((name) => columnOf(table, name))).for('no key update');
    else if (lock && table.dialect === 'mysql') locked = found.for('update');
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
  return db.resultKind === 'sync' && (isTransaction(db) || db.session.client?.inTransaction)
    ? Promise.resolve(write())
    : (async () => write())();
}
