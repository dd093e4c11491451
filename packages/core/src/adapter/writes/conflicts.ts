import { deltaOf } from '../../delta.js';
import type { MacroColumn } from '../../macro.js';
import type { BoundModel } from '../model/bound-model.js';
import { partnersOf } from '../model/definition.js';
import type { Table } from '../model/table.js';
import { noneOfSql } from '../queries/array-sql.js';
import { exactSql, holdsText } from '../queries/match-sql.js';
import { columnSql, type Dialect, type Sql, sql } from '../queries/sql.js';
import type { Draft } from '../records/draft.js';
import { givesValues } from './actor.js';
import { assignment, hidesBehindNull, keepingOtherBits, setTogether } from './assignments.js';

/** What an upsert would have inserted into a column. */
export function incomingSql(attribute: string, dialect: Dialect): Sql {
  const name = columnSql(attribute, true);
  return dialect === 'mysql' ? sql`VALUES(${name})` : sql`EXCLUDED.${name}`;
}

function differsSql(column: MacroColumn, dialect: Dialect): Sql {
  const old = columnSql(column.attribute);
  const incoming = incomingSql(column.attribute, dialect);
  const exact = (text: Sql): Sql => (holdsText(column) ? exactSql(text, dialect) : text);
  if (dialect === 'mysql') return sql`NOT (${exact(old)} <=> ${exact(incoming)})`;
  return sql`${old} ${dialect === 'postgres' ? 'IS DISTINCT FROM' : 'IS NOT'} ${incoming}`;
}

/** What an upsert sets a column to where it must keep what the definition does not know. Any other takes the incoming value. */
function keepingUnknown(column: MacroColumn, incoming: Sql, table: Table): Sql | undefined {
  if (column.bits !== undefined) return keepingOtherBits(column, incoming, table);
  const isUnknown = hidesBehindNull(table, column);
  if (isUnknown)
    return sql`CASE WHEN ${incoming} IS NULL AND ${isUnknown} THEN ${columnSql(column.attribute)} ELSE ${incoming} END`;
  if (!column.array || !column.allowed) return undefined;
  const others = sql`ARRAY(SELECT macro_item FROM unnest(${columnSql(column.attribute)}) AS macro_item`;
  return sql`array_cat(${incoming}, ${others} WHERE ${noneOfSql(sql`macro_item`, column.allowed())} AND (macro_item = ANY(${incoming})) IS NOT TRUE))`;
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
    const isSigned = column.byActor?.on === 'write' && givesValues(draft, [attribute, ...table.primaryKey]);
    if (!isSigned && ![attribute, ...partnersOf(model.definition, attribute)].some(isListed)) continue;
    const incoming = incomingSql(attribute, dialect);
    const leader = follows && model.definition.columns.get(follows.attribute);
    if (deltaOf(draft.values[attribute])) {
      assignments.set(attribute, assignment(table, column, draft.values) as Sql);
    } else if (!isImplied(column, draft)) {
      assignments.set(attribute, keepingUnknown(column, incoming, table));
    } else if (leader) {
      const changes = sql`${differsSql(leader, dialect)} OR ${incoming} IS NULL`;
      assignments.set(attribute, sql`CASE WHEN ${changes} THEN ${incoming} ELSE ${columnSql(attribute)} END`);
    }
  }
  return assignments;
}

/** `conflictAssignments`, with what write rules set: in macro columns, and in the model's own. */
export function onConflictOf(
  table: Table,
  draft: Draft,
  isListed: (attribute: string) => boolean,
): Map<string, Sql | undefined> {
  const { columns, tableColumns } = table.model.definition;
  const { values, filled, ruled = [], consulted = [] } = draft;
  // A rule's result stays off the stored row if that takes none of the values that the rule saw.
  const inputs = [...consulted].filter((name) => !table.primaryKey.includes(name));
  const applies = inputs.length === 0 || inputs.some((name) => !filled.includes(name) && isListed(name));
  const assignments = conflictAssignments(
    table,
    draft,
    (name) => isListed(name) || (applies && ruled.includes(name)),
  );
  for (const name of applies ? ruled : []) {
    if (!columns.has(name) && values[name] !== undefined) assignments.set(name, undefined);
  }
  // With nothing left to set, an ORM would write another kind of statement, such as INSERT IGNORE.
  const listed = assignments.size === 0 && tableColumns.find(({ attribute }) => isListed(attribute));
  return listed ? assignments.set(listed.attribute, columnSql(listed.attribute)) : assignments;
}

/** Which macro attributes a row of an upsert gives. Rows of one shape can share a SET list. */
export function upsertShape(model: BoundModel, draft: Draft): string {
  const marks = model.definition.tableColumns.map((column) =>
    draft.values[column.attribute] === undefined
      ? '-'
      : isImplied(column, draft)
        ? 'f'
        : JSON.stringify(deltaOf(draft.values[column.attribute]) ?? 'g'),
  );
  return [
    ...marks,
    ...(draft.ruled ?? []),
    '/',
    ...(draft.ruled?.length ? (draft.consulted ?? []) : []),
  ].join();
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
