import {
  type EntitySubscriberInterface,
  getMetadataArgsStorage,
  type QueryRunner,
  type TransactionCommitEvent,
  type TransactionRollbackEvent,
} from 'typeorm';

interface Undo {
  /** How many transactions were open. */
  depth: number;
  readonly restore: () => void;
}

// The ESM and CJS builds share these keys, so the subscriber of one serves the entities of the other.
const brand = /* @__PURE__ */ Symbol.for('@x/typeorm.subscriber');
const undoKey = /* @__PURE__ */ Symbol.for('@x/typeorm.undo');

function depthOf(runner: QueryRunner): number {
  return runner.isTransactionActive ? Math.max(1, Reflect.get(runner, 'transactionDepth')) : 0;
}

function undoList(runner: QueryRunner): Undo[] {
  if (!(undoKey in runner)) Reflect.set(runner, undoKey, []);
  return Reflect.get(runner, undoKey);
}

/**
 * Gives entities their edits back when a transaction rolls back, so that a second save writes them.
 *
 * @example new DataSource({ entities: [Project], subscribers: [MacroSubscriber] })
 */
export class MacroSubscriber implements EntitySubscriberInterface {
  constructor() {
    Reflect.set(this, brand, true);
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

/** What `@EventSubscriber()` does. As a decorator it would run on import. */
export function declareSubscriber(): void {
  getMetadataArgsStorage().entitySubscribers.push({ target: MacroSubscriber });
}

export function isMacroSubscriber(subscriber: object): boolean {
  return brand in subscriber;
}

/** Calls `prepare` if a transaction is open, and what it gave if that transaction rolls back. */
export function onRollback(runner: QueryRunner | undefined, prepare: () => () => void): void {
  if (runner?.isTransactionActive) undoList(runner).push({ depth: depthOf(runner), restore: prepare() });
}
