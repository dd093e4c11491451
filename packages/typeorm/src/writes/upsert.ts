import { conflictAssignments, type Draft, incomingSql, replaceLast } from '@x/core/adapter';
import type { Builder } from '../model/internals.types.js';
import { columnOf, type EntityTable } from '../model/table.js';
import { render, tableSql } from '../queries/query.js';

/** Makes an insert builder set the macro columns on conflict as rows of this `draft`'s shape need. */
export function adjustUpsert(table: EntityTable, builder: Builder, draft: Draft): void {
  const { dialect, metadata, model, dataSource } = table;
  const { onUpdate } = builder.expressionMap;
  const { overwrite, conflict, upsertType } = onUpdate;
  if (!overwrite) return;
  const nameOf = (attribute: string): string => columnOf(table, attribute).databaseName;
  // `repository.upsert` lists the columns that the rows name, and so misses those that an input sets.
  const takesAll =
    upsertType && Array.isArray(conflict) && conflict.every((name, at) => overwrite[at] === name);
  const assignments = [
    ...conflictAssignments(table, draft, (name) => takesAll || overwrite.includes(nameOf(name))),
  ];
  const own = metadata.columns.filter(({ propertyPath, databaseName, isUpdate }) => {
    if (model.accepts(propertyPath)) return false;
    return (
      overwrite.includes(databaseName) || (takesAll && isUpdate && draft.values[propertyPath] !== undefined)
    );
  });
  builder.expressionMap.onUpdate = {
    ...onUpdate,
    overwriteCondition: onUpdate.overwriteCondition && [...onUpdate.overwriteCondition],
    overwrite: [...own.map((column) => column.databaseName), ...assignments.map(([name]) => nameOf(name))],
  };

  const isAliased = builder.alias !== metadata.tablePath;
  const owner = isAliased ? dataSource.driver.escape(builder.alias) : tableSql(table);
  const text = (sql: Parameters<typeof render>[1]): string =>
    render(table, sql, (value) => builder.createParameter(value), dialect === 'postgres' ? owner : undefined);
  const getQuery = builder.getQuery.bind(builder);
  // TypeORM can only set a column to its incoming value.
  builder.getQuery = () =>
    assignments.reduce((statement, [attribute, sql]) => {
      const target = `${dataSource.driver.escape(nameOf(attribute))} = `;
      if (!sql) return statement;
      return replaceLast(statement, target + text(incomingSql(attribute, dialect)), target + text(sql));
    }, getQuery());
}
