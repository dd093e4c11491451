import { DefinitionError } from '@x/core';
import { define, joinTableNames, type Macros } from '@x/core/adapter';
import type { Table } from 'drizzle-orm';
import type { Builder, Flavour } from '../model/flavour.js';
import { keyColumn, nameOf } from '../model/table.js';
import { checkFor } from './checks.js';
import { keyType } from './columns.js';

/** What `joinTable` gives. */
export function joinTableFor(flavour: Flavour, macros: Macros, owner: Table, attribute: string): Table {
  const column = define(macros).joinedColumns.find((each) => each.attribute === attribute);
  if (!column)
    throw new DefinitionError(`joinTable: "${attribute}" is no attribute that lives in a join table`);
  const { table, ownerColumn, valueColumn } = joinTableNames(column, nameOf(owner));
  const key = keyColumn(owner, flavour);
  const ownerId = flavour.custom(ownerColumn, () => keyType(key, flavour)) as Builder;
  const value = flavour.custom(valueColumn, () =>
    flavour.sqlType(column.type, column.length ?? 255),
  ) as Builder;
  const columns = {
    ownerId: ownerId.notNull().references(() => key, { onDelete: 'cascade' }),
    value: value.notNull(),
  };
  return flavour.joinTable(owner, table, columns, (built) =>
    checkFor(flavour, column, Reflect.get(built, 'value'), false),
  );
}
