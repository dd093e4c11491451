import type { Values } from '../../macro.js';
import { checkOwnerKey } from '../queries/join-table.js';
import type { Draft } from '../records/draft.js';
import type { Action } from './action.types.js';
import { undecided, updateAssignments } from './assignments.js';
import { atomically, idOf, keyIn, readBack, send, type Written } from './execute.js';
import { dropHeldLocked } from './locks.js';
import {
  caseOf,
  entriesSql,
  entrySql,
  firingSql,
  isLogged,
  keyBatches,
  type Logged,
  retractSql,
  takeWriteLock,
} from './log-rows.js';
import { lockStatements, touchesOtherTables, writeOtherTables } from './other-tables.js';
import type { Updated, UpdatePort } from './port.js';
import { checkOnce, prepare } from './resolve.js';
import { type Awaitable, run, type Steps, wait } from './steps.js';

interface Plan {
  readonly values: Values;
  readonly assignments: Values;
  readonly hasOtherTables: boolean;
  readonly action: Action | undefined;
  /** Whether a bulk write must find its rows first. */
  readonly needsRows: boolean;
  /** The keys of the records to settle. */
  readonly records: readonly Values[];
  /** What only the database will know of them. */
  readonly unknown: readonly string[];
}

function planOf(port: UpdatePort, { values, action }: Draft): Plan {
  const { table, key } = port;
  const records = key ? [key] : (port.loaded ?? []);
  const automatic = (port.automatic ?? []).filter((name) => values[name] === undefined);
  const hasOtherTables = touchesOtherTables(table.model, values, 'update');
  // MySQL may count only the rows that an UPDATE changed.
  const mayMiscount = table.dialect === 'mysql' && !!action?.mayRepeat;
  return {
    values,
    action,
    needsRows: !key && (hasOtherTables || isLogged(action) || mayMiscount),
    assignments: updateAssignments(table, values),
    hasOtherTables,
    records,
    unknown: records.length > 0 ? [...undecided(table.model, values), ...automatic] : [],
  };
}

/** Updates a record's row, and logs the case that the row was in. */
function* updateLogged(
  port: UpdatePort,
  plan: Plan,
  action: Logged,
  key: Values,
  wrote: () => void,
): Steps<Updated | undefined> {
  const { table } = port;
  const found = yield* caseOf(port, action, idOf(table, key));
  if (!found) return { count: 0 };
  const updated = yield* wait(port.update(plan.assignments, plan.unknown));
  wrote();
  if (updated?.count)
    yield* send(port, [entrySql(table, action, idOf(table, keyIn(table, plan.values, key)), found)]);
  return updated;
}

/** Logs and updates just these locked rows. The write's own condition may have come to match more. */
function* updateAllLogged(
  port: UpdatePort,
  plan: Plan,
  action: Logged,
  owners: readonly Values[],
  wrote: () => void,
): Steps<Updated> {
  const { table } = port;
  let count = 0;
  for (const ids of keyBatches(
    table,
    owners.map((owner) => idOf(table, owner)),
  )) {
    yield* send(port, [entriesSql(table, action, ids)]);
    wrote();
    const updated = yield* wait(port.update(plan.assignments, [], firingSql(table, action, ids)));
    const moved = updated && !action.mayRepeat ? updated.count : ids.length;
    if (moved < ids.length) yield* send(port, [retractSql(table, action, ids)]);
    // A driver's rounded number may have been made a bigint again.
    for (const id of moved < ids.length ? ids : [])
      if (typeof id === 'bigint') checkOwnerKey(table, Number(id));
    count += moved;
  }
  return { count };
}

function* execute(
  port: UpdatePort,
  plan: Plan,
  wrote: () => void,
): Steps<{ count: number; written: Written[] }> {
  const { table, key } = port;
  const { values, action, hasOtherTables, needsRows, unknown } = plan;
  // The rows are found before the UPDATE, which may change whether they match.
  let owners = key ? [key] : [];
  if (hasOtherTables && key) yield* send(port, lockStatements(table, [idOf(table, key)]));
  else if (needsRows) {
    if (isLogged(action)) yield* takeWriteLock(port, action);
    owners = yield* wait(port.find(true));
    // PostgreSQL tested the join tables as they were before it waited for the locks.
    const hasSets = table.model.definition.joinedColumns.length > 0;
    if (table.dialect === 'postgres' && hasSets && owners.length > 0) owners = yield* wait(port.find(true));
  }

  let updated: Updated | undefined;
  if (!isLogged(action)) updated = yield* wait(port.update(plan.assignments, key ? unknown : []));
  else if (key) updated = yield* updateLogged(port, plan, action, key, wrote);
  else updated = yield* updateAllLogged(port, plan, action, owners, wrote);
  wrote();
  let count = updated?.count ?? owners.length;
  if (needsRows && !isLogged(action)) count = owners.length;
  else if (hasOtherTables && !updated) count = (yield* wait(port.find(true))).length;
  if (key && count === 0) return { count, written: [] };

  const writes = hasOtherTables
    ? owners.map((owner) => ({ id: idOf(table, keyIn(table, values, owner)), values }))
    : [];
  const [elsewhere] = hasOtherTables ? yield* writeOtherTables(port, writes, 'update', key ? 1 : 0) : [];
  // A trigger may have had the last word on a value that was given.
  const row = updated?.row ?? {};
  const returned: Values = {};
  for (const name of unknown) returned[name] = row[name];
  for (const name in values) if (row[name] !== undefined) returned[name] = row[name];
  const written = plan.records.map((each) => ({
    key: keyIn(table, values, each),
    unknown,
    saved: Object.assign({}, values, returned, elsewhere),
  }));
  if (unknown.length > 0) yield* readBack(port, written);
  return { count, written };
}

function* updateSteps(port: UpdatePort, draft: Draft): Steps<number> {
  const { model } = port.table;
  if (model.definition.locks.length > 0) {
    checkOnce(model, draft, 'update');
    yield* dropHeldLocked(port, draft);
  }
  yield* prepare(model, [draft], 'update', draft.action?.actor ?? port.actor);
  const plan = planOf(port, draft);
  const isMany = plan.hasOtherTables || plan.needsRows || isLogged(plan.action);
  const { count, written } = yield* atomically(port, isMany, (wrote) => execute(port, plan, wrote));
  written.forEach(({ saved }, index) => {
    port.settle(saved, index);
  });
  return count;
}

/** Runs an update of one record or of many rows, from its rules to its settled records. It gives the count of rows. */
export function updateRows(port: UpdatePort, draft: Draft): Awaitable<number> {
  return run(updateSteps(port, draft));
}
