import { configure } from '@x/core';
import { workflowStamps } from '@x/workflow-stamps';
import type { Database, Driver, Loose, Store } from '../driver.js';

/** What the racing processes and their parent share. */
export const models = { Project: { macros: [workflowStamps(['approved'])] } };

type Write = (store: Store, record: Loose, writer: number) => Promise<unknown>;

const writes = {
  claim: (store, record, writer) =>
    store.change(record, { approvedById: writer }, { when: store.model.where.notApproved() }),
  save: (store, record) => store.save(record.stamp('approved', 7)),
  change: (store, record) => store.change(record, { approvedById: 7 }),
  bulk: (store, { id }) => store.updateMany({ approvedById: 7 }, store.eq('id', id)),
  upsert: (store, { id }) => store.upsert({ id, approvedById: 7 }),
} satisfies Record<string, Write>;

type Order = { load: number } | { write: keyof typeof writes };

/**
 * Runs in a child process: a connection for each writer, which loads a row and then writes it when the
 * parent says so. It reports each write's result, with the row as the writer saw it straight afterwards.
 */
export async function serve(driver: Driver, database: Database, writers: readonly number[]): Promise<void> {
  // No two readings of any process's clock are equal, so a restamp always shows.
  let ticks = 0;
  configure({ now: () => new Date(Date.UTC(2026, 0, writers[0]) + ticks++) });
  const seats: { writer: number; store: Store; record?: Loose }[] = [];
  for (const writer of writers) {
    seats.push({ writer, store: (await driver(database, models, { create: false })).stores.Project });
  }

  async function obey(order: Order, seat: (typeof seats)[number]): Promise<unknown> {
    const { writer, store } = seat;
    if ('load' in order) {
      seat.record = await store.get(order.load);
      return writer;
    }
    const result = await writes[order.write](store, seat.record, writer);
    const { approvedById, approvedAt } = await store.get(seat.record.id);
    return { writer, result, approvedById, approvedAt };
  }

  process.on('disconnect', () => process.exit());
  process.on('message', async (order: Order) => {
    process.send?.(await Promise.all(seats.map((seat) => obey(order, seat))));
  });
  process.send?.([]);
}
