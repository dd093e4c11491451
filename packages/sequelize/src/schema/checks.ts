import {
  type CheckedTable,
  type CheckStatements,
  checkedTables,
  checkStatements as statementsOf,
  syncTableChecks,
  type TableNames,
} from '@x/core/adapter';
import type { Model, ModelStatic, SyncOptions } from 'sequelize';
import { attributeOf, type ModelTable, tableName, tableOf } from '../model/table.js';
import { run } from '../queries/query.js';
import type { QueryOptions } from '../with-macros.types.js';

interface SchemaTable {
  readonly schema: string;
  readonly delimiter: string;
  readonly tableName: string;
}

export function namesOf(table: ModelTable): TableNames {
  const hasSchemas = table.dialect === 'postgres';
  // With `quoteIdentifiers: false`, PostgreSQL has folded each name that Sequelize left bare.
  const folded = (name: string): string =>
    table.generator.quoteIdentifier(name) === name ? name.toLowerCase() : name;
  return {
    schema: (hasSchemas && table.target._schema && folded(table.target._schema)) || undefined,
    table(attribute) {
      const name = tableName(table, attribute) as string | SchemaTable;
      if (typeof name === 'string') return folded(name);
      // Elsewhere Sequelize makes a schema part of the table's name.
      return hasSchemas ? folded(name.tableName) : name.schema + name.delimiter + name.tableName;
    },
    column: (attribute) => folded(attributeOf(table, attribute).field),
  };
}

function checkedTablesOf(table: ModelTable): CheckedTable[] {
  return checkedTables(table, namesOf(table));
}

/** The SQL that adds and drops each CHECK constraint of a model, to paste into a migration. */
export function checkStatements(model: ModelStatic<Model>): CheckStatements[] {
  return checkedTablesOf(tableOf(model)).flatMap(statementsOf);
}

/**
 * Adds a model's missing CHECK constraints and drops its outdated ones, as `sync({ alter: true })` does.
 *
 * @example await syncChecks(Project, { transaction });
 */
export async function syncChecks(model: ModelStatic<Model>, options: QueryOptions = {}): Promise<void> {
  const table = tableOf(model);
  for (const checked of checkedTablesOf(table)) {
    await syncTableChecks(checked, (statement) => run(table, statement, { ...options }));
  }
}

/** Runs `sync` for the model's table (`index` 0) or a join table. A plain `sync` alters no table that exists. */
export async function syncWithChecks<Result>(
  table: ModelTable,
  index: number,
  synced: ModelStatic<Model>,
  options: SyncOptions,
  sync: (options: SyncOptions) => Promise<Result>,
): Promise<Result> {
  const queries = table.sequelize.getQueryInterface();
  const isKept =
    !options.force && !options.alter && (await queries.tableExists(synced.getTableName(), options));
  const result = await sync(options);
  const checked = checkedTablesOf(table)[index];
  if (checked && !isKept)
    await syncTableChecks(checked, (statement) => run(table, statement, { ...options }));
  return result;
}
