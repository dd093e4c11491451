import type { MacroColumn, Values } from '../../macro.js';
import type { BoundModel } from '../model/bound-model.js';
import { type Definition, partnersOf } from '../model/definition.js';
import type { Table } from '../model/table.js';
import { conditionSql } from '../queries/condition-sql.js';
import { columnSql, type Dialect, exactSql, maskedSql, type Sql, sql } from '../queries/sql.js';
import type { Draft } from '../records/draft.js';

function keepingOtherBits(column: MacroColumn, bits: Sql, dialect: Dialect): Sql {
  const old = sql`COALESCE(${columnSql(column.attribute)}, 0)`;
  return sql`${old} - ${maskedSql(old, column.bits ?? 0, dialect)} + ${bits}`;
}

function followerSql(table: Table, column: MacroColumn, values: Values): Sql | undefined {
  const { model } = table;
  const { attribute, follows } = column;
  const leader = follows && model.definition.columns.get(follows.attribute);
  if (!leader || model.host.isExpression(values[attribute])) return undefined;
  const [lead, own] = [values[leader.attribute], values[attribute]];
  if (lead === null || own === null || (lead === undefined) === (own === undefined)) return undefined;

  // With a new leader alone, rows where it differs change. With a value alone, rows that have a leader do.
  const stays = lead === undefined ? null : model.encode(leader, lead);
  const changes = conditionSql(table, {
    op: 'not',
    condition: { op: 'in', attribute: leader.attribute, values: [stays] },
  });
  const value = model.encode(column, own ?? follows.value());
  return sql`CASE WHEN ${changes} THEN ${{ kind: 'value', value, attribute }} ELSE ${columnSql(attribute)} END`;
}

function assignment(table: Table, column: MacroColumn, values: Values): unknown {
  const value = followerSql(table, column, values) ?? values[column.attribute];
  const bits =
    value === undefined || column.bits === undefined ? undefined : table.model.encode(column, value);
  if (typeof bits !== 'number') return value;
  return keepingOtherBits(column, sql`${bits & (column.bits ?? 0)}`, table.dialect);
}

/** The macro columns to set where a SET list names one: those that follow it, and then itself. */
function setTogether({ followers }: Definition, column: MacroColumn): MacroColumn[] {
  return [...followers.filter(({ follows }) => follows.attribute === column.attribute), column];
}

/**
 * The SET list of an UPDATE for resolved values: the model's own attributes as given, and each macro
 * column as its value, or as `Sql` where the database must decide. Keep the order, since MySQL
 * evaluates SET from left to right.
 */
export function updateAssignments(table: Table, values: Values): Values {
  const { definition } = table.model;
  const assignments: Values = {};
  for (const name of Object.keys(values)) {
    const named = definition.columns.get(name);
    if (!named) assignments[name] = values[name];
    if (!named || named.through) continue;
    for (const column of setTogether(definition, named)) {
      const value = assignment(table, column, values);
      if (value !== undefined) assignments[column.attribute] = value;
    }
  }
  return assignments;
}

/** The attributes whose values only the database knows after an update, and must be read back. */
export function undecided(model: BoundModel, values: Values): string[] {
  const { followers } = model.definition;
  const pairs = followers
    .map(({ attribute, follows }) => [attribute, follows.attribute])
    .filter((pair) => pair.filter((name) => values[name] !== undefined).length === 1);
  const expressions = Object.keys(values).filter((name) => model.host.isExpression(values[name]));
  return [...new Set([...pairs.flat(), ...expressions])];
}

/** What an upsert would have inserted into a column. */
export function incomingSql(attribute: string, dialect: Dialect): Sql {
  const name = columnSql(attribute, true);
  return dialect === 'mysql' ? sql`VALUES(${name})` : sql`EXCLUDED.${name}`;
}

function differsSql(column: MacroColumn, dialect: Dialect): Sql {
  const old = columnSql(column.attribute);
  const incoming = exactSql(incomingSql(column.attribute, dialect), column, dialect);
  if (dialect === 'mysql') return sql`NOT (${old} <=> ${incoming})`;
  return sql`${old} ${dialect === 'postgres' ? 'IS DISTINCT FROM' : 'IS NOT'} ${incoming}`;
}

/** Whether core chose a column's value. A cleared follower counts, so that rows which stamp and unstamp are alike. */
function isImplied({ attribute, follows }: MacroColumn, { values, filled }: Draft): boolean {
  return filled.includes(attribute) || (!!follows && values[attribute] === null);
}

/**
 * The macro columns that an upsert sets on conflict, in order, for one resolved draft. `undefined` in
 * place of SQL stands for the incoming value. Defaults that core filled in overwrite nothing, and a
 * follower and its leader are set together if the caller listed either.
 */
export function conflictAssignments(
  table: Table,
  draft: Draft,
  isListed: (attribute: string) => boolean = () => true,
): Map<string, Sql | undefined> {
  const { model, dialect } = table;
  const assignments = new Map<string, Sql | undefined>();
  for (const column of model.definition.tableColumns) {
    const { attribute, follows } = column;
    if (draft.values[attribute] === undefined) continue;
    if (![attribute, ...partnersOf(model.definition, attribute)].some(isListed)) continue;
    const incoming = incomingSql(attribute, dialect);
    const leader = follows && model.definition.columns.get(follows.attribute);
    if (!isImplied(column, draft)) {
      assignments.set(
        attribute,
        column.bits === undefined ? undefined : keepingOtherBits(column, incoming, dialect),
      );
    } else if (leader) {
      const changes = sql`${differsSql(leader, dialect)} OR ${incoming} IS NULL`;
      assignments.set(attribute, sql`CASE WHEN ${changes} THEN ${incoming} ELSE ${columnSql(attribute)} END`);
    }
  }
  return assignments;
}

/** Which macro attributes a row of an upsert gives. Rows of one shape can share a SET list. */
export function upsertShape(model: BoundModel, draft: Draft): string {
  const marks = model.definition.tableColumns.map((column) =>
    draft.values[column.attribute] === undefined ? '-' : isImplied(column, draft) ? 'f' : 'g',
  );
  return [...marks, ...(draft.ruled ?? [])].join();
}

/** The indexes of some items, in runs of neighbours for which `kindOf` gives the same. */
export function runsOf<Item>(items: readonly Item[], kindOf: (item: Item) => unknown): number[][] {
  const runs: number[][] = [];
  let last: unknown;
  items.forEach((item, index) => {
    const kind = kindOf(item);
    if (index === 0 || kind !== last) runs.push([]);
    runs.at(-1)?.push(index);
    last = kind;
  });
  return runs;
}

/**
 * Groups the indexes of an upsert's rows by the macro attributes that they give, and keeps their order. A
 * statement has one SET list, so in a shared one a row that leaves an attribute out would erase it.
 */
export function upsertGroups(model: BoundModel, drafts: readonly Draft[]): number[][] {
  return runsOf(drafts, (draft) => upsertShape(model, draft));
}

/**
 * An upsert's whole SET list, by attribute: the ORM's own `listed` in its order, less the macro columns
 * that `onConflict` leaves alone, and with those that it adds.
 */
export function conflictList(
  { definition }: BoundModel,
  listed: readonly string[],
  onConflict: ReadonlyMap<string, unknown>,
): string[] {
  const names = [...listed, ...onConflict.keys()].flatMap((name) => {
    const column = definition.columns.get(name);
    if (!column) return [name];
    return setTogether(definition, column).flatMap(({ attribute }) =>
      onConflict.has(attribute) ? attribute : [],
    );
  });
  return [...new Set(names)];
}

/** Replaces the last `from` in a statement, which lies past any inline value. For an upsert's SET list. */
export function replaceLast(statement: string, from: string, to: string): string {
  const at = statement.lastIndexOf(from);
  if (at < 0) throw new Error(`This version of the ORM writes upserts in a form without ${from}`);
  return statement.slice(0, at) + to + statement.slice(at + from.length);
}
