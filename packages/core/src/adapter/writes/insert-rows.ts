import { deltaOf } from '../../delta.js';
import type { Values } from '../../macro.js';
import { mayRound } from '../model/declared-type.js';
import type { Draft } from '../records/draft.js';
import { onConflictOf, runsOf, upsertShape } from './conflicts.js';
import { atomically, idOf, keyIn, readBack, type Written } from './execute.js';
import { givenValues, insertedValues } from './inserted-values.js';
import { clearLists } from './join-rows.js';
import { clearLog } from './log-rows.js';
import { refuseOtherTables, touchesOtherTables, writeOtherTables } from './other-tables.js';
import type { InsertBatch, InsertPort } from './port.js';
import { prepare } from './resolve.js';
import { type Awaitable, run, type Steps, wait } from './steps.js';

interface Plan {
  readonly batches: readonly InsertBatch[];
  readonly hasOtherTables: boolean;
}

/** The attributes of an inserted row that only the database knows. */
function unknownIn(port: InsertPort, values: Values, onConflict: InsertBatch['onConflict']): string[] {
  const { definition, host } = port.table.model;
  const names = [...(port.automatic ?? [])];
  for (const { attribute, follows } of definition.tableColumns) {
    const value = values[attribute];
    const isChosen =
      value === undefined ? host.declared.get(attribute)?.hasDefault : host.isExpression(value);
    if (
      isChosen ||
      mayRound(host, attribute, value) ||
      (onConflict && deltaOf(value)) ||
      (follows && value !== null && onConflict?.get(attribute))
    )
      names.push(attribute);
  }
  return names;
}

function planOf(port: InsertPort, drafts: readonly Draft[]): Plan {
  const { model, primaryKey } = port.table;
  if (port.conflict) refuseOtherTables(model, drafts, 'an upsert');
  const hasOtherTables = drafts.some(({ values }) => touchesOtherTables(model, values, 'insert'));
  const { conflict } = port;
  const isUpsert = typeof conflict === 'function';
  const runs = runsOf(drafts, (draft) =>
    isUpsert ? upsertShape(model, draft) : port.batchOf?.(draft.values, hasOtherTables),
  );
  const batches = runs.map((indexes) => {
    const start = indexes[0] as number;
    const rows = indexes.map((index) => (drafts[index] as Draft).values);
    const onConflict =
      typeof conflict === 'function' ? onConflictOf(port.table, drafts[start] as Draft, conflict) : undefined;
    const returning = new Set(hasOtherTables ? primaryKey : []);
    rows.forEach((values, at) => {
      if (port.hasRecord(start + at))
        for (const name of unknownIn(port, values, onConflict)) returning.add(name);
    });
    return { start, rows, onConflict, returning: [...returning] };
  });
  return { batches, hasOtherTables };
}

function* execute(
  port: InsertPort,
  drafts: readonly Draft[],
  plan: Plan,
  wrote: () => void,
): Steps<Written[]> {
  const { table } = port;
  const { model } = table;
  const written: Written[] = [];
  const owners: { id: unknown; values: Values }[] = [];
  for (const batch of plan.batches) {
    const returned = yield* wait(port.insert(batch));
    wrote();
    batch.rows.forEach((values, at) => {
      const row = returned[at];
      const index = batch.start + at;
      const saved =
        port.conflict || !row ? givenValues(model, drafts[index] as Draft) : insertedValues(model, values);
      const isAsked = batch.returning.length > 0 && row !== undefined;
      const unknown = isAsked && port.hasRecord(index) ? unknownIn(port, values, batch.onConflict) : [];
      for (const name of drafts[index]?.ruled ?? []) saved[name] ??= values[name];
      for (const name of unknown) saved[name] = undefined;
      const key = isAsked ? keyIn(table, row, values) : undefined;
      written.push({ key, unknown, saved: Object.assign(saved, row) });
      if (row && touchesOtherTables(model, values, 'insert')) owners.push({ id: idOf(table, key), values });
    });
  }
  const ids = port.mayHaveOrphans ? written.flatMap(({ key }) => (key ? [idOf(table, key)] : [])) : [];
  for (const column of model.definition.joinedColumns) yield* clearLists(port, column, ids);
  for (const log of model.definition.logs) yield* clearLog(port, log, ids);
  if (owners.length > 0) yield* writeOtherTables(port, owners, 'insert');
  if (written.some(({ unknown }) => unknown.length > 0)) yield* readBack(port, written);
  return written;
}

function* insertSteps(port: InsertPort, drafts: readonly Draft[]): Steps<void> {
  yield* prepare(
    port.table.model,
    drafts,
    typeof port.conflict === 'function' ? 'upsert' : 'insert',
    port.actor,
    port,
  );
  const plan = planOf(port, drafts);
  const isMany = plan.hasOtherTables || plan.batches.length > 1;
  const written = yield* atomically(port, isMany, (wrote) => execute(port, drafts, plan, wrote));
  written.forEach(({ saved }, index) => {
    port.settle(saved, index);
  });
}

/** Runs an insert or an upsert, from its rules to its settled records. */
export function insertRows(port: InsertPort, drafts: readonly Draft[]): Awaitable<void> {
  return run(insertSteps(port, drafts));
}
