import { UsageError, type Values } from '@x/core';
import {
  type Draft,
  incomingSql,
  onConflictOf,
  parseValues,
  refuseOtherTables,
  resolve,
  updateAssignments,
  upsertGroups,
} from '@x/core/adapter';
import { sql } from 'drizzle-orm';
import { columnOf, type ModelTable } from '../model/table.js';
import { toSql } from '../queries/query.js';
import { recordsOf } from '../records/records.js';
import { draftOf, insertRow, updateRow } from './rows.js';

// These give values for a statement that the caller runs, so of the write path they take the steps before any SQL.

async function resolveRows(table: ModelTable, rows: object, mode: 'insert' | 'upsert'): Promise<Draft[]> {
  const { model } = table;
  const drafts = (Array.isArray(rows) ? rows : [rows]).map((row) => draftOf(table, row));
  await resolve(model, drafts, mode);
  refuseOtherTables(model, drafts, mode === 'insert' ? 'forInsert' : 'an upsert');
  return drafts;
}

export async function forInsert(table: ModelTable, rows: object): Promise<Values | Values[] | undefined> {
  const values = (await resolveRows(table, rows, 'insert')).map((draft) => insertRow(table, draft.values));
  return Array.isArray(rows) ? values : values[0];
}

/** A `set` that changes nothing, since Drizzle refuses an empty one. */
function unchanged(table: ModelTable): Values {
  const attribute =
    table.model.definition.tableColumns.find((column) => !column.byActor)?.attribute ??
    (Object.keys(table.columns)
      .filter((name) => !table.model.column(name)?.byActor)
      .at(-1) as string);
  return { [attribute]: sql`${columnOf(table, attribute)}` };
}

export async function forUpdate(table: ModelTable, changes: object): Promise<Values> {
  const { columns, model } = table;
  const isRecord = recordsOf(table).isRecord(changes);
  const draft = isRecord
    ? model.edits.draft(changes, model.edits.changed(changes))
    : parseValues(model, changes);
  const names = Object.keys(draft.values);
  const stranger = names.find((name) => !Object.hasOwn(columns, name) && !model.accepts(name));
  if (stranger !== undefined)
    throw new UsageError(`${model.name}.forUpdate: there is no attribute "${stranger}"`);
  await resolve(model, [draft], 'update');
  refuseOtherTables(model, [draft], 'forUpdate');
  // The record is not told whether the statement ran.
  if (isRecord) model.edits.doubt(changes, model.edits.changed(changes));
  const set = updateRow(table, updateAssignments(table, draft.values));
  return Object.keys(set).length > 0 ? set : unchanged(table);
}

export async function forUpsert(table: ModelTable, rows: object): Promise<{ values: Values[]; set: Values }> {
  const { dialect, model, primaryKey } = table;
  const drafts = await resolveRows(table, rows, 'upsert');
  const values = drafts.map((draft) => insertRow(table, draft.values));
  const ownNames = (row: Values): string[] =>
    Object.keys(row).filter((name) => !model.accepts(name) && !primaryKey.includes(name));
  const shapes = new Set(values.map((row) => ownNames(row).sort().join()));
  if (shapes.size > 1 || upsertGroups(model, drafts).length > 1) {
    throw new UsageError(
      `${model.name}.forUpsert: the rows give different attributes, and one statement would erase what a row leaves out`,
    );
  }
  const [first] = drafts;
  // What a rule set is among the macros' assignments, if it holds for a row that exists.
  const isGiven = (name: string): boolean => !first?.ruled?.includes(name) || !!first.consulted?.has(name);
  const own = ownNames(values[0] ?? {})
    .filter(isGiven)
    .map((name) => [name, undefined] as const);
  const assignments = first
    ? [
        ...own,
        ...onConflictOf(
          table,
          first,
          (name) => isGiven(name) && name in first.values && !first.filled.includes(name),
        ),
      ]
    : [];
  const set = assignments.map(([name, value]) => [name, toSql(table, value ?? incomingSql(name, dialect))]);
  return { values, set: set.length > 0 ? Object.fromEntries(set) : unchanged(table) };
}
