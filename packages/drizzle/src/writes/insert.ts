import type { Values } from '@x/core';
import {
  type Awaitable,
  type Draft,
  type InsertBatch,
  type InsertPort,
  insertRows,
  withOwnTables,
} from '@x/core/adapter';
import { sql } from 'drizzle-orm';
import { columnOf, type ModelTable } from '../model/table.js';
import { after, type Db, driverOf, mapRows } from '../queries/database.js';
import { recordsOf } from '../records/records.js';
import { DrizzlePort } from './port.js';
import { draftOf, insertRow } from './rows.js';

class Insert extends DrizzlePort implements InsertPort {
  readonly automatic = Object.keys(this.table.columns);
  readonly records: Values[] = [];
  mayHaveOrphans = false;

  constructor(
    table: ModelTable,
    db: Db,
    private readonly drafts: readonly Draft[],
  ) {
    super(table, db);
  }

  // Without RETURNING, Drizzle counts generated ids up from the first, which a row with an id of its own would upset.
  batchOf(values: Values): boolean {
    const { columns, dialect, model, primaryKey } = this.table;
    // MySQL generates an id for 0 and for DEFAULT too.
    const isGenerated = (name: string): boolean =>
      values[name] == null ||
      (!!Reflect.get(columns[name] ?? {}, 'autoIncrement') &&
        (!values[name] || model.host.isExpression(values[name])));
    return dialect === 'mysql' && !primaryKey.some(isGenerated);
  }

  insert({ rows }: InsertBatch): Awaitable<Values[]> {
    const { db, table } = this;
    for (const name of table.dialect === 'mysql' ? table.primaryKey : []) {
      const { defaultFn, primary } = columnOf(table, name);
      if (defaultFn && !primary) for (const values of rows) values[name] ??= defaultFn();
    }
    const statement = db.insert(table.own).values(rows.map((values) => insertRow(table, values)));
    if (table.dialect !== 'mysql') {
      return this.queued(() =>
        mapRows(db, statement.returning(), (found) => found.map(recordsOf(table).decodeNulls)),
      );
    }
    // `$returningId` misses a key that is declared with `primaryKey({ columns })`.
    if (table.primaryKey.some((name) => !table.columns[name]?.primary)) {
      const counted = table.primaryKey.find((name) =>
        Reflect.get(table.columns[name] ?? {}, 'autoIncrement'),
      );
      return after(
        this.queued(() => statement as PromiseLike<[{ insertId: number }?]>),
        ([result]) =>
          rows.map((values, at) =>
            counted && result?.insertId && !this.batchOf(values)
              ? { [counted]: Number(result.insertId) + at }
              : {},
          ),
      );
    }
    return this.queued(() =>
      mapRows(db, statement.$returningId(), (keys) =>
        rows.map((values, at) => (this.batchOf(values) ? {} : (keys[at] ?? {}))),
      ),
    );
  }

  hasRecord(): boolean {
    return true;
  }

  settle(saved: Values, index: number): void {
    const { model } = this.table;
    const given = this.drafts[index]?.values ?? {};
    const row: Values = {};
    for (const name of this.automatic) {
      // On MySQL a row with no known key cannot be read back.
      const value = saved[name] === undefined ? given[name] : saved[name];
      if (value !== undefined && !model.host.isExpression(value)) row[name] = value;
    }
    for (const { attribute } of model.definition.joinedColumns) row[attribute] = saved[attribute];
    this.records.push(recordsOf(this.table).wrap(row));
  }
}

const enforcing = new WeakSet<object>();

/** Whether deleting an owner leaves its rows in other tables. Some SQLite drivers start with foreign keys off, and reuse ids. */
function lacksForeignKeys(table: ModelTable, db: Db): Awaitable<boolean> {
  const isKnown = enforcing.has(db.session) || /^SQLite(D1|DO)$/.test(driverOf(db));
  if (table.dialect !== 'sqlite' || withOwnTables(table.model.definition).length === 0 || isKnown)
    return false;
  return after(db.all(sql`PRAGMA foreign_keys`), ([row = {}]) => {
    if (Number(Object.values(row)[0]) === 1) enforcing.add(db.session);
    return !enforcing.has(db.session);
  });
}

/** Inserts rows with their join-table attributes, and gives their records. */
export function insert(table: ModelTable, db: Db, sources: readonly object[]): Awaitable<Values[]> {
  const drafts = sources.map((source) => draftOf(table, source));
  const port = new Insert(table, db, drafts);
  port.refuseWaiting(drafts);
  const written = after(lacksForeignKeys(table, db), (isLacking) => {
    port.mayHaveOrphans = isLacking;
    return insertRows(port, drafts);
  });
  return after(written, () => port.invalidate(port.records)) as Awaitable<Values[]>;
}
