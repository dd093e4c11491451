import type { MacroLog } from '../../macro.js';
import type { Table } from '../model/table.js';
import { conditionSql } from '../queries/condition-sql.js';
import { batches, idsSql, soleKey } from '../queries/join-table.js';
import { logSql } from '../queries/log-sql.js';
import { cellsOf, columnSql, joinSql, type Sql, sql } from '../queries/sql.js';
import type { Action, LogStamp } from './action.types.js';
import { send } from './execute.js';
import type { Reader } from './join-rows.js';
import { lockClause } from './other-tables.js';
import { type Steps, wait } from './steps.js';

export type Logged = Action & { readonly entry: LogStamp };

type Case = NonNullable<Action['cases']>[number];

export function isLogged(action: Action | undefined): action is Logged {
  return !!action?.entry;
}

function valueSql(value: unknown): Sql {
  return value === null ? sql`NULL` : sql`${{ kind: 'value', value }}`;
}

/** The rows with these keys. */
function amongSql(table: Table, ids: readonly unknown[]): Sql {
  const key = columnSql(soleKey(table.primaryKey, table.model.name));
  return sql`${key} IN (${joinSql(idsSql(table, ids), ', ')})`;
}

/** Those of them on which an action may fire. A key that the driver has rounded may be another row's. */
export function firingSql(table: Table, { condition }: Action, ids: readonly unknown[]): Sql {
  return sql`${amongSql(table, ids)} AND ${conditionSql(table, condition)}`;
}

/** As many keys at a time as leave a statement room for its other parameters. */
export function keyBatches(table: Table, ids: readonly unknown[]): Generator<unknown[]> {
  return batches(ids, Math.floor((table.maxParameters ?? 10_000) / 2));
}

function caseSql(table: Table, cases: readonly Case[], result: (each: Case, place: number) => Sql): Sql {
  const branches = cases.map(
    (each, place) => sql`WHEN ${conditionSql(table, each.when)} THEN ${result(each, place)}`,
  );
  return sql`CASE ${joinSql(branches, ' ')} END`;
}

function insertSql(table: Table, { log, actorId, at, note }: LogStamp, row: (stamp: Sql[]) => Sql): Sql {
  const { from, owner, columns } = logSql(table, log);
  const time = table.dialect === 'mysql' ? at.toISOString().replace('T', ' ').slice(0, -1) : at.toISOString();
  return sql`INSERT INTO ${from} (${joinSql([owner, ...columns], ', ')}) ${row([actorId, time, note].map(valueSql))}`;
}

/** SQLite cannot lock rows, and a transaction that has read can no longer wait for its turn to write. */
export function* takeWriteLock(port: Reader, { entry }: Logged): Steps<void> {
  if (port.table.dialect === 'sqlite')
    yield* send(port, [sql`DELETE FROM ${logSql(port.table, entry.log).from} WHERE 1 = 0`]);
}

/** The case that a row is in, and stays in until the transaction ends. With one case, the UPDATE will tell. */
export function* caseOf(port: Reader, action: Logged, id: unknown): Steps<Case | undefined> {
  const { table } = port;
  const { cases = [] } = action;
  if (cases.length < 2) return cases[0];
  yield* takeWriteLock(port, action);
  const place = caseSql(table, cases, (_each, index) => sql`${index}`);
  const [row = {}] = yield* wait(
    port.query(
      sql`SELECT ${place} AS place FROM ${{ kind: 'table' }} WHERE ${amongSql(table, [id])} ${lockClause(table.dialect)}`,
    ),
  );
  return cases[Number(cellsOf(row)[0] ?? -1)];
}

/** Adds the entry of one row. */
export function entrySql(table: Table, { entry }: Logged, id: unknown, { fields }: Case): Sql {
  const own = Object.keys(entry.log.fields).map((name) => valueSql(fields[name]));
  return insertSql(
    table,
    entry,
    (stamp) => sql`VALUES (${joinSql([...idsSql(table, [id]), ...own, ...stamp], ', ')})`,
  );
}

/** Adds an entry for each of some locked rows, which the action is about to change. */
export function entriesSql(table: Table, action: Logged, ids: readonly unknown[]): Sql {
  const { entry, cases = [] } = action;
  const key = columnSql(soleKey(table.primaryKey, table.model.name));
  const own = Object.keys(entry.log.fields).map((name) =>
    cases.every(({ fields }) => fields[name] === cases[0]?.fields[name])
      ? valueSql(cases[0]?.fields[name])
      : caseSql(table, cases, ({ fields }) => valueSql(fields[name])),
  );
  return insertSql(
    table,
    entry,
    (stamp) =>
      sql`SELECT ${joinSql([key, ...own, ...stamp], ', ')} FROM ${{ kind: 'table' }} WHERE ${firingSql(table, action, ids)}`,
  );
}

/** Takes back the entries of those rows that an UPDATE passed over, as under a trigger, and that so may still fire. */
export function retractSql(table: Table, action: Logged, ids: readonly unknown[]): Sql {
  const { from, owner } = logSql(table, action.entry.log);
  const key = columnSql(soleKey(table.primaryKey, table.model.name));
  const unmoved = sql`SELECT ${key} FROM ${{ kind: 'table' }} WHERE ${firingSql(table, action, ids)}`;
  const last = sql`SELECT MAX(id) AS last_id FROM ${from} WHERE ${owner} IN (${unmoved}) GROUP BY ${owner}`;
  return sql`DELETE FROM ${from} WHERE id IN (SELECT last_id FROM (${last}) AS macro_last)`;
}

/** Removes the entries of these owners. */
export function* clearLog(port: Reader, log: MacroLog, ids: readonly unknown[]): Steps<void> {
  const { from, owner } = logSql(port.table, log);
  for (const batch of keyBatches(port.table, ids))
    yield* send(port, [
      sql`DELETE FROM ${from} WHERE ${owner} IN (${joinSql(idsSql(port.table, batch), ', ')})`,
    ]);
}
