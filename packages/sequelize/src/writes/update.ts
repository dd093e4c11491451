import type { Values } from '@x/core';
import { joinedIn, keyOf, resolve, soleKey, undecided, writeJoined } from '@x/core/adapter';
import type { Instance, Options } from '../model/internals.js';
import type { ModelTable } from '../model/table.js';
import { inTransaction, queryOn, readRow } from '../queries/query.js';
import { recordDraft, ruleChanges, settle, updateRow } from './rows.js';

async function replaceSets(
  table: ModelTable,
  record: Instance,
  values: Values,
  options: Options,
): Promise<void> {
  const id = record.dataValues[soleKey(table.primaryKey, table.model.name)];
  await writeJoined(table, queryOn(table, options), [{ id, values }], 'update');
}

/** The update of `save`, where it reaches the query interface. */
export async function update(
  table: ModelTable,
  record: Instance,
  native: Values,
  where: Values,
  given: Options,
): Promise<[unknown, number]> {
  const { model, queries, target } = table;
  const draft = recordDraft(table, record, given.fields);
  await resolve(model, [draft], 'update');
  const { values } = draft;
  const row = updateRow(table, { ...native, ...ruleChanges(table, record, values) }, values, given);
  const hasJoined = joinedIn(model, values).length > 0;
  return inTransaction(table, given, hasJoined, async (options) => {
    const hasColumns = Object.keys(row).length > 0;
    const result: [unknown, number] = hasColumns
      ? await queries.update(record, target.getTableName(), row, where, options)
      : [record, 1];
    // Sequelize is about to throw its OptimisticLockError.
    if (target._versionAttribute && result[1] < 1) return result;
    if (hasJoined) await replaceSets(table, record, values, options);
    const unknown = undecided(model, values).filter((name) => model.accepts(name));
    const stored =
      unknown.length > 0 ? await readRow(table, keyOf(table, record), unknown, options) : undefined;
    settle(table, record, {
      ...values,
      ...Object.fromEntries(unknown.map((name) => [name, stored?.[name]])),
    });
    return result;
  });
}

/** Writes the join-table attributes of a `save` that had no column to write, and so made no query. */
export async function updateSetsAlone(table: ModelTable, record: Instance, given: Options): Promise<void> {
  const { model } = table;
  const isJoined = (name: string): boolean => !!model.definition.columns.get(name)?.through;
  const names = model.edits
    .changed(record)
    .filter((name) => isJoined(name) && given.fields?.includes(name) !== false);
  if (names.length === 0) return;
  const draft = recordDraft(table, record, names);
  await resolve(model, [draft], 'update');
  await inTransaction(table, given, true, (options) => replaceSets(table, record, draft.values, options));
  model.edits.settle(record, draft.values);
}
