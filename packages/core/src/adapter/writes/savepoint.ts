import { sql } from '../queries/sql.js';
import { inTurn } from './in-turn.js';
import type { Port } from './port.js';
import type { Awaitable } from './steps.js';

/**
 * Runs a write in its turn inside the caller's `transaction`, so that one which fails halfway leaves nothing for a caller
 * who goes on to commit. PostgreSQL needs no savepoint for that, since there the whole transaction has failed.
 */
export async function inSavepoint<Result>(
  port: Port,
  transaction: object,
  work: () => Awaitable<Result>,
  hasWritten: () => boolean,
): Promise<Result> {
  if (port.table.dialect === 'postgres') return inTurn(transaction, async () => work());
  // A deadlock ends the transaction and its savepoints, and other code's own savepoints may end this one.
  const ifOpen = (statement: Awaitable<unknown>): Promise<unknown> =>
    Promise.resolve(statement).catch(() => undefined);
  return inTurn(transaction, async () => {
    await port.query(sql`SAVEPOINT macro_write`);
    try {
      return await work();
    } catch (error) {
      if (hasWritten()) await ifOpen(port.query(sql`ROLLBACK TO SAVEPOINT macro_write`));
      throw error;
    } finally {
      await ifOpen(port.query(sql`RELEASE SAVEPOINT macro_write`));
    }
  });
}
