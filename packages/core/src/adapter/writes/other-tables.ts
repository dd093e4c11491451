import type { Stored } from '../../condition.js';
import { UsageError } from '../../errors.js';
import type { MacroColumn, Values } from '../../macro.js';
import type { BoundModel } from '../model/bound-model.js';
import type { Query, Table } from '../model/table.js';
import { batches, idsSql, joinTableSql, soleKey } from '../queries/join-table.js';
import { columnSql, joinSql, operandSql, type Sql, sql } from '../queries/sql.js';
import type { Draft } from '../records/draft.js';

type Mode = 'insert' | 'update';

/** One owner's new attribute values. */
export interface JoinedWrite {
  readonly id: unknown;
  readonly values: Values;
}

/** The join-table attributes that a write sets. */
export function joinedIn(model: BoundModel, values: Values): MacroColumn[] {
  return model.definition.joinedColumns.filter((column) => values[column.attribute] !== undefined);
}

/** Whether a row's write has statements for other tables, and so needs its key and a transaction. */
export function touchesOtherTables(model: BoundModel, values: Values, mode: Mode): boolean {
  const hasItems = ({ attribute }: MacroColumn): boolean => !!(values[attribute] as unknown[] | null)?.length;
  return joinedIn(model, values).some((column) => mode === 'update' || hasItems(column));
}

/** Throws if a write that cannot know its rows' ids sets a join-table attribute. */
export function refuseJoined(model: BoundModel, attributes: readonly string[], write: string): void {
  const column = model.definition.joinedColumns.find((each) => attributes.includes(each.attribute));
  if (column) {
    throw new UsageError(
      `${model.name}.${column.attribute} lives in a join table, which ${write} cannot write; ` +
        'save the record, or use change()',
    );
  }
}

/** Throws if resolved drafts need other tables, in a write that has one statement or cannot know its rows. */
export function refuseOtherTables(model: BoundModel, drafts: readonly Draft[], write: string): void {
  if (model.definition.joinedColumns.length === 0) return;
  for (const { values, filled } of drafts) {
    // An empty set needs no rows, but a default one would be lost without a word.
    const isNeeded = (name: string): boolean =>
      !filled.includes(name) || !!(values[name] as unknown[] | null)?.length;
    refuseJoined(model, Object.keys(values).filter(isNeeded), write);
  }
}

/** Two writers that each delete and then insert would leave a mix, so they queue on the owner's row. */
export function lockStatements(table: Table, ids: readonly unknown[]): Sql[] {
  if (table.dialect === 'sqlite') return [];
  const key = columnSql(soleKey(table.primaryKey, table.model.name));
  return Array.from(
    batches(idsSql(table, ids)),
    (batch) =>
      sql`SELECT ${key} FROM ${{ kind: 'table' }} WHERE ${key} IN (${joinSql(batch, ', ')}) FOR UPDATE`,
  );
}

function deleteStatements(table: Table, column: MacroColumn, owners: readonly Sql[]): Sql[] {
  const { from, owner, value } = joinTableSql(table, column);
  const known = column.allowed?.().map((item) => operandSql(item, column.attribute, column, table.dialect));
  if (known?.length === 0) return [];
  const onlyKnown = known ? sql` AND ${value} IN (${joinSql(known, ', ')})` : '';
  return Array.from(
    batches(owners),
    (batch) => sql`DELETE FROM ${from} WHERE ${owner} IN (${joinSql(batch, ', ')})${onlyKnown}`,
  );
}

/** The statements for other tables that belong to the write of these rows. */
export function otherStatements(table: Table, writes: readonly JoinedWrite[], mode: Mode): Sql[] {
  return table.model.definition.joinedColumns.flatMap((column) => {
    const given = writes.filter(({ values }) => values[column.attribute] !== undefined);
    const owners = idsSql(
      table,
      given.map(({ id }) => id),
    );
    const allowed = mode === 'update' && column.allowed ? new Set(column.allowed()) : undefined;
    const rows = given.flatMap(({ values }, index) => {
      const items = table.model.encode(column, values[column.attribute]) as unknown as Stored[] | null;
      return [...new Set(items)]
        .filter((item) => !allowed || allowed.has(item))
        .map((value) => sql`(${owners[index] ?? ''}, ${{ kind: 'value', value }})`);
    });
    const { from, owner, value } = joinTableSql(table, column);
    return [
      ...(mode === 'update' ? deleteStatements(table, column, owners) : []),
      ...Array.from(
        batches(rows),
        (batch) => sql`INSERT INTO ${from} (${owner}, ${value}) VALUES ${joinSql(batch, ', ')}`,
      ),
    ];
  });
}

/** Replaces the join-table rows of some owners. Call it in the transaction of the owners' own write. */
export async function writeJoined(
  table: Table,
  query: Query,
  writes: readonly JoinedWrite[],
  mode: Mode,
): Promise<void> {
  const ids = writes.filter(({ values }) => joinedIn(table.model, values).length > 0).map(({ id }) => id);
  const locks = mode === 'update' && ids.length > 0 ? lockStatements(table, ids) : [];
  for (const statement of [...locks, ...otherStatements(table, writes, mode)]) await query(statement);
}
