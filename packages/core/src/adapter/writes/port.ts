import type { Values } from '../../macro.js';
import type { Table } from '../model/table.js';
import type { Sql } from '../queries/sql.js';
import type { CapturedActor } from './action.types.js';
import type { Awaitable } from './steps.js';

/** What core needs of an ORM for one write. All values are attribute values, by attribute. */
export interface Port {
  readonly table: Table;
  /** What `captureActor` gave when the write was called. Without it, the actor is read when core gets the write. */
  readonly actor?: CapturedActor | undefined;
  /** Runs one of core's statements, and gives the rows of a SELECT. */
  query(statement: Sql): Awaitable<Values[]>;
  /** These attributes of the rows with these keys, from the primary and past any cache, hook or scope. */
  read(keys: readonly Values[], attributes: readonly string[]): Awaitable<Values[]>;
  /**
   * Runs `work` with this port in a transaction: the caller's, or a new one. It throws if there can be none.
   * While `hasWritten` is false a failure leaves nothing to undo, and a rollback could only undo others' work.
   */
  transaction<Result>(work: () => Awaitable<Result>, hasWritten: () => boolean): Awaitable<Result>;
  /** The model's own attributes that the ORM or the database sets, and that a record must be given too. */
  readonly automatic?: readonly string[] | undefined;
}

/** The rows of one INSERT. */
export interface InsertBatch {
  /** The place of its first row among all rows of the write. */
  readonly start: number;
  readonly rows: readonly Values[];
  /** For an upsert, what it sets beside the ORM's own list: see `conflictAssignments`. */
  readonly onConflict: ReadonlyMap<string, Sql | undefined> | undefined;
  /** The attributes to ask for, where the database has RETURNING. */
  readonly returning: readonly string[];
}

export interface InsertPort extends Port {
  /** For a write that may meet an existing row: that it skips the row, or which attributes it overwrites. */
  readonly conflict?: 'ignore' | ((attribute: string) => boolean) | undefined;
  /** The unique keys by which a row of an upsert may meet one that exists, each with the row's values for it. */
  conflictKeys?(values: Values): Values[];
  /** Whether a deleted row may have left its rows in other tables, where a new row with its key would find them. */
  readonly mayHaveOrphans?: boolean | undefined;
  /** Neighbouring rows share a statement while this gives the same. With `needsKey`, `insert` must give keys. */
  batchOf?(values: Values, needsKey: boolean): unknown;
  /** Gives for each row what the statement told of it, such as its key, or `undefined` if it was skipped. */
  insert(batch: InsertBatch): Awaitable<readonly (Values | undefined)[]>;
  /** Whether a row has a record, for which what only the database knows is read back. */
  hasRecord(index: number): boolean;
  /** Called for each row once all are written, with what it holds. */
  settle(saved: Values, index: number): void;
}

/** What an UPDATE did. */
export interface Updated {
  /** How many rows it matched. */
  readonly count: number;
  /** What RETURNING gave for the one row. */
  readonly row?: Values | undefined;
}

export interface UpdatePort extends Port {
  /** The row's key, in the write of one record. */
  readonly key?: Values | undefined;
  /** The keys of the records that a bulk write has loaded, and must bring up to date. */
  readonly loaded?: readonly Values[] | undefined;
  /** The keys of the rows that the write would match now. `lock` holds them until the transaction ends. */
  find(lock: boolean): Awaitable<Values[]>;
  /**
   * Sets values and `Sql`, in this order. It gives `undefined` if that left it no statement to send. For an action
   * on all rows, `only` may take the place of the write's condition.
   */
  update(assignments: Values, returning: readonly string[], only?: Sql): Awaitable<Updated | undefined>;
  /** Puts what the row holds on the record with `key`, or on the one at this place in `loaded`. */
  settle(saved: Values, index: number): void;
}
