import { DefinitionError, modelOf } from '@x/core';
import type { BoundModel } from '@x/core/adapter';
import {
  type EntityMetadata,
  type EntitySubscriberInterface,
  getMetadataArgsStorage,
  type QueryRunner,
  type TransactionCommitEvent,
  type TransactionRollbackEvent,
} from 'typeorm';
import { dataSourceOf } from '../model/internals.js';

interface QueryEvent {
  readonly queryRunner: QueryRunner;
}

interface Undo {
  /** How many transactions were open. */
  depth: number;
  readonly restore: () => void;
}

// The ESM and CJS builds share these keys, so the subscriber of one serves the entities of the other.
const brand = /* @__PURE__ */ Symbol.for('@x/typeorm.subscriber');
const undoKey = /* @__PURE__ */ Symbol.for('@x/typeorm.undo');

const verified = /* @__PURE__ */ new WeakSet<object>();

function isUnbound({ target, columns }: EntityMetadata): boolean {
  const model = typeof target === 'function' ? (modelOf(target) as BoundModel | undefined) : undefined;
  const names = [...(model?.definition.columns.keys() ?? [])];
  return names.some((name) => !columns.some((column) => column.propertyPath === name && column.transformer));
}

export function refuseOtherCopy(): never {
  throw new DefinitionError(
    'This DataSource comes from another copy of TypeORM than the one that @x/typeorm uses, so it has no macros; ' +
      'install one copy (`npm ls typeorm` lists them)',
  );
}

function depthOf(runner: QueryRunner): number {
  return runner.isTransactionActive ? Math.max(1, Reflect.get(runner, 'transactionDepth')) : 0;
}

function undoList(runner: QueryRunner): Undo[] {
  const holder: QueryRunner & { [undoKey]?: Undo[] } = runner;
  holder[undoKey] ??= [];
  return holder[undoKey];
}

/**
 * Gives entities their edits back when a transaction rolls back, so that a second save writes them.
 *
 * @example new DataSource({ entities: [Project], subscribers: [MacroSubscriber] })
 */
export class MacroSubscriber implements EntitySubscriberInterface {
  // What `@EventSubscriber()` does. A data source builds its subscribers before it imports entities by glob.
  static {
    getMetadataArgsStorage().entitySubscribers.push({ target: MacroSubscriber });
  }

  constructor() {
    Reflect.set(this, brand, true);
  }

  beforeQuery({ queryRunner }: QueryEvent): void {
    const { entityMetadatas } = dataSourceOf(queryRunner);
    // An `EntitySchema` has declarations of its own, so another copy of TypeORM builds it unnoticed.
    if (!verified.has(entityMetadatas) && entityMetadatas.some(isUnbound)) refuseOtherCopy();
    verified.add(entityMetadatas);
  }

  afterTransactionCommit({ queryRunner }: TransactionCommitEvent): void {
    const depth = depthOf(queryRunner);
    const list = undoList(queryRunner);
    if (depth === 0) list.length = 0;
    for (const undo of list) undo.depth = Math.min(undo.depth, depth);
  }

  afterTransactionRollback({ queryRunner }: TransactionRollbackEvent): void {
    const depth = depthOf(queryRunner);
    const list = undoList(queryRunner);
    while ((list.at(-1)?.depth ?? 0) > depth) list.pop()?.restore();
  }
}

export function isMacroSubscriber(subscriber: object): boolean {
  return brand in subscriber;
}

/** Calls `prepare` if a transaction is open, and what it gave if that transaction rolls back. */
export function onRollback(runner: QueryRunner | undefined, prepare: () => () => void): void {
  if (runner?.isTransactionActive) undoList(runner).push({ depth: depthOf(runner), restore: prepare() });
}
