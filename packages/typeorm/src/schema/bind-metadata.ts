import { DefinitionError } from '@x/core';
import type { EntityMetadata } from 'typeorm';
import { CheckMetadata } from 'typeorm/metadata/CheckMetadata.js';
import type { Column } from '../model/internals.types.js';
import { lineage, modelFor } from '../model/model-for.js';
import { columnOf, type EntityTable, tables } from '../model/table.js';
import { transformerFor } from '../queries/map-column.js';
import { checkedTablesOf } from './checks.js';
import { joinTarget } from './columns.js';

// TypeORM gives a foreign key the type of the column that it points at, and nothing else of it.
function matchReferenced({ dataSource: { driver }, dialect }: EntityTable, column: Column | undefined): void {
  const referenced = column?.referencedColumn;
  if (!column || !referenced) return;
  const isUuidText =
    dialect === 'mysql' && referenced.type === 'uuid' && driver.normalizeType(referenced) !== 'uuid';
  column.length = referenced.length || (isUuidText ? '36' : '');
  column.unsigned = referenced.unsigned;
}

function bindColumns(table: EntityTable): void {
  const { attributes, metadata, model } = table;
  const own = new Set<Column>();
  for (const column of model.definition.columns.values()) {
    const native = columnOf(table, column.attribute);
    native.transformer = transformerFor(table, column, native);
    native.setEntityValue = attributes.loader(column.attribute);
    if (model.host.declared.has(column.attribute)) continue;
    matchReferenced(table, native);
    own.add(native);
  }
  for (const relation of metadata.relations) {
    const { propertyPath } = relation;
    if (!model.definition.relations.has(propertyPath)) continue;
    // TypeORM replaces a lazy relation's accessor, so an assignment would be neither parsed nor saved.
    if (relation.isLazy) {
      throw new DefinitionError(
        `${model.name}.${propertyPath} is set through a macro, and cannot be lazy; load it with \`relations\`, or make it eager`,
      );
    }
    relation.setEntityValue = attributes.loader(propertyPath);
  }
  for (const joinTable of table.joinTables.values()) matchReferenced(table, joinTable.primaryColumns[0]);

  // Core fills in the macros' defaults, so nothing needs to read them back.
  const returning = metadata.getInsertionReturningColumns.bind(metadata);
  metadata.getInsertionReturningColumns = () => returning().filter((column) => !own.has(column));
}

function bindCreate(table: EntityTable): void {
  const { attributes, metadata, model } = table;
  const create = metadata.create.bind(metadata);
  metadata.create = (runner, options) => {
    const record = create(runner, options);
    if (options?.pojo) return record;
    if (table.hasFields) attributes.reclaim(record);
    if (options?.fromDeserializer) {
      // What the constructor assigned is no edit of the row that is about to be loaded.
      model.edits.reset(record);
      attributes.markStored(record);
    }
    return record;
  };
}

function addChecks(table: EntityTable): void {
  const owners = [table.metadata, ...table.joinTables.values()];
  checkedTablesOf(table).forEach(({ checks }, index) => {
    const own = owners[index] as EntityMetadata;
    const entityMetadata = own.parentEntityMetadata ?? own;
    for (const { name, expression } of checks) {
      if (entityMetadata.checks.some((check) => check.name === name)) continue;
      const check = new CheckMetadata({ entityMetadata, args: { target: own.target, name, expression } });
      entityMetadata.checks.push(check.build(table.dataSource.namingStrategy));
    }
  });
}

/** Joins an entity's built metadata to its macros. `all` is the metadata of its data source. */
export function bindMetadata(
  entity: Pick<EntityTable, 'dataSource' | 'dialect' | 'metadata' | 'attributes'>,
  all: readonly EntityMetadata[],
): void {
  const { metadata } = entity;
  const model = modelFor(metadata.target as object);
  const joinTables = model.definition.joinedColumns.map(({ attribute }) => {
    const targets = lineage(metadata.target).map((owner) =>
      joinTarget(Reflect.get(owner, 'name'), attribute),
    );
    const [joinTable] = targets.flatMap((target) => all.filter((each) => each.target === target));
    return [attribute, joinTable as EntityMetadata] as const;
  });
  const table: EntityTable = {
    ...entity,
    model,
    name: metadata.tableNameWithoutPrefix,
    primaryKey: metadata.primaryColumns.map((column) => column.propertyPath),
    joinTables: new Map(joinTables),
  };
  tables.set(metadata, table);
  bindColumns(table);
  bindCreate(table);
  // TypeORM has no CHECK constraints on MySQL, where `syncChecks` adds them.
  if (table.dialect !== 'mysql') addChecks(table);
}
