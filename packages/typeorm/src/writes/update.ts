import type { Values } from '@x/core';
import { joinedIn, resolve, Sql, soleKey, undecided, updateAssignments, writeJoined } from '@x/core/adapter';
import { type EntityManager, type QueryRunner, UpdateResult } from 'typeorm';
import type { UpdateBuilder } from '../model/internals.types.js';
import { columnOf, type EntityTable } from '../model/table.js';
import { queryOn, render, run, tableSql } from '../queries/query.js';
import { copyBuilder, draftOf, inTransaction, withListeners } from './builder.js';
import { takeReturned } from './insert.js';
import { type Saving, savingOf, settle, unwritten } from './save.js';

type Execute = (builder: UpdateBuilder) => Promise<UpdateResult>;

/** Sets of values that have been through the macros already. */
export const resolved: WeakSet<object> = /* @__PURE__ */ new WeakSet();

/** Some attributes of one row, as they are now. */
export async function readRow(
  table: EntityTable,
  manager: EntityManager,
  key: object,
  attributes: readonly string[],
): Promise<Values | undefined> {
  const row = await manager
    .createQueryBuilder<Values>(table.metadata.target, 'row')
    .select([...new Set([...table.primaryKey, ...attributes])].map((attribute) => `row.${attribute}`))
    .where(key)
    .withDeleted()
    .callListeners(false)
    .setOption('create-pojo')
    .getOne();
  return row ?? undefined;
}

async function matchingIds(
  table: EntityTable,
  builder: UpdateBuilder,
  runner: QueryRunner,
): Promise<unknown[]> {
  const { driver } = table.dataSource;
  const key = columnOf(table, soleKey(table.primaryKey, table.model.name));
  const copy = builder.clone();
  const text = copy.replacePropertyNamesForTheWholeQuery(
    `SELECT ${driver.escape(key.databaseName)} FROM ${tableSql(table)}${copy.createWhereExpression()}` +
      copy.createOrderByExpression() +
      copy.createLimitExpression(),
  );
  const lock = table.dialect === 'sqlite' ? '' : ' FOR UPDATE';
  const rows = await run(table, runner.manager, text + lock, copy.getParameters());
  return rows.map((row) => driver.prepareHydratedValue(row[key.databaseName], key));
}

function write(
  table: EntityTable,
  builder: UpdateBuilder,
  runner: QueryRunner,
  values: Values,
  execute: Execute,
): Promise<UpdateResult> {
  const { metadata, model } = table;
  const assignments = updateAssignments(table, values);
  const copy = copyBuilder(builder, runner, assignments);
  for (const [attribute, value] of Object.entries(assignments)) {
    if (!(value instanceof Sql)) continue;
    const text = render(table, value, (each) => copy.createParameter(each));
    assignments[attribute] = () => text;
  }
  const hasJoined = joinedIn(model, values).length > 0;
  const hasColumns =
    Object.keys(assignments).length > 0 ||
    (hasJoined && (metadata.versionColumn || metadata.updateDateColumn));
  return inTransaction(runner, hasJoined, async () => {
    const ids = hasJoined ? await matchingIds(table, builder, runner) : [];
    const result = hasColumns
      ? await execute(copy)
      : Object.assign(new UpdateResult(), { raw: [], affected: ids.length });
    const writes = ids.map((id) => ({ id, values }));
    if (hasJoined) await writeJoined(table, queryOn(table, runner.manager), writes, 'update');
    return result;
  });
}

function unchanged(table: EntityTable): Values {
  const column = table.model.definition.tableColumns[0];
  if (!column) return {};
  const name = table.dataSource.driver.escape(columnOf(table, column.attribute).databaseName);
  return { [column.attribute]: () => name };
}

async function settleSaved(
  table: EntityTable,
  runner: QueryRunner,
  saving: Saving,
  values: Values,
): Promise<void> {
  const { metadata, model } = table;
  const isMacros = (name: string): boolean => model.definition.columns.has(name);
  const unknown = undecided(model, values).filter(isMacros);
  const key = metadata.getEntityIdMap(saving.entity);
  const row = key && unknown.length > 0 ? await readRow(table, runner.manager, key, unknown) : undefined;
  settle(table, runner, saving.entity, {
    ...unwritten(table, saving),
    ...Object.fromEntries(Object.entries(values).filter(([name]) => isMacros(name))),
    ...Object.fromEntries(unknown.map((name) => [name, row?.[name]])),
  });
}

/** Every update of an entity with macros, from `save`, the repository or the query builder. */
export function update(
  table: EntityTable,
  builder: UpdateBuilder,
  source: Values,
  execute: Execute,
): Promise<UpdateResult> {
  return withListeners(table, builder, 'Update', [source], async (runner) => {
    const saving = savingOf.get(source);
    // With no values at all, TypeORM touches the row or throws.
    if (!saving && Object.keys(source).length === 0) return execute(copyBuilder(builder, runner, source));
    let values = source;
    if (!resolved.has(source)) {
      const draft = draftOf(table, source);
      await resolve(table.model, [draft], 'update');
      values = draft.values;
    }
    // Input that means "leave it as it is" writes nothing, and the caller still needs the count of rows.
    const isEmpty = !saving && Object.keys(values).length === 0;
    const result = await write(table, builder, runner, isEmpty ? unchanged(table) : values, execute);
    for (const generated of result.generatedMaps) {
      const returned = takeReturned(table, generated, 'update');
      if (!saving) Object.assign(generated, returned);
    }
    if (saving) await settleSaved(table, runner, saving, values);
    return result;
  });
}
