import { DefinitionError, UsageError } from '@x/core';
import { type BoundModel, type Table as CoreTable, soleKey } from '@x/core/adapter';
import { type Column, getTableColumns, getTableName, is, Table } from 'drizzle-orm';
import type { Flavour } from './flavour.js';

/** A table and its macros. */
export interface ModelTable extends CoreTable {
  readonly flavour: Flavour;
  readonly own: Table;
  readonly columns: Readonly<Record<string, Column>>;
}

/** The table behind each object that `withMacros` gave, and behind each Drizzle table that it was given. */
export const tables: WeakMap<object, ModelTable> = /* @__PURE__ */ new WeakMap();

/** A table's name in the database, also under an alias. */
export function nameOf(table: Table): string {
  return Reflect.get(table, Symbol.for('drizzle:OriginalName')) ?? getTableName(table);
}

export function schemaOf(table: Table): string | undefined {
  return Reflect.get(table, Symbol.for('drizzle:Schema'));
}

/** The attributes of a table's primary key. */
export function primaryKeyOf(table: Table, flavour?: Flavour): string[] {
  const entries = Object.entries<Column>(getTableColumns(table));
  const inline = entries.filter(([, column]) => column.primary);
  const names =
    inline.length > 0 ? [] : (flavour?.describe(table).primaryKeys[0]?.columns ?? []).map(({ name }) => name);
  return [...inline, ...entries.filter(([, { name }]) => names.includes(name))].map(
    ([attribute]) => attribute,
  );
}

/** The column that a reference or a join table points at. */
export function keyColumn(target: unknown, flavour?: Flavour): Column {
  if (!is(target, Table)) throw new DefinitionError('A reference must lead to a Drizzle table');
  return getTableColumns(target)[soleKey(primaryKeyOf(target, flavour), nameOf(target))] as Column;
}

export function createTable(flavour: Flavour, own: Table, model: BoundModel): ModelTable {
  let primaryKey: string[] | undefined;
  return {
    flavour,
    own,
    model,
    dialect: flavour.dialect,
    name: nameOf(own),
    columns: getTableColumns(own),
    // Reading it runs the table's third argument, which may name tables that are defined later.
    get primaryKey() {
      primaryKey ??= primaryKeyOf(own, flavour);
      return primaryKey;
    },
    get hasMappedKey() {
      return this.primaryKey.some((name) => /Custom/.test(this.columns[name]?.columnType ?? ''));
    },
  };
}

export function columnOf({ columns, model }: ModelTable, attribute: string): Column {
  if (!Object.hasOwn(columns, attribute))
    throw new UsageError(`${model.name} has no column for "${attribute}"`);
  return columns[attribute] as Column;
}
