import type { Values } from '../../macro.js';
import type { Draft } from '../records/draft.js';
import { undecided, updateAssignments } from './assignments.js';
import { atomically, idOf, keyIn, readBack, send, type Written } from './execute.js';
import { lockStatements, touchesOtherTables, writeOtherTables } from './other-tables.js';
import type { UpdatePort } from './port.js';
import { prepare } from './resolve.js';
import { type Awaitable, run, type Steps, wait } from './steps.js';

interface Plan {
  readonly values: Values;
  readonly assignments: Values;
  readonly hasOtherTables: boolean;
  /** The keys of the records to settle. */
  readonly records: readonly Values[];
  /** What only the database will know of them. */
  readonly unknown: readonly string[];
}

function planOf(port: UpdatePort, values: Values): Plan {
  const { table, key } = port;
  const records = key ? [key] : (port.loaded ?? []);
  const automatic = (port.automatic ?? []).filter((name) => values[name] === undefined);
  return {
    values,
    assignments: updateAssignments(table, values),
    hasOtherTables: touchesOtherTables(table.model, values, 'update'),
    records,
    unknown: records.length > 0 ? [...undecided(table.model, values), ...automatic] : [],
  };
}

function* execute(
  port: UpdatePort,
  plan: Plan,
  wrote: () => void,
): Steps<{ count: number; written: Written[] }> {
  const { table, key } = port;
  const { values, hasOtherTables, unknown } = plan;
  // The rows are found before the UPDATE, which may change whether they match.
  let owners = key ? [key] : [];
  if (hasOtherTables && key) yield* send(port, lockStatements(table, [idOf(table, key)]));
  else if (hasOtherTables) {
    owners = yield* wait(port.find(true));
    // PostgreSQL tested the join tables as they were before it waited for the locks.
    if (table.dialect === 'postgres' && owners.length > 0) owners = yield* wait(port.find(true));
  }

  const updated = yield* wait(port.update(plan.assignments, key ? unknown : []));
  wrote();
  let count = updated?.count ?? owners.length;
  if (hasOtherTables && !key) count = owners.length;
  else if (hasOtherTables && !updated) count = (yield* wait(port.find(true))).length;
  if (key && count === 0) return { count, written: [] };

  const writes = hasOtherTables
    ? owners.map((owner) => ({ id: idOf(table, keyIn(table, values, owner)), values }))
    : [];
  const [elsewhere] = yield* writeOtherTables(port, writes, 'update', key ? 1 : 0);
  // A trigger may have had the last word on a value that was given.
  const told = Object.keys(values).filter((name) => updated?.row?.[name] !== undefined);
  const returned = Object.fromEntries([...unknown, ...told].map((name) => [name, updated?.row?.[name]]));
  const written = plan.records.map((each) => ({
    key: keyIn(table, values, each),
    unknown,
    saved: { ...values, ...returned, ...elsewhere },
  }));
  yield* readBack(port, written);
  return { count, written };
}

function* updateSteps(port: UpdatePort, draft: Draft): Steps<number> {
  yield* prepare(port.table.model, [draft], 'update');
  const plan = planOf(port, draft.values);
  const { count, written } = yield* atomically(port, plan.hasOtherTables, (wrote) =>
    execute(port, plan, wrote),
  );
  written.forEach(({ saved }, index) => {
    port.settle(saved, index);
  });
  return count;
}

/** Runs an update of one record or of many rows, from its rules to its settled records. It gives the count of rows. */
export function updateRows(port: UpdatePort, draft: Draft): Awaitable<number> {
  return run(updateSteps(port, draft));
}
