import { conflictList, type InsertPort, incomingSql, replaceLast, type Sql } from '@x/core/adapter';
import type { Builder, Column } from '../model/internals.js';
import type { EntityTable } from '../model/table.js';
import { render, tableSql } from '../queries/query.js';
import { isUpdatable } from './rows.js';

/** What an insert builder does with a row that exists. */
export function conflictOf(table: EntityTable, { expressionMap }: Builder): InsertPort['conflict'] {
  const { onUpdate, onIgnore } = expressionMap;
  const overwrite = !onIgnore && onUpdate?.overwrite;
  if (overwrite) {
    return (name) =>
      table.metadata
        .findColumnsWithPropertyPath(name)
        .some(({ databaseName }) => overwrite.includes(databaseName));
  }
  // TypeORM 0.3 also takes the clause as text.
  return onUpdate || onIgnore || Reflect.get(expressionMap, 'onConflict') ? 'ignore' : undefined;
}

/** The columns of each unique key by which an upsert may meet a row. MySQL goes by all of them. */
export function conflictKeysOf({ dialect, metadata }: EntityTable, { expressionMap }: Builder): Column[][] {
  const { conflict } = expressionMap.onUpdate;
  const named = Array.isArray(conflict)
    ? conflict.flatMap((name) => metadata.findColumnWithDatabaseName(name) ?? [])
    : [];
  if (dialect !== 'mysql' && named.length > 0) return [named];
  const keys = [...metadata.uniques, ...metadata.indices.filter(({ isUnique }) => isUnique)];
  return [named, metadata.primaryColumns, ...keys.map(({ columns }) => columns)].filter(
    (columns) => columns.length > 0,
  );
}

/** Makes an insert builder set the macro columns on conflict as one batch needs. */
export function adjustUpsert(
  table: EntityTable,
  builder: Builder,
  assignments: ReadonlyMap<string, Sql | undefined>,
): void {
  const { dialect, metadata, model, dataSource } = table;
  const { onUpdate } = builder.expressionMap;
  const nameOf = (attribute: string): string =>
    metadata.findColumnWithPropertyPathStrict(attribute)?.databaseName ?? attribute;
  const listed = (onUpdate.overwrite ?? []).map(
    (name) => metadata.findColumnWithDatabaseName(name)?.propertyPath ?? name,
  );
  const isWritable = (name: string): boolean => listed.includes(name) || isUpdatable(table, name);
  const leaderOf = (name: string): string => model.definition.columns.get(name)?.follows?.attribute ?? name;
  const onConflict = new Map(
    [...assignments].filter(([name]) => isWritable(name) && isWritable(leaderOf(name))),
  );
  builder.expressionMap.onUpdate = {
    ...onUpdate,
    overwriteCondition: onUpdate.overwriteCondition && [...onUpdate.overwriteCondition],
    overwrite: conflictList(model, listed, onConflict).map(nameOf),
  };

  const isAliased = builder.alias !== metadata.tablePath;
  const owner = isAliased ? dataSource.driver.escape(builder.alias) : tableSql(table);
  const text = (sql: Sql): string =>
    render(table, sql, (value) => builder.createParameter(value), dialect === 'postgres' ? owner : undefined);
  const getQuery = builder.getQuery.bind(builder);
  // TypeORM can only set a column to its incoming value, and compares with that to skip a row.
  builder.getQuery = () =>
    [...onConflict].reduce((statement, [attribute, sql]) => {
      const name = dataSource.driver.escape(nameOf(attribute));
      const incoming = text(incomingSql(attribute, dialect));
      const differs = `.${name} IS DISTINCT FROM `;
      // Another actor alone is no change.
      if (model.column(attribute)?.byActor && !listed.includes(attribute))
        return statement.replace(differs + incoming, () => `${differs}${owner}.${name}`);
      if (!sql) return statement;
      const value = text(sql);
      const compared = statement.replace(differs + incoming, () => `${differs}(${value})`);
      return replaceLast(compared, `${name} = ${incoming}`, `${name} = ${value}`);
    }, getQuery());
}
