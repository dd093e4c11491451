import { UsageError, type Values } from '@x/core';
import {
  conflictAssignments,
  type Draft,
  incomingSql,
  parseValues,
  refuseJoined,
  resolve,
  Sql,
  updateAssignments,
  upsertGroups,
} from '@x/core/adapter';
import { sql } from 'drizzle-orm';
import { columnOf, type ModelTable } from '../model/table.js';
import { toSql } from '../queries/query.js';
import { recordsOf } from '../records/records.js';

/** The write that a plain object stands for, or all that a record holds. */
export function draftOf(table: ModelTable, row: object): Draft {
  const { columns, model } = table;
  if (!recordsOf(table).isRecord(row)) return parseValues(model, row);
  return model.edits.draft(row, new Set([...Object.keys(columns), ...model.definition.columns.keys()]));
}

/** Resolved values less those that are no column of the table. */
export function insertRow({ columns }: ModelTable, values: Values): Values {
  for (const name in values) {
    if (!Object.hasOwn(columns, name))
      return Object.fromEntries(Object.entries(values).filter(([each]) => Object.hasOwn(columns, each)));
  }
  return values;
}

/** Resolved values as the argument of `set`. */
export function updateRow(table: ModelTable, values: Values): Values {
  const entries = Object.entries(updateAssignments(table, values));
  return Object.fromEntries(
    entries.map(([name, value]) => [name, value instanceof Sql ? toSql(table, value) : value]),
  );
}

async function resolveRows(table: ModelTable, rows: object, write: string): Promise<Draft[]> {
  const { model } = table;
  const drafts = (Array.isArray(rows) ? rows : [rows]).map((row) => draftOf(table, row));
  await resolve(model, drafts, 'insert');
  if (model.definition.joinedColumns.length === 0) return drafts;
  for (const { values, filled } of drafts) {
    // An empty set needs no rows, but a default one would be lost without a word.
    const isNeeded = (name: string): boolean =>
      !filled.includes(name) || (values[name] as unknown[]).length > 0;
    refuseJoined(model, Object.keys(values).filter(isNeeded), write);
  }
  return drafts;
}

export async function forInsert(table: ModelTable, rows: object): Promise<Values | Values[] | undefined> {
  const values = (await resolveRows(table, rows, 'forInsert')).map((draft) => insertRow(table, draft.values));
  return Array.isArray(rows) ? values : values[0];
}

/** A `set` that changes nothing, since Drizzle refuses an empty one. */
function unchanged(table: ModelTable): Values {
  const attribute =
    table.model.definition.tableColumns[0]?.attribute ?? (Object.keys(table.columns).at(-1) as string);
  return { [attribute]: sql`${columnOf(table, attribute)}` };
}

export async function forUpdate(table: ModelTable, changes: object): Promise<Values> {
  const { columns, model } = table;
  const isRecord = recordsOf(table).isRecord(changes);
  const draft = isRecord
    ? model.edits.draft(changes, model.edits.changed(changes))
    : parseValues(model, changes);
  const names = Object.keys(draft.values);
  refuseJoined(model, names, 'forUpdate');
  const stranger = names.find((name) => !Object.hasOwn(columns, name));
  if (stranger !== undefined)
    throw new UsageError(`${model.name}.forUpdate: there is no attribute "${stranger}"`);
  await resolve(model, [draft], 'update');
  const set = updateRow(table, draft.values);
  return Object.keys(set).length > 0 ? set : unchanged(table);
}

export async function forUpsert(table: ModelTable, rows: object): Promise<{ values: Values[]; set: Values }> {
  const { dialect, model, primaryKey } = table;
  const drafts = await resolveRows(table, rows, 'an upsert');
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
  const assignments = first
    ? [
        ...ownNames(values[0] ?? {}).map((name) => [name, undefined] as const),
        ...conflictAssignments(table, first),
      ]
    : [];
  const set = assignments.map(([name, value]) => [name, toSql(table, value ?? incomingSql(name, dialect))]);
  return { values, set: set.length > 0 ? Object.fromEntries(set) : unchanged(table) };
}
