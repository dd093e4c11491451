import { UsageError, type Values } from '@x/core';
import {
  type ChangeSteps,
  change as changeRecord,
  joinedIn,
  resolve,
  soleKey,
  updateRecord,
  writeJoined,
} from '@x/core/adapter';
import { and, type SQL, sql } from 'drizzle-orm';
import { unsaved } from '../model/model-for.js';
import { columnOf, type ModelTable } from '../model/table.js';
import { type Db, inTransaction, keySql, queryOn } from '../queries/query.js';
import { recordsOf } from '../records/records.js';
import { insert } from './insert.js';
import { updateRow } from './statements.js';

const one = (): object => ({ one: sql`1` });

async function updateColumns(
  table: ModelTable,
  db: Db,
  set: Values,
  where: SQL | undefined,
): Promise<boolean> {
  const statement = db.update(table.own).set(set).where(where);
  if (table.dialect !== 'mysql') return (await statement.returning(one())).length > 0;
  const result = (await statement) as [{ affectedRows: number }?] & { rowsAffected?: number };
  return (result[0]?.affectedRows ?? result.rowsAffected ?? 0) > 0;
}

function stepsFor(table: ModelTable, given: Db, record: object, when?: SQL): ChangeSteps {
  const { columns, dialect, model, own } = table;
  const where = (key: Values): SQL | undefined => and(keySql(table, key), when && sql`(${when})`);
  const read: ChangeSteps['read'] = async (key, attributes) => {
    const fields = Object.fromEntries(attributes.map((name) => [name, columnOf(table, name)]));
    const [row] = await given.select(fields).from(own).where(keySql(table, key));
    return row && recordsOf(table).wrap(row);
  };
  return {
    hasAttribute: (name) => Object.hasOwn(columns, name),
    matches: async (key) => (await given.select(one()).from(own).where(where(key))).length > 0,
    read,
    async update(key, values) {
      const set = updateRow(table, values);
      const hasJoined = joinedIn(model, values).length > 0;
      // Drizzle sets these with each update, and a change of a set alone has no other column to write.
      const automatic = Object.keys(columns).filter((name) => columns[name]?.onUpdateFn && !(name in values));
      if (hasJoined) for (const name of automatic) set[name] = columns[name]?.onUpdateFn?.();
      const matched = await inTransaction(given, hasJoined, async (db) => {
        const locked = dialect === 'sqlite' ? where(key) : sql`${where(key)} FOR UPDATE`;
        const isMatch =
          Object.keys(set).length > 0
            ? await updateColumns(table, db, set, where(key))
            : (await db.select(one()).from(own).where(locked)).length > 0;
        if (!isMatch || !hasJoined) return isMatch;
        await writeJoined(
          table,
          queryOn(table, db),
          [{ id: key[soleKey(table.primaryKey, model.name)], values }],
          'update',
        );
        return true;
      });
      if (matched && automatic.length > 0) model.edits.settle(record, { ...(await read(key, automatic)) });
      return matched;
    },
  };
}

/** `Model.change`. */
export function change(
  table: ModelTable,
  db: Db,
  record: object,
  changes: object,
  options: { readonly when?: SQL },
): Promise<boolean> {
  return changeRecord(table, record, changes, options, stepsFor(table, db, record, options.when));
}

/** `Model.save`. */
export async function save(table: ModelTable, db: Db, record: object): Promise<object> {
  const { model } = table;
  if (!recordsOf(table).isRecord(record)) {
    throw new UsageError(`${model.name}.save takes a record from wrap, load, insert or build`);
  }
  if (unsaved.has(record)) {
    const [saved = {}] = await insert(table, db, [record]);
    model.edits.settle(
      record,
      Object.fromEntries(Object.getOwnPropertyNames(saved).map((name) => [name, saved[name]])),
    );
    unsaved.delete(record);
    return record;
  }
  const changed = model.edits.changed(record);
  // The key finds the row, so an edited one would write to another.
  const edited = table.primaryKey.find((name) => changed.includes(name));
  if (edited !== undefined)
    throw new UsageError(`${model.name}.save cannot change the primary key "${edited}"`);
  const draft = model.edits.draft(record, changed);
  if (changed.length === 0 && draft.issues.length === 0) return record;
  await resolve(model, [draft], 'update');
  if (!(await updateRecord(table, record, draft.values, stepsFor(table, db, record)))) {
    throw new UsageError(`${model.name}.save: the row no longer exists`);
  }
  return record;
}
