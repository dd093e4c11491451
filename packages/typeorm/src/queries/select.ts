import type { MacroColumn } from '@x/core';
import { joinTableNames, soleKey } from '@x/core/adapter';
import type { EntityMetadata } from 'typeorm';
import { DriverUtils } from 'typeorm/driver/DriverUtils.js';
import { type Builder, dataSourceOf, type Selection } from '../model/internals.js';
import { columnOf, type EntityTable, usedTable } from '../model/table.js';
import { loadingName } from '../records/attributes.js';
import { needsUtc, utcFormat } from './map-column.js';
import { quoted, tableSql } from './query.js';

// The parent of a single table selects the columns of its children too.
function tablesOf(metadata: EntityMetadata): EntityTable[] {
  return [metadata, ...metadata.childEntityMetadatas].flatMap((each) => usedTable(each) ?? []);
}

/** The query that loads a set from its join table, as JSON. `owner` is the alias of the entity's table. */
export function listSql(table: EntityTable, column: MacroColumn, owner: string): string {
  const { driver } = table.dataSource;
  const { ownerColumn, valueColumn } = joinTableNames(column, table.name);
  const key = columnOf(table, soleKey(table.primaryKey, table.model.name)).databaseName;
  const value = `macro_items.${driver.escape(valueColumn)}`;
  const list = {
    postgres: `CAST(json_agg(${value}) AS text)`,
    mysql: `CAST(JSON_ARRAYAGG(${value}) AS CHAR)`,
    sqlite: `json_group_array(${value})`,
  }[table.dialect];
  const id = `${quoted(table, owner)}.${driver.escape(key)}`;
  // A count of distinct rows would skip one with a NULL, and TypeORM 0.3.20 takes any other value for a joined row.
  const set = `CASE WHEN ${id} IS NOT NULL THEN COALESCE(${list}, '[]') END`;
  return `SELECT ${set} FROM ${tableSql(table, column.attribute)} macro_items WHERE macro_items.${driver.escape(ownerColumn)} = ${id}`;
}

/** An alias's selections, with the sets that TypeORM 0.3.20 leaves out, as it does any virtual column that is not named. */
export function withSets(
  builder: Builder,
  alias: string,
  metadata: EntityMetadata,
  selections: Selection[],
): Selection[] {
  for (const { query, isSelect, databaseName, propertyPath } of metadata.columns) {
    if (!query || !isSelect || !tablesOf(metadata).some(({ model }) => model.column(propertyPath)?.through))
      continue;
    const selection = `(${query(builder.escape(alias))})`;
    const isWhole = builder.expressionMap.selects.some((each) => each.selection === alias);
    if (!isWhole || selections.some((each) => each.selection === selection)) continue;
    const aliasName = DriverUtils.buildAlias(dataSourceOf(builder).driver, undefined, alias, databaseName);
    selections.push({ selection, aliasName, virtual: true });
  }
  return selections;
}

// The MySQL driver would read these in the zone of its connection.
function asText(table: EntityTable, alias: string, selections: readonly Selection[]): void {
  const { driver } = table.dataSource;
  for (const { attribute, type } of table.model.definition.tableColumns) {
    if (type !== 'date' && !needsUtc(table, attribute)) continue;
    const plain = `${driver.escape(alias)}.${driver.escape(columnOf(table, attribute).databaseName)}`;
    const text = type === 'date' ? `CAST(${plain} AS CHAR)` : `DATE_FORMAT(${plain}, ${utcFormat})`;
    for (const each of selections) if (each.selection === plain) each.selection = text;
  }
}

function waitsForLock({ expressionMap: { lockMode, onLocked } }: Builder): boolean {
  return !onLocked && /^(pessimistic_(read|write)$|for_)/.test(lockMode ?? '');
}

/** Whether a select waits for a lock on PostgreSQL, and so would load sets as they were before that wait. */
export function needsLockAhead(builder: Builder): boolean {
  if (!waitsForLock(builder)) return false;
  const tables = builder.expressionMap.aliases.map((alias) => alias.hasMetadata && usedTable(alias.metadata));
  return tables.some(
    (table) => table && table.dialect === 'postgres' && table.model.definition.joinedColumns.length > 0,
  );
}

/** A select builder that is about to be run, with dates as text on MySQL. In a subquery or a view they stay dates. */
export function selectingText(builder: Builder): Builder {
  const tables = builder.expressionMap.aliases.flatMap((alias) =>
    alias.hasMetadata ? tablesOf(alias.metadata) : [],
  );
  if (tables[0]?.dialect !== 'mysql') return builder;
  return Object.assign(Object.create(builder), {
    buildEscapedEntityColumnSelects(alias: string, metadata: EntityMetadata): Selection[] {
      const selections = builder.buildEscapedEntityColumnSelects(alias, metadata);
      for (const table of tablesOf(metadata)) asText(table, alias, selections);
      // A subquery reads the transaction's snapshot unless it has a lock of its own.
      for (const each of waitsForLock(builder) ? selections : []) {
        if (each.selection.includes(' macro_items WHERE '))
          each.selection = each.selection.replace(/\)$/, ' LOCK IN SHARE MODE)');
      }
      return selections;
    },
  });
}

/** Makes a join that is mapped onto a stamp's relation load it. TypeORM would assign it, which is an edit. */
export function mappingLoads(builder: Builder): Builder {
  const { aliases, joinAttributes } = builder.expressionMap;
  for (const join of joinAttributes) {
    const [parent, name = ''] = join.mapToProperty?.split('.') ?? [];
    const alias = parent && aliases.find((each) => each.name === parent && each.hasMetadata);
    if (!alias || !usedTable(alias.metadata)?.model.definition.relations.has(name)) continue;
    Object.defineProperty(join, 'mapToPropertyPropertyName', {
      configurable: true,
      value: loadingName(name),
    });
  }
  return builder;
}
