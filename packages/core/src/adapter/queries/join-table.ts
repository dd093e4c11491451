import { DefinitionError, UsageError } from '../../errors.js';
import type { MacroColumn } from '../../macro.js';
import type { Table } from '../model/table.js';
import { type Sql, sql } from './sql.js';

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
export function* batches<Item>(items: readonly Item[], size = 5000): Generator<Item[]> {
  for (let start = 0; start < items.length; start += size) yield items.slice(start, start + size);
}

/** An attribute's value as a parameter, to compare with its column. */
export function attributeValueSql({ model }: Table, attribute: string, given: unknown): Sql {
  const column = model.definition.columns.get(attribute);
  return sql`${{ kind: 'value', value: column ? model.encode(column, given) : given, attribute }}`;
}

export function idsSql(table: Table, ids: readonly unknown[]): Sql[] {
  const attribute = soleKey(table.primaryKey, table.model.name);
  return ids.map((id) => attributeValueSql(table, attribute, id));
}

/** Text that is equal for two keys just when they are, whether they are numbers, dates or bytes. */
export function keyText(id: unknown): string {
  return typeof id === 'object' ? JSON.stringify(id) : String(id);
}

/** Throws unless a key can find its rows in a join table. */
export function checkOwnerKey({ model, primaryKey }: Table, id: unknown): void {
  if (id === undefined)
    throw new UsageError(`The sets of ${model.name} are found by "${primaryKey}"; select that too`);
  if (typeof id === 'number' && Math.abs(id) > Number.MAX_SAFE_INTEGER) {
    throw new UsageError(
      `The driver has rounded a key of ${model.name}, which cannot find its sets or its history; read "${primaryKey}" as text`,
    );
  }
}
