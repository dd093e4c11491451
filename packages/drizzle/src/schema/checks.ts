import { type MacroColumn, UsageError } from '@x/core';
import {
  type CheckedTable,
  type CheckStatements,
  checkConstraint,
  checkedTables,
  define,
  joinTableNames,
  type Macros,
  quoteName,
  checkStatements as statementsOf,
  syncTableChecks,
  type TableNames,
} from '@x/core/adapter';
import { type Column, getTableColumns, sql, type Table } from 'drizzle-orm';
import type { Flavour } from '../model/flavour.js';
import { columnOf, type ModelTable, nameOf, schemaOf, tables } from '../model/table.js';
import { primaryOf } from '../queries/database.js';
import { notesOf, typeOfAdopted } from '../queries/map-column.js';
import { run } from '../queries/query.js';
import type { Database } from '../with-macros.types.js';

/** Drizzle's CHECK for one column, if its macro asks for one. */
export function checkFor(flavour: Flavour, column: MacroColumn, native: Column, adopted: boolean): unknown[] {
  const { dialect } = flavour;
  const table = nameOf(Reflect.get(native, 'table'));
  // On PostgreSQL, a table's third argument is given stand-ins for its columns.
  const built = getTableColumns(Reflect.get(native, 'table') as Table)[column.attribute];
  const type = adopted && built ? typeOfAdopted(built, dialect) : undefined;
  const check = checkConstraint(column, { dialect, table, column: native.name, adopted, type });
  if (!check) return [];
  // Under `casing` only Drizzle knows the name of a column that is named after its key.
  const name = native.keyAsName && /[^a-z]/.test(native.name) ? native : sql.identifier(native.name);
  // drizzle-kit cuts a constraint at a semicolon, even inside quotes.
  const semicolon = dialect === 'postgres' ? 'chr(59)' : "x'3b'";
  const [before = '', ...rest] = check.expression.split(quoteName(native.name, dialect));
  const after = rest.join(quoteName(native.name, dialect)).replaceAll(';', `' || ${semicolon} || '`);
  return [flavour.check(check.name, sql`${sql.raw(before)}${name}${sql.raw(after)}`)];
}

/** What `checks` gives. */
export function checksFor(flavour: Flavour, macros: Macros, table: object): unknown[] {
  return define(macros).tableColumns.flatMap((column) => {
    const native: Column | undefined = Reflect.get(table, column.attribute);
    return native ? checkFor(flavour, column, native, !notesOf(native).isBrought) : [];
  });
}

function tableOf(model: object): ModelTable {
  const table = tables.get(model);
  if (!table) throw new UsageError('The second argument must be what withMacros gave');
  return table;
}

/** The names that a database knows a model's tables and columns by. */
export function namesOf(db: Database, table: ModelTable): TableNames {
  const { model, name } = table;
  const casing = Reflect.get(db, 'dialect')?.casing;
  return {
    schema: schemaOf(table.own),
    table(attribute) {
      const column = attribute && model.definition.columns.get(attribute);
      return column ? joinTableNames(column, name).table : name;
    },
    column: (attribute) =>
      casing?.getColumnCasing(columnOf(table, attribute)) ?? columnOf(table, attribute).name,
  };
}

function checkedTablesOf(db: Database, table: ModelTable): CheckedTable[] {
  const { dialect, model } = table;
  const names = namesOf(db, table);
  // The constraints keep the names that `checks` gives them, whatever `casing` makes of their columns.
  const checked = checkedTables(table, { ...names, column: (attribute) => columnOf(table, attribute).name });
  const cased = (expression: string): string => {
    const start = expression.search(/["`]/);
    for (const { attribute } of model.definition.tableColumns) {
      const name = quoteName(columnOf(table, attribute).name, dialect);
      if (!expression.startsWith(`${name} `, start)) continue;
      return expression.replace(name, () => quoteName(names.column(attribute), dialect));
    }
    return expression;
  };
  return checked.map((each, index) =>
    index > 0
      ? each
      : { ...each, checks: each.checks.map((check) => ({ ...check, expression: cased(check.expression) })) },
  );
}

/** The SQL that adds and drops each CHECK constraint of a model, to paste into a migration. */
export function checkStatements(db: Database, model: object): CheckStatements[] {
  return checkedTablesOf(db, tableOf(model)).flatMap(statementsOf);
}

/** Adds a model's missing CHECK constraints and drops its outdated ones, for a schema kept without drizzle-kit. */
export async function syncChecks(db: Database, model: object): Promise<void> {
  const table = tableOf(model);
  const primary = primaryOf(db);
  const { client } = primary.session;
  // better-sqlite3 guards the schema.
  const unlock = client?.unsafeMode?.bind(client);
  for (const checked of checkedTablesOf(db, table)) {
    await syncTableChecks(
      checked,
      async (text) => run(table, primary, sql.raw(text), text.startsWith('SELECT')),
      unlock,
    );
  }
}
