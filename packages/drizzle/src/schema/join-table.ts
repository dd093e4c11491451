import { DefinitionError, type MacroLog, quote, UsageError } from '@x/core';
import { define, joinTableNames, logTable, type Macros, needsExactText, shortName } from '@x/core/adapter';
import type { Column, Table } from 'drizzle-orm';
import type { Builder, Flavour } from '../model/flavour.js';
import { createModel } from '../model/model-for.js';
import { keyColumn, nameOf } from '../model/table.js';
import { keepFromSeeder, offerToSeeder } from '../seeding/offer-to-seeder.js';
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

function mapOwnerId(table: Table, key: Column): void {
  Object.assign(Reflect.get(table, 'ownerId'), {
    mapToDriverValue: (id: unknown) => key.mapToDriverValue(id),
    mapFromDriverValue: (raw: unknown) => key.mapFromDriverValue(raw),
  });
}

function logTableFor(flavour: Flavour, log: MacroLog, owner: Table): Table {
  const { table, ownerColumn, index, columns } = logTable(log, nameOf(owner), flavour.dialect);
  const key = keyColumn(owner, flavour);
  const ownerId = flavour.custom(ownerColumn, () => keyType(key, flavour)) as Builder;
  const own = columns.map(({ attribute, name, type, nullable }) => {
    const builder = (flavour.native(name, type, 255) ??
      flavour.custom(name, () => flavour.sqlType(type, 255))) as Builder;
    return [attribute, nullable ? builder : builder.notNull()];
  });
  const built = flavour.tableBeside(
    owner,
    table,
    { id: flavour.serial(), ownerId: ownerId.notNull(), ...Object.fromEntries(own) },
    (made) => {
      const column = Reflect.get(made, 'ownerId');
      const foreign = { name: `${index}_fk`, columns: [column], foreignColumns: [key] };
      return [
        flavour.index(index).on(column as never),
        flavour
          .foreignKey(foreign as never)
          .onDelete('cascade')
          .onUpdate('cascade'),
      ];
    },
  );
  mapOwnerId(built, key);
  keepFromSeeder(Reflect.get(built, 'at'), table);
  return built;
}

/** What `joinTable` gives. */
export function joinTableFor(flavour: Flavour, macros: Macros, owner: Table, attribute: string): Table {
  const definition = define(macros);
  const log = definition.logs.find((each) => each.name === attribute || each.attribute === attribute);
  if (log) return logTableFor(flavour, log, owner);
  const column = definition.joinedColumns.find((each) => each.attribute === attribute);
  if (!column)
    throw new DefinitionError(
      `joinTable: "${attribute}" is no attribute that lives in a join table, and no history`,
    );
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
  mapOwnerId(built, key);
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
