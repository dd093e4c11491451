import type { Values } from '@x/core';
import { insertedValues, joinedIn, resolve, soleKey, writeJoined } from '@x/core/adapter';
import { inArray, or } from 'drizzle-orm';
import { columnOf, type ModelTable } from '../model/table.js';
import { type Db, inTransaction, keySql, queryOn } from '../queries/query.js';
import { recordsOf } from '../records/records.js';
import { draftOf, insertRow } from './statements.js';

// MySQL has no RETURNING.
async function insertAndSelect(table: ModelTable, db: Db, rows: Values[]): Promise<Values[]> {
  const { own, primaryKey } = table;
  const hasKey = (row: Values): boolean => primaryKey.every((name) => row[name] != null);
  const keys = new Map<Values, Values>();
  // Drizzle counts generated ids up from the first, which a row with an id of its own would upset.
  for (const part of [rows.filter(hasKey), rows.filter((row) => !hasKey(row))].filter(
    (each) => each.length > 0,
  )) {
    const generated = await db.insert(own).values(part).$returningId();
    for (const [index, row] of part.entries()) {
      keys.set(
        row,
        Object.fromEntries(primaryKey.map((name) => [name, row[name] ?? generated[index]?.[name]])),
      );
    }
  }
  const [first] = primaryKey;
  if (first === undefined) return rows;
  const all = [...keys.values()];
  const condition =
    primaryKey.length === 1
      ? inArray(
          columnOf(table, first),
          all.map((key) => key[first]),
        )
      : or(...all.map((key) => keySql(table, key)));
  const text = (row: Values = {}): string => JSON.stringify(primaryKey.map((name) => String(row[name])));
  const found = new Map((await db.select().from(own).where(condition)).map((row) => [text(row), row]));
  return rows.map((row) => found.get(text(keys.get(row))) ?? row);
}

/** Inserts rows with their join-table attributes, and gives their records. */
export async function insert(table: ModelTable, given: Db, sources: readonly object[]): Promise<Values[]> {
  const { dialect, model, own } = table;
  const drafts = sources.map((source) => draftOf(table, source));
  await resolve(model, drafts, 'insert');
  if (drafts.length === 0) return [];
  const rows = drafts.map(({ values }) => insertRow(table, values));
  const hasJoined = drafts.some(({ values }) => joinedIn(model, values).length > 0);

  const stored = await inTransaction(
    given,
    hasJoined || (dialect === 'mysql' && rows.length > 1),
    async (db) => {
      const found = await (dialect === 'mysql'
        ? insertAndSelect(table, db, rows)
        : db.insert(own).values(rows).returning());
      if (!hasJoined) return found;
      const key = soleKey(table.primaryKey, model.name);
      const writes = drafts.map(({ values }, index) => ({ id: found[index]?.[key], values }));
      await writeJoined(table, queryOn(table, db), writes, 'insert');
      return found;
    },
  );
  return stored.map((row, index) => {
    const inserted = insertedValues(model, drafts[index]?.values ?? {});
    for (const { attribute } of model.definition.joinedColumns) row[attribute] = inserted[attribute];
    return recordsOf(table).wrap(row);
  });
}
