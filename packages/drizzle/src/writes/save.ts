import { UsageError } from '@x/core';
import { type Awaitable, same } from '@x/core/adapter';
import type { ModelTable } from '../model/table.js';
import { after, type Db } from '../queries/database.js';
import { recordsOf } from '../records/records.js';
import { insert } from './insert.js';
import { RecordUpdate } from './update.js';

/** `Model.save`. */
export function save(table: ModelTable, db: Db, record: object): Awaitable<object> {
  const { model } = table;
  if (!recordsOf(table).isRecord(record)) {
    throw new UsageError(`${model.name}.save takes a record from wrap, load, insert or build`);
  }
  if (recordsOf(table).unsaved.has(record)) {
    const settle = model.edits.settler(record);
    return after(insert(table, db, [record]), ([saved = {}]) => {
      const entries = Object.getOwnPropertyNames(saved).map((name) => [name, saved[name]]);
      settle(Object.fromEntries(entries));
      recordsOf(table).unsaved.delete(record);
      return record;
    });
  }
  // An object that is assigned again counts as an edit, and a key may be a Date.
  const isSameKey = (name: string): boolean =>
    table.primaryKey.includes(name) && same(model.original(record, name), Reflect.get(record, name));
  const changed = model.edits.changed(record).filter((name) => !isSameKey(name));
  // The key finds the row, so an edited one would write to another.
  const edited = table.primaryKey.find((name) => changed.includes(name));
  if (edited !== undefined)
    throw new UsageError(`${model.name}.save cannot change the primary key "${edited}"`);
  const draft = model.edits.draft(record, changed);
  if (changed.length === 0 && draft.issues.length === 0) return record;
  return after(new RecordUpdate(table, db, record).write(draft), (count) => {
    if (count === 0) throw new UsageError(`${model.name}.save: the row no longer exists`);
    return record;
  });
}
