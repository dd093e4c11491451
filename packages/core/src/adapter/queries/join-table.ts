import type { Stored } from '../../condition.js';
import { DefinitionError, UsageError } from '../../errors.js';
import type { MacroColumn, Values } from '../../macro.js';
import type { BoundModel } from '../model/bound-model.js';
import { decode } from '../model/codec.js';
import type { Query, Table } from '../model/table.js';
import { columnSql, joinSql, operandSql, type Sql, sql } from './sql.js';

export interface JoinTableNames {
  readonly table: string;
  readonly ownerColumn: string;
  readonly valueColumn: string;
}

// These rules name users' tables, so they can never change.
function snakeCase(name: string): string {
  return name.replace(/([a-z\d])([A-Z])/g, '$1_$2').toLowerCase();
}

function singular(name: string): string {
  return name
    .replace(/ies$/, 'y')
    .replace(/(ss|us|x|ch|sh)es$/, '$1')
    .replace(/(?<!s|u)s$/, '');
}

/** The names of an attribute's join table, given the name of its owner's table. */
export function joinTableNames(column: MacroColumn, ownerTable: string): JoinTableNames {
  const owner = singular(snakeCase(ownerTable));
  const attribute = snakeCase(column.attribute);
  return {
    table: column.through?.table ?? `${owner}_${attribute}`,
    ownerColumn: column.through?.ownerColumn ?? `${owner}_id`,
    valueColumn: column.through?.valueColumn ?? singular(attribute),
  };
}

/** The one attribute that a join table or a reference can point at. */
export function soleKey<Key>(primaryKey: readonly Key[], model: string): Key {
  const [key] = primaryKey;
  if (key === undefined || primaryKey.length > 1) {
    throw new DefinitionError(`${model} needs a primary key of one column, for other tables to point at`);
  }
  return key;
}

/** The parts that statements on a join table are made of. */
export function joinTableSql(table: Table, column: MacroColumn): Record<'from' | 'owner' | 'value', Sql> {
  const names = joinTableNames(column, table.name);
  return {
    from: sql`${{ kind: 'table', attribute: column.attribute }}`,
    owner: sql`${{ kind: 'name', name: names.ownerColumn }}`,
    value: sql`${{ kind: 'name', name: names.valueColumn }}`,
  };
}

// SQLite takes 32,766 parameters in a statement, and PostgreSQL 65,535.
function* batches<Item>(items: readonly Item[]): Generator<Item[]> {
  for (let start = 0; start < items.length; start += 5000) yield items.slice(start, start + 5000);
}

function idsSql(table: Table, ids: readonly unknown[]): Sql[] {
  const attribute = soleKey(table.primaryKey, table.model.name);
  return ids.map((value) => sql`${{ kind: 'value', value, attribute }}`);
}

/** The join-table attributes that a write sets. */
export function joinedIn(model: BoundModel, values: Values): MacroColumn[] {
  return model.definition.joinedColumns.filter((column) => values[column.attribute] !== undefined);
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

/** One owner's new attribute values. */
export interface JoinedWrite {
  readonly id: unknown;
  readonly values: Values;
}

async function clear(
  table: Table,
  query: Query,
  column: MacroColumn,
  ids: readonly unknown[],
): Promise<void> {
  const { dialect } = table;
  const { from, owner, value } = joinTableSql(table, column);
  const key = columnSql(soleKey(table.primaryKey, table.model.name));
  const known = column.allowed?.().map((item) => operandSql(item, column.attribute, column, dialect));
  if (known?.length === 0) return;
  const onlyKnown = known ? sql` AND ${value} IN (${joinSql(known, ', ')})` : '';
  for (const batch of batches(idsSql(table, ids))) {
    const list = joinSql(batch, ', ');
    // Two writers that each delete and then insert would leave a mix, so they queue on the owner's row.
    if (dialect !== 'sqlite') {
      await query(sql`SELECT ${key} FROM ${{ kind: 'table' }} WHERE ${key} IN (${list}) FOR UPDATE`);
    }
    await query(sql`DELETE FROM ${from} WHERE ${owner} IN (${list})${onlyKnown}`);
  }
}

/** Replaces the join-table rows of some owners. Call it in the transaction of the owners' own write. */
export async function writeJoined(
  table: Table,
  query: Query,
  writes: readonly JoinedWrite[],
  mode: 'insert' | 'update',
): Promise<void> {
  for (const column of table.model.definition.joinedColumns) {
    const given = writes.filter(({ values }) => values[column.attribute] !== undefined);
    const ids = given.map(({ id }) => id);
    if (mode === 'update') await clear(table, query, column, ids);

    const allowed = mode === 'update' && column.allowed ? new Set(column.allowed()) : undefined;
    const owners = idsSql(table, ids);
    const rows = given.flatMap(({ values }, index) => {
      const items = table.model.encode(column, values[column.attribute]) as unknown as Stored[] | null;
      return [...new Set(items)]
        .filter((item) => !allowed || allowed.has(item))
        .map((value) => sql`(${owners[index] ?? ''}, ${{ kind: 'value', value }})`);
    });
    const { from, owner, value } = joinTableSql(table, column);
    for (const batch of batches(rows)) {
      await query(sql`INSERT INTO ${from} (${owner}, ${value}) VALUES ${joinSql(batch, ', ')}`);
    }
  }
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
  const { from, owner, value } = joinTableSql(table, column);
  const ids = new Set(records.map((record) => Reflect.get(record, key)).filter((id) => id != null));
  const items = new Map([...ids].map((id) => [String(id), [] as unknown[]]));
  for (const batch of batches(idsSql(table, [...ids]))) {
    const rows = await query(
      sql`SELECT ${owner} AS owner_id, ${value} AS item FROM ${from} WHERE ${owner} IN (${joinSql(batch, ', ')})`,
    );
    for (const row of rows) items.get(String(row.owner_id))?.push(row.item);
  }
  for (const record of records) {
    const stored = items.get(String(Reflect.get(record, key)));
    if (stored) model.edits.settle(record, { [column.attribute]: decode(column, stored) });
  }
}
