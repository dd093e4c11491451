import type { MacroColumn } from '../../macro.js';
import { decode } from '../model/codec.js';
import type { Query, Table } from '../model/table.js';
import { batches, idsSql, joinTableSql, soleKey } from './join-table.js';
import { cellsOf, joinSql, sql } from './sql.js';

/** Loads a join-table attribute onto records, with one query for each 5,000 of them. */
export async function loadJoined(
  table: Table,
  query: Query,
  column: MacroColumn,
  records: readonly object[],
): Promise<void> {
  const { model } = table;
  const key = soleKey(table.primaryKey, model.name);
  const { from, owner, value } = joinTableSql(table, column);
  const ids = new Set(records.map((record) => Reflect.get(record, key)).filter((id) => id != null));
  const items = new Map([...ids].map((id) => [String(id), [] as unknown[]]));
  for (const batch of batches(idsSql(table, [...ids]))) {
    const rows = await query(
      sql`SELECT ${owner} AS owner_id, ${value} AS item FROM ${from} WHERE ${owner} IN (${joinSql(batch, ', ')})`,
    );
    for (const [id, item] of rows.map(cellsOf)) items.get(String(id))?.push(item);
  }
  for (const record of records) {
    const stored = items.get(String(Reflect.get(record, key)));
    if (stored) model.edits.settle(record, { [column.attribute]: decode(column, stored) });
  }
}
