import { DefinitionError, type MacroColumn, type Values } from '@x/core';
import { checkOwnNames, decode, withOwnTables } from '@x/core/adapter';
import type { EntityMetadata, ValueTransformer } from 'typeorm';
import { CheckMetadata } from 'typeorm/metadata/CheckMetadata.js';
import type { Column } from '../model/internals.js';
import { lineage, modelFor, referencedKeys } from '../model/model-for.js';
import { columnOf, type EntityTable, tables } from '../model/table.js';
import { ownOperator, skipCoercion, transformerFor } from '../queries/map-column.js';
import { listSql } from '../queries/select.js';
import { checkedTablesOf } from './checks.js';
import { isJoinTable } from './columns.js';
import { refuseRival } from './shared-columns.js';

// TypeORM gives a foreign key the type of the column that it points at, and nothing else of it.
function matchReferenced({ dataSource: { driver }, dialect }: EntityTable, column: Column | undefined): void {
  const referenced = column?.referencedColumn;
  if (!column || !referenced) return;
  const isUuidText =
    dialect === 'mysql' && referenced.type === 'uuid' && driver.normalizeType(referenced) !== 'uuid';
  column.length = referenced.length || (isUuidText ? '36' : '');
  column.unsigned = referenced.unsigned;
}

// `upsert` overwrites the columns for which a row has a value, and would miss those that an input or a relation is to set.
function bindInputs({ attributes, metadata, model }: EntityTable): void {
  const { inputs, relations } = model.definition;
  const related = Array.from(relations, ([name, { attribute }]) => ({
    name,
    writes: [attribute],
    secret: false,
  }));
  for (const { name, writes, secret } of [...inputs.values(), ...related]) {
    for (const native of metadata.columns.filter(({ propertyPath }) => writes.includes(propertyPath))) {
      const getEntityValue = native.getEntityValue.bind(native);
      const isGiven = (row: Values): boolean =>
        attributes.isRecord(row)
          ? !!secret && model.edits.changed(row).includes(native.propertyPath)
          : row[name] !== undefined;
      native.getEntityValue = (row, transform) => {
        const value = getEntityValue(row, transform);
        return value === undefined && row && isGiven(row) ? null : value;
      };
    }
  }
}

function bindRelation(
  table: EntityTable,
  relation: EntityMetadata['relations'][number],
  column: MacroColumn,
): void {
  const { propertyPath, isLazy, joinColumns } = relation;
  const native = columnOf(table, column.attribute);
  const mistake = (text: string): Error =>
    new DefinitionError(`${table.model.name}.${propertyPath} is set through a macro, and ${text}`);
  // TypeORM replaces a lazy relation's accessor, so an assignment would be neither parsed nor saved.
  if (isLazy) throw mistake('cannot be lazy; load it with `relations`, or make it eager');
  if (joinColumns.length !== 1 || joinColumns[0]?.databaseName !== native.databaseName) {
    throw mistake(`must use its column; remove its @JoinColumn, or name "${native.databaseName}" there`);
  }
  relation.setEntityValue = table.attributes.loader(propertyPath);
  if (native.referencedColumn) referencedKeys.set(column, native.referencedColumn.propertyName);
}

function bindColumns(table: EntityTable): void {
  const { attributes, metadata, model } = table;
  const own = new Set<Column>();
  for (const column of model.definition.columns.values()) {
    const native = columnOf(table, column.attribute);
    refuseRival(table, column, native);
    native.transformer = transformerFor(table, column, native);
    skipCoercion(table, column, native);
    const load = attributes.loader(column.attribute);
    // After a save, TypeORM gives the column under the entity's own relation the related row's key.
    const isUnderRelation = !!native.relationMetadata && !column.reference;
    native.setEntityValue = isUnderRelation
      ? (record, value) => load(record, decode(column, model.encode(column, value)))
      : load;
    const getEntityValue = native.getEntityValue.bind(native);
    native.getEntityValue = (row, transform) => {
      const value = getEntityValue(row);
      return transform ? (native.transformer as ValueTransformer).to(ownOperator(value)) : value;
    };
    if (column.through) native.query = (alias) => listSql(table, column, alias);
    if (model.host.declared.has(column.attribute)) continue;
    matchReferenced(table, native);
    own.add(native);
  }
  for (const relation of metadata.relations) {
    const column = model.definition.relations.get(relation.propertyPath);
    if (column) bindRelation(table, relation, column);
  }
  for (const joinTable of table.joinTables.values())
    matchReferenced(table, joinTable.findColumnWithPropertyPathStrict('ownerId'));

  // Core fills in the macros' defaults, so they are not worth a SELECT.
  const returning = metadata.getInsertionReturningColumns.bind(metadata);
  metadata.getInsertionReturningColumns = () =>
    returning().filter(
      (column) => !own.has(column) || table.dataSource.driver.isReturningSqlSupported('insert'),
    );
}

function bindCreate(table: EntityTable): void {
  const { attributes, metadata, model } = table;
  const create = metadata.create.bind(metadata);
  metadata.create = (runner, options) => {
    const record = create(runner, options);
    if (options?.pojo) return record;
    // The first use finds out whether there are class fields, from a sample that must keep them.
    if (table.hasFields ?? !options?.fromDeserializer) attributes.reclaim(record);
    // A nested `create` says `fromDeserializer` too, but only a load says whether it wants plain objects.
    if (options?.fromDeserializer && 'pojo' in options) {
      // What the constructor assigned is no edit of the row that is about to be loaded.
      model.edits.reset(record);
      table.entities.forget(record);
      attributes.markStored(record, table);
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
  entity: Pick<EntityTable, 'dataSource' | 'dialect' | 'metadata' | 'entities'>,
  all: readonly EntityMetadata[],
): void {
  const { metadata } = entity;
  const model = modelFor(metadata.target as object);
  checkOwnNames(model.definition, model.name, (name) => !!metadata.findRelationWithPropertyPath(name));
  Object.assign(model.host, { dialect: entity.dialect });
  const joinTables = withOwnTables(model.definition).map((attribute) => {
    const [joinTable] = lineage(metadata.target).flatMap((owner) =>
      all.filter((each) => isJoinTable(each, owner, attribute)),
    );
    return [attribute, joinTable as EntityMetadata] as const;
  });
  const table: EntityTable = {
    ...entity,
    attributes: entity.entities.attributes,
    model,
    name: metadata.tableNameWithoutPrefix,
    primaryKey: metadata.primaryColumns.map((column) => column.propertyPath),
    joinTables: new Map(joinTables),
  };
  tables.set(metadata, table);
  bindColumns(table);
  bindInputs(table);
  bindCreate(table);
  // TypeORM has no CHECK constraints on MySQL, where `syncChecks` adds them.
  if (table.dialect !== 'mysql') addChecks(table);
}
