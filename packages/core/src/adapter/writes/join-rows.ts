import type { Stored } from '../../condition.js';
import type { MacroColumn } from '../../macro.js';
import type { Table } from '../model/table.js';
import { comparedIn } from '../queries/condition-sql.js';
import { batches, idsSql, joinTableSql } from '../queries/join-table.js';
import { matchSql } from '../queries/match-sql.js';
import { cellsOf, joinSql, type Sql, sql } from '../queries/sql.js';
import { send } from './execute.js';
import { type ListEdit, listEditOf } from './list-edit.js';
import type { Port } from './port.js';
import { type Steps, wait } from './steps.js';

export type Reader = Pick<Port, 'table' | 'query'>;

/** One owner's new list. */
interface OwnedList {
  readonly id: unknown;
  readonly list: unknown;
}

/** Beyond this many owners, a statement for each would cost more than a rare deadlock. */
const fewOwners = 50;

/** The statements on one attribute's join table. */
class JoinRows {
  readonly #names: ReturnType<typeof joinTableSql>;
  /** Half of the parameters that a statement may have. */
  readonly #size: number;

  constructor(
    private readonly table: Table,
    private readonly column: MacroColumn,
  ) {
    this.#names = joinTableSql(table, column);
    this.#size = Math.floor((table.maxParameters ?? 10_000) / 2);
  }

  insert(pairs: readonly (readonly [id: unknown, item: Stored])[], mayExist = false): Sql[] {
    const { from, owner, value } = this.#names;
    const rows = pairs.map(([id, item]) => sql`(${this.#id(id)}, ${{ kind: 'value', value: item }})`);
    const onDuplicate = mayExist ? sql` ON DUPLICATE KEY UPDATE ${owner} = ${owner}` : '';
    return Array.from(
      batches(rows, this.#size),
      (batch) => sql`INSERT INTO ${from} (${owner}, ${value}) VALUES ${joinSql(batch, ', ')}${onDuplicate}`,
    );
  }

  /** Deletes these items of these owners, or with no `items` all of theirs. */
  delete(ids: readonly unknown[], items?: readonly Stored[]): Sql[] {
    const { from, owner } = this.#names;
    const tests = items
      ? // Some tests name each item twice.
        Array.from(batches(items, Math.floor(this.#size / 2)), (batch) => sql` AND ${this.#holds(batch)}`)
      : [sql``];
    return [...batches(idsSql(this.table, ids), this.#size)].flatMap((batch) =>
      tests.map((test) => sql`DELETE FROM ${from} WHERE ${owner} IN (${joinSql(batch, ', ')})${test}`),
    );
  }

  deleteOne(id: unknown, item: Stored): Sql {
    return sql`DELETE FROM ${this.#names.from} WHERE ${this.#where(id, item)}`;
  }

  select(id: unknown, lock = false, item?: Stored): Sql {
    const { from, value } = this.#names;
    return sql`SELECT ${value} AS item FROM ${from} WHERE ${this.#where(id, item)}${lock ? ' FOR UPDATE' : ''}`;
  }

  #id(id: unknown): Sql {
    return idsSql(this.table, [id])[0] as Sql;
  }

  #holds(items: readonly Stored[]): Sql {
    return matchSql({ ...comparedIn(this.table, this.column.attribute), name: this.#names.value }, items);
  }

  #where(id: unknown, item?: Stored): Sql {
    const { owner, value } = this.#names;
    const isOwned = sql`${owner} = ${this.#id(id)}`;
    if (item === undefined) return isOwned;
    // MySQL finds text by the index only in the column's own collation.
    const isIndexed =
      this.column.type === 'string' ? sql` AND ${value} = ${{ kind: 'value', value: item }}` : '';
    return sql`${isOwned}${isIndexed} AND ${this.#holds([item])}`;
  }
}

function* itemsOf(port: Reader, statement: Sql): Steps<Stored[]> {
  return (yield* wait(port.query(statement))).map((row) => cellsOf(row)[0] as Stored);
}

/** The items of one list that another lacks. A driver may give a number as text. */
function less(items: readonly Stored[], others: readonly Stored[]): Stored[] {
  const texts = new Set(others.map(String));
  return items.filter((item) => !texts.has(String(item)));
}

/**
 * InnoDB locks the gap where a statement finds no row, and two writers who then insert into one gap deadlock.
 * So this inserts first, and then locks only rows that exist, but for a whole list, which must see them all. A
 * plain read only spares work here, since the caller's transaction may have an old snapshot.
 */
function* updateOnMysql(
  port: Reader,
  rows: JoinRows,
  id: unknown,
  { wanted, touched, isDelta }: ListEdit,
): Steps<Stored[]> {
  const pairs = (items: readonly Stored[]) => items.map((item) => [id, item] as const);
  const seen = yield* itemsOf(port, rows.select(id));
  yield* send(port, rows.insert(pairs(less(wanted, seen)), true));
  const held = isDelta ? less(seen, wanted) : yield* itemsOf(port, rows.select(id, true));
  for (const item of isDelta ? wanted : []) held.push(...(yield* itemsOf(port, rows.select(id, true, item))));
  // Either the snapshot was old, or another unique index refused these, which it now does aloud.
  yield* send(port, rows.insert(pairs(less(wanted, held))));

  const others = less(held, wanted);
  const kept = touched ? less(others, touched) : [];
  const unwanted = isDelta ? less(touched ?? [], wanted) : less(others, kept);
  yield* send(
    port,
    unwanted.map((item) => rows.deleteOne(id, item)),
  );
  return [...wanted, ...kept];
}

/** Gives new owners their lists. */
export function* insertLists(port: Reader, column: MacroColumn, owners: readonly OwnedList[]): Steps<void> {
  const pairs = owners.flatMap(({ id, list }) =>
    Array.from(
      new Set(port.table.model.encode(column, list) as unknown as Stored[] | null),
      (item) => [id, item] as const,
    ),
  );
  yield* send(port, new JoinRows(port.table, column).insert(pairs));
}

/** Removes all that these owners have in a join table. */
export function* clearLists(port: Reader, column: MacroColumn, ids: readonly unknown[]): Steps<void> {
  yield* send(port, new JoinRows(port.table, column).delete(ids));
}

/** Edits the lists of owners that are locked. It gives the stored items of at least the first `records` of them. */
export function* updateLists(
  port: Reader,
  column: MacroColumn,
  owners: readonly OwnedList[],
  records: number,
): Steps<Stored[][]> {
  const { table } = port;
  const rows = new JoinRows(table, column);
  const lists: Stored[][] = [];
  const editOf = (list: unknown): ListEdit => listEditOf(table.model, column, list);
  if (table.dialect === 'mysql' && owners.length <= fewOwners) {
    for (const { id, list } of owners) lists.push(yield* updateOnMysql(port, rows, id, editOf(list)));
    return lists;
  }

  for (const list of new Set(owners.map((owner) => owner.list))) {
    const { wanted, touched } = editOf(list);
    const ids = owners.filter((owner) => owner.list === list).map(({ id }) => id);
    yield* send(port, rows.delete(ids, touched));
    yield* send(port, rows.insert(ids.flatMap((id) => wanted.map((item) => [id, item] as const))));
  }
  for (const { id } of owners.slice(0, records)) lists.push(yield* itemsOf(port, rows.select(id)));
  return lists;
}
