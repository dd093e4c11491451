import {
  type CheckedTable,
  type CheckStatements,
  checkedTables,
  checkStatements as statementsOf,
  syncTableChecks,
  type TableNames,
} from '@x/core/adapter';
import type { ObjectLiteral, Repository } from 'typeorm';
import { columnOf, type EntityTable, repositoryTable } from '../model/table.js';

export function namesOf(table: EntityTable): TableNames {
  const { metadata, dialect, joinTables } = table;
  return {
    schema: { postgres: metadata.schema, mysql: metadata.database, sqlite: undefined }[dialect],
    table: (attribute) => ((attribute && joinTables.get(attribute)) || metadata).tableName,
    column: (attribute) => columnOf(table, attribute).databaseName,
  };
}

export function checkedTablesOf(table: EntityTable): CheckedTable[] {
  return checkedTables(table, namesOf(table));
}

/** The SQL that adds and drops each CHECK constraint of an entity, to paste into a migration. */
export function checkStatements<Entity extends ObjectLiteral>(
  repository: Repository<Entity>,
): CheckStatements[] {
  return checkedTablesOf(repositoryTable(repository)).flatMap(statementsOf);
}

/**
 * Adds an entity's missing CHECK constraints and drops its outdated ones. TypeORM makes none on MySQL.
 *
 * @example await syncChecks(queryRunner.manager.getRepository(Project));
 */
export async function syncChecks<Entity extends ObjectLiteral>(
  repository: Repository<Entity>,
): Promise<void> {
  const entity = repositoryTable(repository);
  // Of the SQLite drivers, only better-sqlite3 has this.
  const connection = Reflect.get(entity.dataSource.driver, 'databaseConnection');
  const unlock = connection?.unsafeMode?.bind(connection);
  for (const table of checkedTablesOf(entity)) {
    await syncTableChecks(table, (statement) => repository.manager.query(statement), unlock);
  }
}
