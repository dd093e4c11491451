import { DefinitionError, UsageError } from '@x/core';
import { checkOwnNames, type Definition, isOwnMember, type Table } from '@x/core/adapter';
import type { DataSource, EntityMetadata, ObjectLiteral, Repository } from 'typeorm';
import type { Attributes } from '../records/attributes.js';
import type { Entities } from '../records/entities.js';
import { isMacroSubscriber } from '../writes/macro-subscriber.js';
import type { Builder, Column } from './internals.js';
import { lineage } from './model-for.js';

/** An entity with macros, in one data source. */
export interface EntityTable extends Table {
  readonly dataSource: DataSource;
  readonly metadata: EntityMetadata;
  readonly attributes: Attributes;
  readonly entities: Entities;
  /** The join table or the log of each attribute that has one. */
  readonly joinTables: ReadonlyMap<string, EntityMetadata>;
  /** Whether class fields redeclare macro columns. It is `undefined` until the first use. */
  hasFields?: boolean;
}

export const tables: WeakMap<EntityMetadata, EntityTable> = /* @__PURE__ */ new WeakMap();

function verify(table: EntityTable): void {
  const { attributes, dataSource, metadata, model } = table;
  if (!dataSource.subscribers.some(isMacroSubscriber)) {
    throw new DefinitionError(
      `${model.name} has macros, so its DataSource needs \`subscribers: [MacroSubscriber]\` from @x/typeorm`,
    );
  }
  const sample = metadata.create(undefined, { fromDeserializer: true, pojo: false });
  const subclasses = lineage(metadata.target)
    .map((target) => Reflect.get(target, 'prototype'))
    .filter((prototype) => prototype && attributes.isRecord(prototype));
  checkOwnNames(
    model.definition,
    model.name,
    (name) =>
      // An input that the constructor assigned is an own accessor.
      'value' in (Object.getOwnPropertyDescriptor(sample, name) ?? {}) ||
      subclasses.some((owner) => isOwnMember(owner, name)) ||
      metadata.columns.some((column) => column.propertyPath === name),
  );
  table.hasFields = attributes.reclaim(sample);
}

/** The table of an entity with macros. Its first use checks how the entity was set up. */
export function usedTable(metadata: EntityMetadata): EntityTable | undefined {
  const table = tables.get(metadata);
  if (table && table.hasFields === undefined) verify(table);
  return table;
}

export function builderTable({ expressionMap: { mainAlias } }: Builder): EntityTable | undefined {
  return mainAlias?.hasMetadata ? usedTable(mainAlias.metadata) : undefined;
}

/** The table whose macros an update needs. The parent of a single table may be given a child's attributes. */
export function updatedTable(builder: Builder, values: object): EntityTable | undefined {
  const { mainAlias } = builder.expressionMap;
  const children = mainAlias?.hasMetadata ? mainAlias.metadata.childEntityMetadatas : [];
  const isNamed = (table?: EntityTable): boolean =>
    Object.keys(values).some((name) => table?.model.accepts(name));
  return builderTable(builder) ?? children.map(usedTable).find(isNamed);
}

export function repositoryTable(repository: Repository<ObjectLiteral>, definition?: Definition): EntityTable {
  const table = repository?.metadata && usedTable(repository.metadata);
  if (!table || (definition && table.model.definition !== definition)) {
    throw new UsageError('The first argument must be the repository of this entity with macros');
  }
  return table;
}

export function columnOf({ metadata, model }: EntityTable, attribute: string): Column {
  const column = metadata.findColumnWithPropertyPathStrict(attribute);
  if (!column) throw new UsageError(`${model.name} has no column for "${attribute}"`);
  return column;
}
