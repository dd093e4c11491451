import type { MacroColumn } from '@x/core';
import { joinTableNames, soleKey } from '@x/core/adapter';
import type { Selection } from '../model/internals.types.js';
import { columnOf, type EntityTable } from '../model/table.js';
import { needsUtc } from './map-column.js';
import { tableSql } from './query.js';

function listSql(table: EntityTable, column: MacroColumn, owner: string): string {
  const { driver } = table.dataSource;
  const { ownerColumn, valueColumn } = joinTableNames(column, table.name);
  const key = columnOf(table, soleKey(table.primaryKey, table.model.name)).databaseName;
  const value = `macro_items.${driver.escape(valueColumn)}`;
  const list = {
    postgres: `CAST(json_agg(${value}) AS text)`,
    mysql: `CAST(JSON_ARRAYAGG(${value}) AS CHAR)`,
    sqlite: `json_group_array(${value})`,
  }[table.dialect];
  const match = `macro_items.${driver.escape(ownerColumn)} = ${owner}.${driver.escape(key)}`;
  return `(SELECT ${list} FROM ${tableSql(table, column.attribute)} macro_items WHERE ${match})`;
}

function selectionSql(table: EntityTable, column: MacroColumn, owner: string, plain: string): string {
  if (column.through) return listSql(table, column, owner);
  // The MySQL driver would read these in the zone of its connection.
  if (needsUtc(table, column)) return `DATE_FORMAT(${plain}, '%Y-%m-%dT%T.%fZ')`;
  return table.dialect === 'mysql' && column.type === 'date' ? `CAST(${plain} AS CHAR)` : plain;
}

/** Rewrites the selected macro columns that need more than their name. */
export function adjustSelections(table: EntityTable, alias: string, selections: Selection[]): void {
  const { driver } = table.dataSource;
  const owner = driver.escape(alias);
  for (const column of table.model.definition.columns.values()) {
    const plain = `${owner}.${driver.escape(columnOf(table, column.attribute).databaseName)}`;
    for (const each of selections) {
      if (each.selection === plain) each.selection = selectionSql(table, column, owner, plain);
    }
  }
}
