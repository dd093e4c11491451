import { UsageError, type Values } from '@x/core';
import type { Awaitable } from '@x/core/adapter';
import type { QueryRunner } from 'typeorm';
import type { Builder } from '../model/internals.js';
import { builderTable, type EntityTable } from '../model/table.js';

/** Runs `work` in a transaction if one is `needed` and none is open. */
export async function inTransaction<Result>(
  runner: QueryRunner,
  needed: boolean,
  work: () => Awaitable<Result>,
  { mustUndo = (): boolean => true, readsCommitted = false } = {},
): Promise<Result> {
  if (!needed || runner.isTransactionActive) return work();
  await runner.startTransaction(readsCommitted ? 'READ COMMITTED' : undefined);
  try {
    const result = await work();
    await runner.commitTransaction();
    return result;
  } catch (error) {
    // The first error is the one that explains what happened.
    await (mustUndo() ? runner.rollbackTransaction() : runner.commitTransaction()).catch(() => undefined);
    throw error;
  }
}

/** Runs a builder's write on one connection, and in the transaction that the builder asks for. */
export async function withRunner<Result>(
  builder: Builder,
  work: (runner: QueryRunner) => Awaitable<Result>,
): Promise<Result> {
  const runner = builder.obtainQueryRunner();
  try {
    return await inTransaction(runner, builder.expressionMap.useTransaction, () => work(runner));
  } finally {
    if (runner !== builder.queryRunner) await runner.release();
  }
}

/** Calls a builder's listeners as it would itself. They may change the values, so they come before parsing. */
export async function broadcast(
  { metadata }: EntityTable,
  runner: QueryRunner,
  event: `${'Before' | 'After'}${'Insert' | 'Update'}`,
  sources: readonly Values[],
): Promise<void> {
  const pending = { count: 0, promises: [], wait: async () => pending };
  for (const source of sources) runner.broadcaster[`broadcast${event}Event`](pending, metadata, source);
  await Promise.all(pending.promises);
}

const copies = /* @__PURE__ */ new WeakSet<Builder>();

/** Whether a builder holds values that have been through the macros. */
export function isCopy(builder: Builder): boolean {
  return copies.has(builder);
}

/** A copy of a builder that writes `values` on `runner`, and calls no listeners. */
export function copyBuilder<Each extends Builder>(builder: Each, runner: QueryRunner, values: object): Each {
  const copy = builder.clone();
  copy.queryRunner = runner;
  copy.expressionMap.callListeners = false;
  copy.expressionMap.valuesSet = values;
  copies.add(copy);
  return copy;
}

/** Throws if a builder's WITH holds a write that needs more than its text can carry, such as a set in a join table. */
export function refuseWritingWith({ expressionMap }: Builder): void {
  for (const { queryBuilder } of expressionMap.commonTableExpressions) {
    const inner = queryBuilder as unknown as Builder | string;
    const model = typeof inner === 'object' && inner.expressionMap.valuesSet && builderTable(inner)?.model;
    if (!model) continue;
    const { actorColumns, columns, inputs, locks } = model.definition;
    const names = [inner.expressionMap.valuesSet ?? []].flat().flatMap(Object.keys);
    const isUpdate = inner.expressionMap.queryType === 'update';
    const isLocked = (name: string): boolean => isUpdate && locks.some(({ attribute }) => attribute === name);
    const unsigned = actorColumns.find(
      ({ attribute, byActor }) => !names.includes(attribute) && (!isUpdate || byActor?.on === 'write'),
    );
    const lost =
      names.find((name) => columns.get(name)?.through || inputs.has(name) || isLocked(name)) ??
      unsigned?.attribute;
    if (lost)
      throw new UsageError(
        `A write in a WITH cannot set ${model.name}.${lost}; execute that write on its own`,
      );
  }
}
