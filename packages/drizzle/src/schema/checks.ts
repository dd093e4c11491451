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
} from '@x/core/adapter';
import { type Column, sql } from 'drizzle-orm';
import type { Flavour } from '../model/flavour.js';
import { columnOf, type ModelTable, nameOf, schemaOf, tables } from '../model/table.js';
import { primaryOf } from '../queries/database.js';
import { notesOf } from '../queries/map-column.js';
import { run } from '../queries/query.js';
import type { Database } from '../with-macros.types.js';

/** Drizzle's CHECK for one column, if its macro asks for one. */
export function checkFor(flavour: Flavour, column: MacroColumn, native: Column, adopted: boolean): unknown[] {
  const { dialect } = flavour;
  const table = nameOf(Reflect.get(native, 'table'));
  const check = checkConstraint(column, { dialect, table, column: native.name, adopted });
  if (!check) return [];
  // Under `casing` only Drizzle knows the name of a column that is named after its key.
  const name = native.keyAsName && /[^a-z]/.test(native.name) ? native : sql.identifier(native.name);
  // drizzle-kit cuts a constraint at a semicolon, even inside quotes.
  const semicolon = dialect === 'postgres' ? 'chr(59)' : "x'3b'";
  const test = check.expression
    .slice(quoteName(native.name, dialect).length)
    .replaceAll(';', `' || ${semicolon} || '`);
  return [flavour.check(check.name, sql`${name}${sql.raw(test)}`)];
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

function checkedTablesOf(db: Database, table: ModelTable): CheckedTable[] {
  const { dialect, model, name } = table;
  const checked = checkedTables(table, {
    schema: schemaOf(table.own),
    table(attribute) {
      const column = attribute && model.definition.columns.get(attribute);
      return column ? joinTableNames(column, name).table : name;
    },
    column: (attribute) => columnOf(table, attribute).name,
  });
  // The constraints keep the names that `checks` gives them, whatever `casing` makes of their columns.
  const casing = Reflect.get(db, 'dialect')?.casing;
  const cased = (expression: string): string => {
    const native = Object.values(table.columns).find((each) =>
      expression.startsWith(`${quoteName(each.name, dialect)} `),
    );
    if (!native || !casing) return expression;
    return (
      quoteName(casing.getColumnCasing(native), dialect) +
      expression.slice(quoteName(native.name, dialect).length)
    );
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
