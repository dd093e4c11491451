import { DefinitionError, type MacroColumn } from '@x/core';
import {
  checkDefault,
  checkStorage,
  type Definition,
  type Dialect,
  declaredType,
  joinTableNames,
  literal,
  needsExactText,
  soleKey,
  storedDefault,
} from '@x/core/adapter';
import type { ColumnOptions, DataSource, EntityMetadata } from 'typeorm';
import type { ArgsStorage } from '../model/internals.js';
import { declaredColumns, lineage, modelFor } from '../model/model-for.js';

type TableArgs = ArgsStorage['tables'][number];

/** An entity class whose macros are being declared to TypeORM. */
export interface Declaring {
  readonly dataSource: DataSource;
  readonly dialect: Dialect;
  readonly definition: Definition;
  readonly table: TableArgs & { readonly target: Exclude<TableArgs['target'], string> };
  /** What the user declared. */
  readonly given: ArgsStorage;
  /** A copy of that, which takes what the macros declare. */
  readonly storage: ArgsStorage;
}

function typeOptions(column: MacroColumn, dialect: Dialect): ColumnOptions {
  const { array, type, length = 255 } = column;
  if (array) return { type: type === 'string' ? 'text' : (type as 'integer'), array };
  switch (type) {
    case 'string':
      return {
        type: 'varchar',
        length,
        ...(needsExactText(column, dialect) && { charset: 'utf8mb4', collation: 'utf8mb4_bin' }),
      };
    case 'bigint':
      // SQLite's drivers read a big integer as a rounded number.
      return { type: dialect === 'sqlite' ? 'text' : type };
    case 'uuid':
      return dialect === 'postgres' ? { type: 'uuid' } : { type: 'varchar', length: 36 };
    case 'instant':
      if (dialect === 'sqlite') return { type: 'datetime' };
      return { type: dialect === 'postgres' ? 'timestamptz' : 'datetime', precision: 3 };
    default:
      return { type };
  }
}

function defaultOption(column: MacroColumn, dialect: Dialect): unknown {
  const stored = storedDefault(column);
  if (stored === undefined || typeof stored === 'number' || typeof stored === 'boolean') return stored;
  // TypeORM puts quotes around a default and escapes nothing.
  return literal(stored, dialect).slice(1, -1);
}

function declareRelation(
  storage: ArgsStorage,
  target: TableArgs['target'],
  propertyName: string,
  type: () => unknown,
  onDelete: 'CASCADE' | 'NO ACTION',
): void {
  storage.relations.push({
    target,
    propertyName,
    relationType: 'many-to-one',
    isLazy: false,
    type,
    options: { onDelete },
  });
}

const joinedBy = new WeakMap<TableArgs, { owner: object; attribute: string }>();

/** Whether an entity stands for the join table of a class's attribute. Two classes may have one name. */
export function isJoinTable(
  { tableMetadataArgs }: EntityMetadata,
  owner: object,
  attribute: string,
): boolean {
  const joined = joinedBy.get(tableMetadataArgs);
  return joined?.owner === owner && joined.attribute === attribute;
}

/** The entity whose table holds this one's rows, which for the child of a single table is its root. */
function rootOf({ given, table }: Declaring): Declaring['table'] {
  const tables = lineage(table.target).flatMap((each) =>
    given.tables.filter(({ target }) => target === each),
  );
  const root = table.type === 'entity-child' && tables.find(({ type }) => type !== 'entity-child');
  return (root || table) as Declaring['table'];
}

function declareJoinTable(entity: Declaring, column: MacroColumn): string {
  const { dataSource, dialect, given, storage } = entity;
  const owner = entity.table.target;
  const table = rootOf(entity);
  const names = joinTableNames(column, dataSource.namingStrategy.tableName(table.target.name, table.name));
  let target = `${owner.name}_${column.attribute}`;
  while (storage.tables.some((each) => each.target === target)) target += '_';
  const keys = [...declaredColumns(owner, given).values()].filter(({ options }) => options.primary);
  const { type } = soleKey(keys, owner.name).options;
  const { schema, database, synchronize } = table;
  const args: TableArgs = { target, name: names.table, type: 'regular', schema, database, synchronize };
  storage.tables.push(args);
  joinedBy.set(args, { owner, attribute: column.attribute });
  const add = (propertyName: string, options: ColumnOptions): void => {
    storage.columns.push({ target, propertyName, mode: 'regular', options: { ...options, primary: true } });
  };
  add('ownerId', { name: names.ownerColumn, type });
  add('value', { name: names.valueColumn, ...typeOptions(column, dialect) });
  declareRelation(storage, target, 'owner', () => owner, 'CASCADE');
  storage.joinColumns.push({ target, propertyName: 'owner', name: names.ownerColumn });
  return target;
}

/** Declares an entity's macro columns, relations and join tables, and gives the join tables' targets. */
export function declareColumns(entity: Declaring): string[] {
  const { dataSource, definition, dialect, given, storage } = entity;
  const { target } = entity.table;
  const declared = declaredColumns(target, given);
  for (const column of definition.columns.values()) {
    const { attribute: propertyName, reference } = column;
    const own = declared.get(propertyName)?.options;
    if (own && (own.transformer || column.through)) {
      const mend = column.through ? 'column, since the attribute lives in a join table' : 'transformer';
      throw new DefinitionError(`${target.name}.${propertyName} is mapped by a macro; remove its ${mend}`);
    }
    checkStorage(column, dialect, declaredType(modelFor(target).host, propertyName, dialect));
    checkDefault(modelFor(target).host, column);
    if (column.through) {
      const options: ColumnOptions = { type: 'text', insert: false, update: false };
      storage.columns.push({ target, propertyName, mode: 'virtual-property', options });
    } else if (!own) {
      const { name, nullable } = column;
      const options = {
        ...typeOptions(column, dialect),
        name,
        nullable,
        default: defaultOption(column, dialect),
      };
      storage.columns.push({ target, propertyName, mode: 'regular', options });
    }
    if (!reference) continue;
    const name = dataSource.namingStrategy.columnName(propertyName, (own ?? column).name, []);
    const isOwn = (each: { target: unknown; propertyName: string }): boolean =>
      each.propertyName === reference.name && lineage(target).includes(each.target as object);
    if (!given.relations.some(isOwn))
      declareRelation(storage, target, reference.name, reference.target, 'NO ACTION');
    // TypeORM would name a join column after the relation, and so add a second one.
    const joined = given.joinColumns.find(isOwn);
    if (joined)
      storage.joinColumns[storage.joinColumns.findIndex(isOwn)] = { ...joined, name: joined.name ?? name };
    else storage.joinColumns.push({ target, propertyName: reference.name, name });
  }
  return definition.joinedColumns.map((column) => declareJoinTable(entity, column));
}
