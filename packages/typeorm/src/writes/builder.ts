import type { Values } from '@x/core';
import { type Draft, parseValues } from '@x/core/adapter';
import type { QueryRunner } from 'typeorm';
import type { Builder } from '../model/internals.types.js';
import type { EntityTable } from '../model/table.js';
import { savingDraft, savingOf } from './save.js';

/** The write that one set of values in a query builder stands for. The caller's object stays as it was. */
export function draftOf(table: EntityTable, source: Values): Draft {
  const { attributes, metadata, model } = table;
  const saving = savingOf.get(source);
  if (saving) return savingDraft(table, saving, source);
  if (!attributes.isRecord(source)) return parseValues(model, source);

  attributes.reclaim(source);
  const draft = model.edits.draft(source, model.definition.columns.keys());
  // A column may be an accessor on the prototype.
  const plainColumns = metadata.ownColumns.filter((column) => !column.isVirtual && !column.isVirtualProperty);
  for (const name of [...Object.keys(source), ...plainColumns.map((column) => column.propertyName)]) {
    if (!model.accepts(name) && source[name] !== undefined) draft.values[name] = source[name];
  }
  return draft;
}

/** Runs `work` in a transaction if one is `needed` and none is open. */
export async function inTransaction<Result>(
  runner: QueryRunner,
  needed: boolean,
  work: () => Promise<Result>,
): Promise<Result> {
  if (!needed || runner.isTransactionActive) return work();
  await runner.startTransaction();
  try {
    const result = await work();
    await runner.commitTransaction();
    return result;
  } catch (error) {
    // The first error is the one that explains what happened.
    await runner.rollbackTransaction().catch(() => undefined);
    throw error;
  }
}

type Event = 'Insert' | 'Update';

/**
 * Runs a builder's write on one connection, between its listeners. They are called here because they may
 * change the caller's values, which must come before those are parsed.
 */
export async function withListeners<Result>(
  table: EntityTable,
  builder: Builder,
  event: Event,
  sources: readonly Values[],
  work: (runner: QueryRunner) => Promise<Result>,
): Promise<Result> {
  const runner = builder.obtainQueryRunner();
  const { callListeners, useTransaction } = builder.expressionMap;
  async function broadcast(time: 'Before' | 'After'): Promise<void> {
    if (!callListeners) return;
    const pending = { count: 0, promises: [], wait: async () => pending };
    for (const source of sources)
      runner.broadcaster[`broadcast${time}${event}Event`](pending, table.metadata, source);
    await Promise.all(pending.promises);
  }
  try {
    return await inTransaction(runner, useTransaction, async () => {
      await broadcast('Before');
      const result = await work(runner);
      await broadcast('After');
      return result;
    });
  } finally {
    if (runner !== builder.queryRunner) await runner.release();
  }
}

/** A copy of a builder that writes `values` on `runner`, and calls no listeners. */
export function copyBuilder<Each extends Builder>(builder: Each, runner: QueryRunner, values: object): Each {
  const copy = builder.clone();
  copy.queryRunner = runner;
  copy.expressionMap.callListeners = false;
  copy.expressionMap.valuesSet = values;
  return copy;
}
