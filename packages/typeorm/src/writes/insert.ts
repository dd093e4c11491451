import type { Values } from '@x/core';
import {
  type Draft,
  insertedValues,
  joinedIn,
  refuseJoined,
  resolve,
  soleKey,
  upsertGroups,
  writeJoined,
  writtenBy,
} from '@x/core/adapter';
import { InsertResult, type QueryRunner } from 'typeorm';
import type { InsertBuilder } from '../model/internals.types.js';
import { columnOf, type EntityTable } from '../model/table.js';
import { queryOn } from '../queries/query.js';
import { copyBuilder, draftOf, inTransaction, withListeners } from './builder.js';
import { savingOf, settle } from './save.js';
import { adjustUpsert } from './upsert.js';

type Execute = (builder: InsertBuilder) => Promise<InsertResult>;

function withoutSets({ model: { definition } }: EntityTable, values: Values): Values {
  if (definition.joinedColumns.length === 0) return values;
  return Object.fromEntries(
    Object.entries(values).filter(([name]) => !definition.columns.get(name)?.through),
  );
}

async function insertGroups(
  table: EntityTable,
  builder: InsertBuilder,
  runner: QueryRunner,
  drafts: readonly Draft[],
  execute: Execute,
  needsIds: boolean,
): Promise<InsertResult> {
  const { onUpdate, insertColumns } = builder.expressionMap;
  // Without RETURNING, TypeORM guesses the ids of a multi-row insert, and on sql.js gives all the last one.
  const lacksIds = needsIds && !table.dataSource.driver.isReturningSqlSupported('insert');
  // With no column to insert, it writes one row however many it is given.
  const isOneByOne = lacksIds || builder.getInsertedColumns().length === 0;
  const indexes = [...drafts.keys()];
  const plainGroups = isOneByOne ? indexes.map((index) => [index]) : [indexes];
  const groups = onUpdate ? upsertGroups(table.model, drafts) : plainGroups;
  const whole = new InsertResult();
  await inTransaction(runner, groups.length > 1, async () => {
    for (const group of groups) {
      const rows = group.map((index) => withoutSets(table, (drafts[index] as Draft).values));
      const copy = copyBuilder(builder, runner, rows);
      copy.expressionMap.insertColumns = writtenBy(table.model.definition, insertColumns);
      copy.expressionMap.updateEntity ||= needsIds;
      if (onUpdate) adjustUpsert(table, copy, drafts[group[0] as number] as Draft);
      const { raw, identifiers, generatedMaps } = await execute(copy);
      whole.raw = Array.isArray(whole.raw) && Array.isArray(raw) ? whole.raw.concat(raw) : raw;
      generatedMaps.forEach((generated, at) => {
        whole.generatedMaps[group[at] as number] = generated;
        whole.identifiers[group[at] as number] = identifiers[at] as Values;
      });
    }
  });
  return whole;
}

/** Takes the macro attributes out of what the database gave back for a row, and maps them. */
export function takeReturned(table: EntityTable, generated: Values, mode: 'insert' | 'update'): Values {
  const { driver } = table.dataSource;
  const returned: Values = {};
  for (const { attribute } of table.model.definition.tableColumns) {
    const value = generated[attribute];
    if (value === undefined) continue;
    // Without RETURNING, TypeORM has selected the row, which maps it.
    const isRaw = driver.isReturningSqlSupported(mode);
    returned[attribute] = isRaw ? driver.prepareHydratedValue(value, columnOf(table, attribute)) : value;
    delete generated[attribute];
  }
  return returned;
}

/** Every insert and upsert of an entity with macros, from `save`, the repository or the query builder. */
export function insert(
  table: EntityTable,
  builder: InsertBuilder,
  sources: Values[],
  execute: Execute,
): Promise<InsertResult> {
  const { attributes, metadata, model } = table;
  const mayConflict = builder.expressionMap.onUpdate || builder.expressionMap.onIgnore;
  return withListeners(table, builder, 'Insert', sources, async (runner) => {
    const drafts = sources.map((source) => draftOf(table, source));
    if (mayConflict) for (const { values } of drafts) refuseJoined(model, Object.keys(values), 'an upsert');
    await resolve(model, drafts, 'insert');

    const hasItems = ({ values }: Draft): boolean =>
      joinedIn(model, values).some(({ attribute }) => (values[attribute] as unknown[] | null)?.length);
    const hasJoined = !mayConflict && drafts.some(hasItems);
    const result = await inTransaction(runner, hasJoined, async () => {
      const inserted = await insertGroups(table, builder, runner, drafts, execute, hasJoined);
      if (!hasJoined) return inserted;
      const key = soleKey(table.primaryKey, model.name);
      const writes = drafts.map(({ values }, index) => ({ id: inserted.identifiers[index]?.[key], values }));
      await writeJoined(table, queryOn(table, runner.manager), writes, 'insert');
      return inserted;
    });

    sources.forEach((source, index) => {
      const generated = result.generatedMaps[index] ?? {};
      const returned = takeReturned(table, generated, 'insert');
      if (Object.isExtensible(source)) runner.manager.merge(metadata.target, source, generated);
      const saving = savingOf.get(source);
      // `save` would map them a second time.
      if (!saving) Object.assign(generated, returned);
      const entity = saving?.entity ?? (attributes.isRecord(source) && !mayConflict ? source : undefined);
      if (!entity) return;
      settle(table, runner, entity, {
        ...insertedValues(model, (drafts[index] as Draft).values),
        ...returned,
      });
    });
    return result;
  });
}
