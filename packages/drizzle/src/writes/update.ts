import type { Values } from '@x/core';
import {
  type Awaitable,
  type ChangePort,
  type Draft,
  joinedIn,
  keyOf,
  type Sql,
  type Updated,
  type UpdatePort,
  updateRows,
} from '@x/core/adapter';
import { and, type SQL, sql } from 'drizzle-orm';
import type { ModelTable } from '../model/table.js';
import { after, type Db, mapRows } from '../queries/database.js';
import { keySql, toSql } from '../queries/query.js';
import { recordsOf } from '../records/records.js';
import { DrizzlePort } from './port.js';
import { updateRow } from './rows.js';

type Counted = [{ affectedRows: number }?] & { rowsAffected?: number };

/** The update of the rows that meet `when`, and have `key` if that is given. */
export class Update extends DrizzlePort implements UpdatePort {
  private readonly where: SQL | undefined;
  private hasSets = false;

  constructor(
    table: ModelTable,
    db: Db,
    private readonly when?: SQL,
    key?: Values,
  ) {
    super(table, db);
    this.where = and(key && keySql(table, key), when && sql`(${when})`);
  }

  settle(_saved: Values): void {}

  write(draft: Draft): Awaitable<number> {
    this.refuseWaiting([draft]);
    this.hasSets = joinedIn(this.table.model, draft.values).length > 0;
    return after(updateRows(this, draft), (count) => this.invalidate(count)) as Awaitable<number>;
  }

  find(lock: boolean): Awaitable<Values[]> {
    return this.select(this.table.primaryKey, this.where, lock);
  }

  update(assignments: Values, returning: readonly string[], only?: Sql): Awaitable<Updated | undefined> {
    const { db, table } = this;
    const set = updateRow(table, assignments);
    if (Object.keys(set).length === 0) {
      // Drizzle runs `$onUpdate` beside other columns only. On MySQL only an UPDATE tests a join table past the snapshot.
      const columns = Object.entries(table.columns);
      const isNeeded =
        columns.some(([, column]) => column.onUpdateFn) || (this.when && table.dialect === 'mysql');
      const [name, column] =
        columns.find(([, each]) => !each.onUpdateFn && !each.generated && !each.generatedIdentity) ??
        columns.find(([, each]) => each.onUpdateFn) ??
        [];
      if (!this.hasSets || !isNeeded || !name) return undefined;
      set[name] = column?.onUpdateFn ? column.onUpdateFn() : sql`${column}`;
    }

    const statement = db
      .update(table.own)
      .set(set)
      .where(only ? toSql(table, only) : this.where);
    if (table.dialect === 'mysql') {
      return after(
        this.queued(() => statement as PromiseLike<Counted>),
        (result) => ({
          count: result[0]?.affectedRows ?? result.rowsAffected ?? 0,
        }),
      );
    }
    return this.queued(() =>
      mapRows(db, statement.returning(this.fields(returning)), (rows) => ({
        count: rows.length,
        row: rows.map(recordsOf(table).decodeNulls)[0],
      })),
    );
  }
}

/** The update of one record's row, if it meets `when`. */
export class RecordUpdate extends Update implements ChangePort {
  readonly key: Values;
  readonly automatic: string[];
  readonly #settle: (saved: Values) => void;

  constructor(table: ModelTable, db: Db, record: object, when?: SQL) {
    const key = keyOf(table, record);
    super(table, db, when, key);
    this.key = key;
    this.#settle = table.model.edits.settler(record);
    this.automatic = Object.entries(table.columns)
      .filter(([, column]) => column.onUpdateFn || column.generated || Reflect.get(column, 'hasOnUpdateNow'))
      .map(([name]) => name);
  }

  isWritable(name: string): boolean {
    return Object.hasOwn(this.table.columns, name);
  }

  override settle(saved: Values): void {
    this.#settle(saved);
  }
}
