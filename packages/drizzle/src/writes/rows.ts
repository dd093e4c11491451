import type { Values } from '@x/core';
import { type Draft, parseValues, Sql } from '@x/core/adapter';
import type { ModelTable } from '../model/table.js';
import { toSql } from '../queries/query.js';
import { recordsOf } from '../records/records.js';

/** The write that a plain object stands for, or all that a record holds. */
export function draftOf(table: ModelTable, row: object): Draft {
  const { columns, model } = table;
  if (!recordsOf(table).isRecord(row)) return parseValues(model, row);
  const names = new Set([...Object.keys(columns), ...model.definition.columns.keys()]);
  // The defaults that a built record shows were not given, so an upsert must not write them over a row's values.
  if (recordsOf(table).unsaved.has(row)) return model.edits.draft(row, model.edits.changed(row));
  return model.edits.draft(row, names);
}

/** Resolved values less those that are no column of the table. */
export function insertRow({ columns }: ModelTable, values: Values): Values {
  for (const name in values) {
    if (!Object.hasOwn(columns, name))
      return Object.fromEntries(Object.entries(values).filter(([each]) => Object.hasOwn(columns, each)));
  }
  return values;
}

/** A SET list as the argument of `set`. */
export function updateRow(table: ModelTable, assignments: Values): Values {
  const entries = Object.entries(assignments);
  return Object.fromEntries(
    entries.map(([name, value]) => [name, value instanceof Sql ? toSql(table, value) : value]),
  );
}
