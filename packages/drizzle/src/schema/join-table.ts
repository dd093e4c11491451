import { DefinitionError, quote, UsageError } from '@x/core';
import { define, joinTableNames, type Macros, needsExactText, shortName } from '@x/core/adapter';
import type { Column, Table } from 'drizzle-orm';
import type { Builder, Flavour } from '../model/flavour.js';
import { createModel } from '../model/model-for.js';
import { keyColumn, nameOf } from '../model/table.js';
import { offerToSeeder } from '../seeding/offer-to-seeder.js';
import { checkFor } from './checks.js';
import { keyType } from './columns.js';

/**
 * Short names for the constraints whose usual names the database would refuse. All others keep Drizzle's, so that
 * they need no migration. MySQL refuses a long name. PostgreSQL cuts it, and so refuses two that begin alike.
 */
function constraintNames(
  { dialect }: Flavour,
  key: Column,
  table: string,
  ownerColumn: string,
  valueColumn: string,
): { primary?: string; foreign?: string } {
  // Drizzle 1 shortens names itself.
  if (dialect === 'sqlite' || 'postBuild' in key) return {};
  const usual = {
    primary: `${table}_${ownerColumn}_${valueColumn}_pk`,
    foreign: `${table}_${ownerColumn}_${nameOf(Reflect.get(key, 'table'))}_${key.name}_fk`,
  };
  const cut = (name: string): string => new TextEncoder().encode(name).slice(0, 63).join();
  const isRefused = (name: string): boolean =>
    dialect === 'mysql' ? name.length > 64 : cut(usual.primary) === cut(usual.foreign);
  return Object.fromEntries(
    Object.entries(usual).flatMap(([kind, name]) =>
      isRefused(name) ? [[kind, shortName(name) + name.slice(-3)]] : [],
    ),
  );
}

/** What `joinTable` gives. */
export function joinTableFor(flavour: Flavour, macros: Macros, owner: Table, attribute: string): Table {
  const definition = define(macros);
  const column = definition.joinedColumns.find((each) => each.attribute === attribute);
  if (!column)
    throw new DefinitionError(`joinTable: "${attribute}" is no attribute that lives in a join table`);
  const { table, ownerColumn, valueColumn } = joinTableNames(column, nameOf(owner));
  const key = keyColumn(owner, flavour);
  const ownerId = flavour.custom(ownerColumn, () => keyType(key, flavour)) as Builder;
  const exact = needsExactText(column, flavour.dialect) ? ' CHARACTER SET utf8mb4 COLLATE utf8mb4_bin' : '';
  const value = flavour.custom(
    valueColumn,
    () => flavour.sqlType(column.type, column.length ?? 255) + exact,
  ) as Builder;
  const names = constraintNames(flavour, key, table, ownerColumn, valueColumn);
  if (!names.foreign) ownerId.references(() => key, { onDelete: 'cascade' });
  const built = flavour.tableBeside(
    owner,
    table,
    { ownerId: ownerId.notNull(), value: value.notNull() },
    (own) => {
      const columns = Object.values(own);
      const foreign = { name: names.foreign, columns: columns.slice(0, 1), foreignColumns: [key] };
      return [
        flavour.primaryKey({ name: names.primary, columns } as never),
        ...(names.foreign ? [flavour.foreignKey(foreign as never).onDelete('cascade')] : []),
        ...checkFor(flavour, column, Reflect.get(own, 'value'), false),
      ];
    },
  );
  Object.assign(Reflect.get(built, 'ownerId'), {
    mapToDriverValue: (id: unknown) => key.mapToDriverValue(id),
    mapFromDriverValue: (raw: unknown) => key.mapFromDriverValue(raw),
  });
  // A condition on the value takes keys. Rows hold the stored one.
  Reflect.get(built, 'value').mapToDriverValue = (item: unknown) => {
    const stored = column.encode ? column.encode([item]) : [item];
    if (!Array.isArray(stored)) throw new UsageError(`${table}.${valueColumn} cannot hold ${quote(item)}`);
    return stored[0];
  };
  offerToSeeder(flavour, Reflect.get(built, 'value'), column, () =>
    createModel(definition, nameOf(owner), flavour.dialect, {}),
  );
  return built;
}
