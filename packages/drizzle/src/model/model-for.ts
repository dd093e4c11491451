import {
  BoundModel,
  checkDefault,
  type DeclaredColumn,
  type Definition,
  type Dialect,
  rowHost,
} from '@x/core/adapter';
import { type Column, is, isSQLWrapper, Placeholder, Table } from 'drizzle-orm';
import { notesOf } from '../queries/map-column.js';
import { typeDeclaredBy } from '../schema/declared-type.js';
import { primaryKeyOf, tables } from './table.js';

export function createModel(
  definition: Definition,
  name: string,
  dialect: Dialect,
  columns: Readonly<Record<string, Column>>,
): BoundModel {
  const declared = definition.tableColumns.flatMap(({ attribute }): [string, DeclaredColumn][] => {
    const column = columns[attribute];
    if (!column || notesOf(column).isBrought) return [];
    return [
      [
        attribute,
        {
          nullable: !column.notNull,
          hasDefault: column.hasDefault || !!column.generated,
          default: column.default,
          ...typeDeclaredBy(column),
        },
      ],
    ];
  });
  const model: BoundModel = new BoundModel(definition, {
    name,
    dialect,
    declared: new Map(declared),
    ...rowHost(
      () => model,
      (other) => tables.get(other)?.primaryKey,
    ),
    referencedKey({ reference }) {
      const target = reference?.target();
      return is(target, Table) ? primaryKeyOf(target)[0] : undefined;
    },
    isExpression: (value) => typeof value === 'object' && (isSQLWrapper(value) || is(value, Placeholder)),
  });
  for (const column of definition.tableColumns) checkDefault(model.host, column);
  return model;
}
