import { DefinitionError, type MacroColumn, type MacroLog } from '@x/core';
import {
  checkDefault,
  checkStorage,
  type Definition,
  type Dialect,
  declaredType,
  joinTableNames,
  literal,
  logTable,
  needsExactText,
  soleKey,
  storedBoolean,
  storedDefault,
} from '@x/core/adapter';
import type { ColumnOptions, DataSource, EntityMetadata, RelationOptions } from 'typeorm';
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
  options: RelationOptions,
): void {
  storage.relations.push({
    target,
    propertyName,
    relationType: 'many-to-one',
    isLazy: false,
    type,
    options,
  });
}

const joinedBy = new WeakMap<TableArgs, { owner: object; attribute: string }>();

/** Whether an entity stands for the join table or the log of a class's attribute. Two classes may have one name. */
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

/** Declares a table for one of an entity's attributes, whose rows go with their owner. It gives the table's target. */
function declareOwned(
  entity: Declaring,
  attribute: string,
  names: { readonly table: string; readonly ownerColumn: string },
  columns: (ownerId: ColumnOptions) => Record<string, ColumnOptions>,
  actions: RelationOptions = {},
): string {
  const { given, storage } = entity;
  const owner = entity.table.target;
  let target = `${owner.name}_${attribute}`;
  while (storage.tables.some((each) => each.target === target)) target += '_';
  const keys = [...declaredColumns(owner, given).values()].filter(({ options }) => options.primary);
  const { type } = soleKey(keys, owner.name).options;
  const { schema, database, synchronize } = rootOf(entity);
  const args: TableArgs = { target, name: names.table, type: 'regular', schema, database, synchronize };
  storage.tables.push(args);
  joinedBy.set(args, { owner, attribute });

  for (const [propertyName, options] of Object.entries(columns({ name: names.ownerColumn, type })))
    storage.columns.push({ target, propertyName, mode: 'regular', options });
  declareRelation(storage, target, 'owner', () => owner, { onDelete: 'CASCADE', ...actions });
  storage.joinColumns.push({ target, propertyName: 'owner', name: names.ownerColumn });
  return target;
}

function tableNameOf(entity: Declaring): string {
  const { target, name } = rootOf(entity);
  return entity.dataSource.namingStrategy.tableName(target.name, name);
}

function declareJoinTable(entity: Declaring, column: MacroColumn): string {
  const names = joinTableNames(column, tableNameOf(entity));
  return declareOwned(entity, column.attribute, names, (ownerId) => ({
    ownerId: { ...ownerId, primary: true },
    value: { name: names.valueColumn, ...typeOptions(column, entity.dialect), primary: true },
  }));
}

function declareLog(entity: Declaring, log: MacroLog): string {
  const { dialect, storage } = entity;
  const described = logTable(log, tableNameOf(entity), dialect);
  const own = described.columns.map((column) => [
    column.attribute,
    { name: column.name, nullable: column.nullable, ...typeOptions(column, dialect) },
  ]);
  const target = declareOwned(
    entity,
    log.attribute,
    described,
    (ownerId) => ({
      id: { name: 'id', type: dialect === 'sqlite' ? 'integer' : 'bigint', primary: true },
      ownerId,
      ...Object.fromEntries(own),
    }),
    { onUpdate: 'CASCADE' },
  );
  storage.generations.push({ target, propertyName: 'id', strategy: 'increment' });
  storage.indices.push({ target, name: described.index, columns: ['ownerId'], synchronize: true });
  return target;
}

/** Declares an entity's macro columns, relations, join tables and logs, and gives those tables' targets. */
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
    } else if (typeof own.default === 'boolean') {
      const stored = storedBoolean(column, own.default);
      const options = { ...own, default: defaultOption({ ...column, default: own.default }, dialect) };
      for (const [at, args] of storage.columns.entries())
        if (args.options === own && stored !== own.default) storage.columns[at] = { ...args, options };
    }
    if (!reference) continue;
    const name = dataSource.namingStrategy.columnName(propertyName, (own ?? column).name, []);
    const isOwn = (each: { target: unknown; propertyName: string }): boolean =>
      each.propertyName === reference.name && lineage(target).includes(each.target as object);
    if (!given.relations.some(isOwn))
      declareRelation(storage, target, reference.name, reference.target, { onDelete: 'NO ACTION' });
    // TypeORM would name a join column after the relation, and so add a second one.
    const joined = given.joinColumns.find(isOwn);
    if (joined)
      storage.joinColumns[storage.joinColumns.findIndex(isOwn)] = { ...joined, name: joined.name ?? name };
    else storage.joinColumns.push({ target, propertyName: reference.name, name });
  }
  return [
    ...definition.joinedColumns.map((column) => declareJoinTable(entity, column)),
    ...definition.logs.map((log) => declareLog(entity, log)),
  ];
}
