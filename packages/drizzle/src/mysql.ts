import type { Macros } from '@x/core/adapter';
import type { CheckBuilder, customType, MySqlTable, mysqlTable, text } from 'drizzle-orm/mysql-core';
import { checksFor } from './schema/checks.js';
import { columnsFor } from './schema/columns.js';
import type { JoinedName, LogColumns, LogName, MacroColumns, PlainText } from './schema/columns.types.js';
import { joinTableFor } from './schema/join-table.js';
import { flavour } from './schema/mysql-flavour.js';
import { modelFor } from './with-macros.js';
import type { MacroTable, ModelOptions } from './with-macros.types.js';

export * from './shared.js';

type Builder = ReturnType<ReturnType<typeof customType>>;
type TextBuilder = PlainText<typeof text, Builder>;
// tsup drops a type that is named only among the arguments of a `typeof`.
type TableOf<Columns extends Record<string, Builder | TextBuilder>> = ReturnType<
  typeof mysqlTable<string, Columns>
>;

/** The macros' columns, to spread into a table. A key given after them adopts that column. */
export function columns<const List extends Macros>(macros: List): MacroColumns<List, Builder, TextBuilder> {
  return columnsFor(flavour, macros) as MacroColumns<List, Builder, TextBuilder>;
}

/** The macros' CHECK constraints, for a table's third argument. */
export function checks(macros: Macros, table: object): CheckBuilder[] {
  return checksFor(flavour, macros, table) as CheckBuilder[];
}

/** The table behind `history`. Export it from your schema, so that drizzle-kit makes it. */
export function joinTable<const List extends Macros, Own extends MySqlTable, Name extends LogName<List>>(
  macros: List,
  table: Own,
  attribute: Name,
): TableOf<LogColumns<List, Name, Own, Date, Builder, TextBuilder>>;
/** The join table of an attribute. Export it from your schema, so that drizzle-kit makes it. */
export function joinTable<const List extends Macros>(
  macros: List,
  table: MySqlTable,
  attribute: JoinedName<List> | LogName<List>,
): MySqlTable;
export function joinTable(macros: Macros, table: MySqlTable, attribute: string): unknown {
  return joinTableFor(flavour, macros, table, attribute);
}

/**
 * Joins macros to the table that has their columns.
 *
 * @example const Project = withMacros(macros, projects, { name: 'Project' });
 */
export function withMacros<const List extends Macros, Own extends MySqlTable>(
  macros: List,
  table: Own,
  options?: ModelOptions,
): MacroTable<List, Own> {
  return modelFor(flavour, macros, table, options) as MacroTable<List, Own>;
}
