import type { Values } from '../../macro.js';
import type { Table } from '../model/table.js';
import { undecided } from './assignments.js';
import { type ChangePort, changeRecord, keyOf } from './change-record.js';
import { resolve } from './resolve.js';

// For adapters that run a write themselves. One with a port needs none of this.

/** The steps of `change` that need the ORM. */
export interface ChangeSteps {
  /** Whether the model has a column of its own under this attribute name. */
  hasAttribute(name: string): boolean;
  /** Whether the row exists and meets the caller's condition. */
  matches(key: Values): Promise<boolean>;
  /** Writes resolved values to the row if it meets the caller's condition, and tells whether it did. */
  update(key: Values, values: Values): Promise<boolean>;
  read(key: Values, attributes: readonly string[]): Promise<Values | undefined>;
}

/** Writes resolved values to a record's row, and then puts what the row holds on the record. */
export async function updateRecord(
  table: Table,
  record: object,
  values: Values,
  steps: ChangeSteps,
): Promise<boolean> {
  const key = keyOf(table, record);
  if (!(await steps.update(key, values))) return false;
  const unknown = undecided(table.model, values);
  const stored = unknown.length > 0 ? await steps.read(key, unknown) : undefined;
  const saved = { ...values, ...Object.fromEntries(unknown.map((name) => [name, stored?.[name]])) };
  table.model.edits.settle(record, saved);
  return true;
}

/** `changeRecord`, over `ChangeSteps` in place of a port. */
export async function change(
  table: Table,
  record: object,
  changes: object,
  options: { readonly when?: unknown },
  steps: ChangeSteps,
  known: readonly string[] = [],
): Promise<boolean> {
  const { model } = table;
  const key = keyOf(table, record);
  const port: ChangePort = {
    table,
    key,
    isWritable: (name) => model.accepts(name) || steps.hasAttribute(name),
    find: async () => ((await steps.matches(key)) ? [key] : []),
    read: async (_keys, attributes) => [(await steps.read(key, attributes)) ?? {}],
    async write(draft) {
      await resolve(model, [draft], 'update');
      return Number(await updateRecord(table, record, draft.values, steps));
    },
  };
  return changeRecord(port, record, changes, options, known);
}
