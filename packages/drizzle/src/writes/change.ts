import { modelOf, UsageError } from '@x/core';
import { type Awaitable, changeRecord } from '@x/core/adapter';
import type { SQL } from 'drizzle-orm';
import { type ModelTable, schemaOf, tables } from '../model/table.js';
import type { Db } from '../queries/database.js';
import { RecordUpdate } from './update.js';

/** Throws unless a record is one of this table. */
export function checkOwner(table: ModelTable, record: object, call: string): void {
  const model = modelOf(record);
  const other = model && tables.get(model);
  if (!model || (other?.name === table.name && schemaOf(other.own) === schemaOf(table.own))) return;
  throw new UsageError(`${call} was given a record of another table; use that table's ${model.name}`);
}

/** `Model.change`. */
export function change(
  table: ModelTable,
  db: Db,
  record: object,
  changes: object,
  options: { readonly when?: SQL },
): Awaitable<boolean> {
  checkOwner(table, record, `${table.model.name}.change`);
  return changeRecord(new RecordUpdate(table, db, record, options.when), record, changes, options);
}
