import type { Values } from '@x/core';
import {
  type Awaitable,
  type ChangePort,
  type Draft,
  joinedIn,
  keyOf,
  type Updated,
  type UpdatePort,
  updateRows,
} from '@x/core/adapter';
import { and, type SQL, sql } from 'drizzle-orm';
import type { ModelTable } from '../model/table.js';
import { after, type Db, mapRows } from '../queries/database.js';
import { keySql } from '../queries/query.js';
import { recordsOf } from '../records/records.js';
import { DrizzlePort } from './port.js';
import { updateRow } from './rows.js';

type Counted = [{ affectedRows: number }?] & { rowsAffected?: number };

/** The update of one record's row, if it meets `when`. */
export class RecordUpdate extends DrizzlePort implements UpdatePort, ChangePort {
  readonly key: Values;
  readonly automatic: string[];
  private readonly where: SQL | undefined;
  private hasSets = false;
  readonly settle: (saved: Values) => void;

  constructor(
    table: ModelTable,
    db: Db,
    record: object,
    private readonly when?: SQL,
  ) {
    super(table, db);
    this.key = keyOf(table, record);
    this.settle = table.model.edits.settler(record);
    this.where = and(keySql(table, this.key), when && sql`(${when})`);
    this.automatic = Object.entries(table.columns)
      .filter(([, column]) => column.onUpdateFn || column.generated || Reflect.get(column, 'hasOnUpdateNow'))
      .map(([name]) => name);
  }

  isWritable(name: string): boolean {
    return Object.hasOwn(this.table.columns, name);
  }

  write(draft: Draft): Awaitable<number> {
    this.refuseWaiting([draft]);
    this.hasSets = joinedIn(this.table.model, draft.values).length > 0;
    return after(updateRows(this, draft), (count) => this.invalidate(count)) as Awaitable<number>;
  }

  find(lock: boolean): Awaitable<Values[]> {
    return this.select(this.table.primaryKey, this.where, lock);
  }

  update(assignments: Values, returning: readonly string[]): Awaitable<Updated | undefined> {
    const { db, table } = this;
    const set = updateRow(table, assignments);
    // Drizzle runs `$onUpdate` beside other columns only, and a change of a set alone has none.
    const touched =
      this.hasSets &&
      Object.keys(set).length === 0 &&
      Object.entries(table.columns).find(([, column]) => column.onUpdateFn);
    if (touched) set[touched[0]] = touched[1].onUpdateFn?.();
    if (Object.keys(set).length === 0) {
      // On MySQL, only an UPDATE reads a condition's join table past the transaction's snapshot.
      if (!this.hasSets || !this.when || table.dialect !== 'mysql') return undefined;
      for (const name of table.primaryKey) set[name] = sql`${table.columns[name]}`;
    }

    const statement = db.update(table.own).set(set).where(this.where);
    if (table.dialect === 'mysql') {
      return after(statement as PromiseLike<Counted>, (result) => ({
        count: result[0]?.affectedRows ?? result.rowsAffected ?? 0,
      }));
    }
    return this.queued(() =>
      mapRows(db, statement.returning(this.fields(returning)), (rows) => ({
        count: rows.length,
        row: rows.map(recordsOf(table).decodeNulls)[0],
      })),
    );
  }
}
