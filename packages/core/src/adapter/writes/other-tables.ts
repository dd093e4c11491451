import { UsageError } from '../../errors.js';
import type { MacroColumn, Values } from '../../macro.js';
import type { BoundModel } from '../model/bound-model.js';
import { decode } from '../model/codec.js';
import type { Query, Table } from '../model/table.js';
import { batches, idsSql, joinTableNames, soleKey } from '../queries/join-table.js';
import { columnSql, type Dialect, joinSql, type Sql, sql } from '../queries/sql.js';
import type { Draft } from '../records/draft.js';
import { insertLists, type Reader, updateLists } from './join-rows.js';
import type { Port } from './port.js';
import { run, type Steps } from './steps.js';

type Mode = 'insert' | 'update';

/** One owner's new attribute values. */
export interface JoinedWrite {
  readonly id: unknown;
  readonly values: Values;
}

/** The join-table attributes that a write sets. */
export function joinedIn(model: BoundModel, values: Values): MacroColumn[] {
  return model.definition.joinedColumns.filter((column) => values[column.attribute] !== undefined);
}

/** Whether a row's write has statements for other tables, and so needs its key and a transaction. */
export function touchesOtherTables(model: BoundModel, values: Values, mode: Mode): boolean {
  if (model.definition.joinedColumns.length === 0) return false;
  const hasItems = ({ attribute }: MacroColumn): boolean => !!(values[attribute] as unknown[] | null)?.length;
  return joinedIn(model, values).some((column) => mode === 'update' || hasItems(column));
}

/** Throws if a write that cannot know its rows' ids sets a join-table attribute. */
export function refuseJoined(model: BoundModel, attributes: readonly string[], write: string): void {
  const column = model.definition.joinedColumns.find((each) => attributes.includes(each.attribute));
  if (column) {
    throw new UsageError(
      `${model.name}.${column.attribute} lives in a join table, which ${write} cannot write; ` +
        'save the record, use change(), or keep the set in a bitmask or an array',
    );
  }
}

/** Throws if resolved drafts need other tables, in a write that has one statement or cannot know its rows. */
export function refuseOtherTables(model: BoundModel, drafts: readonly Draft[], write: string): void {
  if (model.definition.joinedColumns.length === 0) return;
  for (const { values, filled } of drafts) {
    // An empty set needs no rows, but a default one would be lost without a word.
    const isNeeded = (name: string): boolean =>
      !filled.includes(name) || !!(values[name] as unknown[] | null)?.length;
    refuseJoined(model, Object.keys(values).filter(isNeeded), write);
  }
}

/** The clause that holds rows for a write. On PostgreSQL it lets others go on adding rows that point at them. */
export function lockClause(dialect: Dialect): string {
  return { postgres: 'FOR NO KEY UPDATE', mysql: 'FOR UPDATE', sqlite: '' }[dialect];
}

/** What makes a SELECT lock its rows in the order of these key columns. PostgreSQL moves rows, so two scans could deadlock. */
export function lockOrder({ dialect }: Table, keyColumns: readonly string[]): string {
  return dialect === 'postgres' ? ` ORDER BY ${keyColumns.join(', ')}` : '';
}

/** Where the bracket that is open at `start` closes. */
function closingOf(text: string, start: number): number {
  let depth = 1;
  for (const { 0: token, index } of text.slice(start).matchAll(/'(?:[^'\\]|\\.)*'|`[^`]*`|[()]/gs)) {
    if (token === '(') depth++;
    else if (token === ')' && --depth === 0) return start + index;
  }
  return text.length;
}

/** A SELECT of a model's rows that holds them for a write. On MySQL its scopes then read past the snapshot too. */
export function lockingSelect({ dialect, model, name }: Table, select: string): string {
  const joined = model.definition.joinedColumns.map((column) => joinTableNames(column, name).table);
  const subqueries = dialect === 'mysql' ? select.matchAll(/IN \(SELECT `[^`]+` FROM (\S+) WHERE /g) : [];
  const ends = [...subqueries]
    .filter(([, from]) => joined.some((table) => from?.endsWith(`${table}\``)))
    .map(({ 0: head, index }) => closingOf(select, index + head.length));
  const pieces = [0, ...ends.sort((left, right) => left - right)].map((start, at) =>
    select.slice(start, ends[at]),
  );
  return `${pieces.join(' LOCK IN SHARE MODE')} ${lockClause(dialect)}`;
}

/**
 * Whether a port's new transaction should read committed rows. On MySQL a condition on a join table would
 * otherwise lock gaps there, and an update needs no more than the locks on its rows.
 */
export function readsCommitted(port: Port): boolean {
  return port.table.dialect === 'mysql' && 'update' in port;
}

/** Two writers that each delete and then insert would leave a mix, so they queue on the owner's row. */
export function lockStatements(table: Table, ids: readonly unknown[]): Sql[] {
  if (table.dialect === 'sqlite') return [];
  const key = columnSql(soleKey(table.primaryKey, table.model.name));
  return Array.from(
    batches(idsSql(table, ids)),
    (batch) =>
      sql`SELECT ${key} FROM ${{ kind: 'table' }} WHERE ${key} IN (${joinSql(batch, ', ')}) ${lockClause(table.dialect)}`,
  );
}

/** Writes what these rows have in other tables. For each of the first `records`, it gives what those tables then hold. */
export function* writeOtherTables(
  port: Reader,
  writes: readonly JoinedWrite[],
  mode: Mode,
  records = 0,
): Steps<Values[]> {
  const held: Values[] = Array.from({ length: records }, () => ({}));
  for (const column of port.table.model.definition.joinedColumns) {
    const given = writes.filter(({ values }) => values[column.attribute] !== undefined);
    if (given.length === 0) continue;
    const owners = given.map(({ id, values }) => ({ id, list: values[column.attribute] }));
    if (mode === 'insert') {
      yield* insertLists(port, column, owners);
      continue;
    }
    const lists = yield* updateLists(port, column, owners, records);
    for (const [at, values] of held.entries()) values[column.attribute] = decode(column, lists[at]);
  }
  return held;
}

/** Replaces the join-table rows of some owners. Call it in the transaction of the owners' own write. */
export async function writeJoined(
  table: Table,
  query: Query,
  writes: readonly JoinedWrite[],
  mode: Mode,
): Promise<void> {
  const ids = writes.filter(({ values }) => joinedIn(table.model, values).length > 0).map(({ id }) => id);
  const locks = mode === 'update' && ids.length > 0 ? lockStatements(table, ids) : [];
  for (const statement of locks) await query(statement);
  await run(writeOtherTables({ table, query }, writes, mode));
}
