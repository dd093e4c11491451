import { UsageError } from '../../errors.js';
import type { MacroColumn } from '../../macro.js';
import { decode } from '../model/codec.js';
import type { Query, Table } from '../model/table.js';
import { batches, checkOwnerKey, idsSql, joinTableSql, keyText, soleKey } from './join-table.js';
import { cellsOf, joinSql, sql } from './sql.js';

/** The stored items of each of some owners, in their order. */
type Lists = unknown[][];

/** Matches rows to owners by the key itself. It gives `undefined` if the database spells one in another way. */
async function listsByKey(
  table: Table,
  query: Query,
  column: MacroColumn,
  ids: readonly unknown[],
): Promise<Lists | undefined> {
  const { from, owner, value } = joinTableSql(table, column);
  const lists = new Map(ids.map((id) => [String(id), [] as unknown[]]));
  const rows = await query(
    sql`SELECT ${owner} AS owner_id, ${value} AS item FROM ${from} WHERE ${owner} IN (${joinSql(idsSql(table, ids), ', ')})`,
  );
  const isMatched = rows.map(cellsOf).every(([id, item]) => lists.get(String(id))?.push(item));
  return isMatched ? [...lists.values()] : undefined;
}

/** Lets the database match rows to owners, which serves any key that the ORM can write. */
async function listsByPlace(
  table: Table,
  query: Query,
  column: MacroColumn,
  ids: readonly unknown[],
): Promise<Lists> {
  const { from, owner, value } = joinTableSql(table, column);
  const all: Lists = [];
  // A CASE is tried branch by branch, so it stays short.
  for (const batch of batches(
    idsSql(table, ids),
    Math.min(250, Math.floor((table.maxParameters ?? 500) / 2)),
  )) {
    const lists: Lists = batch.map(() => []);
    const branches = joinSql(
      batch.map((id, place) => sql`WHEN ${id} THEN ${place}`),
      ' ',
    );
    const rows = await query(
      sql`SELECT CASE ${owner} ${branches} END AS place, ${value} AS item FROM ${from} WHERE ${owner} IN (${joinSql(batch, ', ')})`,
    );
    if (!rows.map(cellsOf).every(([place, item]) => lists[Number(place ?? -1)]?.push(item))) {
      throw new UsageError(
        `${table.model.name}.${column.attribute}: a row of its join table matches no owner; give the owner's column the type of the key`,
      );
    }
    all.push(...lists);
  }
  return all;
}

/** Loads a join-table attribute onto records, with one query for each 5,000 of them. */
export async function loadJoined(
  table: Table,
  query: Query,
  column: MacroColumn,
  records: readonly object[],
): Promise<void> {
  const { model } = table;
  const key = soleKey(table.primaryKey, model.name);
  const idOf = (record: object): unknown => model.host.read(record, key);
  const ids = new Map(records.map((record) => [keyText(idOf(record)), idOf(record)]));
  for (const id of ids.values()) if (id !== null) checkOwnerKey(table, id);
  const isMapped = table.hasMappedKey || model.definition.columns.has(key);
  const sets = new Map<string, unknown>();
  for (const batch of batches(
    [...ids.values()].filter((id) => id != null),
    table.maxParameters,
  )) {
    const isPlain = !isMapped && batch.every((id) => typeof id !== 'object');
    const lists =
      (isPlain && (await listsByKey(table, query, column, batch))) ||
      (await listsByPlace(table, query, column, batch));
    for (const [at, id] of batch.entries()) sets.set(keyText(id), decode(column, lists[at]));
  }
  for (const record of records) {
    const set = sets.get(keyText(idOf(record)));
    if (set && !model.edits.changed(record).includes(column.attribute))
      model.edits.settle(record, { [column.attribute]: set });
  }
}
