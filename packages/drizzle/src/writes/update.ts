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
