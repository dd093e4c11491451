import type { Values } from '@x/core';
import {
  check,
  type Draft,
  insertedValues,
  joinedIn,
  refuseRows,
  resolve,
  soleKey,
  upsertGroups,
  writeJoined,
} from '@x/core/adapter';
import type { Instance, Options } from '../model/internals.js';
import { attributeOf, type ModelTable } from '../model/table.js';
import { inTransaction, queryOn } from '../queries/query.js';
import { insertRow, recordDraft, settle } from './rows.js';
import { onConflict, upsertDraft } from './upsert.js';

/** The instances of each `bulkCreate`, by its options. The query interface is given their values alone. */
const instancesOf = new WeakMap<Options, Instance[]>();

/** The insert of `save` and `create`, where it reaches the query interface. */
export async function insert(
  table: ModelTable,
  record: Instance,
  native: Values,
  given: Options,
): Promise<unknown> {
  const { model, queries, target } = table;
  const draft = recordDraft(table, record, given.fields);
  await resolve(model, [draft], 'insert');
  const { values } = draft;
  const hasJoined = joinedIn(model, values).length > 0;
  return inTransaction(table, given, hasJoined, async (options) => {
    const result = await queries.insert(
      record,
      target.getTableName(),
      insertRow(table, record, native, values),
      options,
    );
    if (hasJoined) {
      const id = record.dataValues[soleKey(table.primaryKey, model.name)];
      await writeJoined(table, queryOn(table, options), [{ id, values }], 'insert');
    }
    const known = Object.entries(insertedValues(model, values)).filter(
      // PostgreSQL has put the result of an SQL expression on the record.
      ([name, value]) => value !== undefined || model.host.isExpression(record.dataValues[name]),
    );
    settle(table, record, Object.fromEntries(known));
    return result;
  });
}

function draftsOf(table: ModelTable, records: readonly Instance[], options: Options): Draft[] {
  const mayConflict = options.updateOnDuplicate || options.ignoreDuplicates;
  return records.map((record) =>
    mayConflict ? upsertDraft(table, record) : recordDraft(table, record, options.fields),
  );
}

/** Notes the instances of a `bulkCreate`, and checks them all where Sequelize goes on one by one. */
export function beforeBulkInsert(table: ModelTable, records: Instance[], options: Options): void {
  const { model, target } = table;
  instancesOf.set(options, records);
  if (!options.individualHooks && !options.validate) return;
  const hooks = ['beforeValidate', 'beforeCreate'] as const;
  const mayBeCompleted = options.individualHooks && hooks.some((hook) => target.hasHook(hook));
  const drafts = draftsOf(table, records, options);
  if (!mayBeCompleted) for (const draft of drafts) check(model, draft, 'insert');
  refuseRows(
    model,
    drafts.map((draft) => draft.issues),
  );
}

async function upsertRows(
  table: ModelTable,
  drafts: readonly Draft[],
  rows: readonly Values[],
  given: Options,
  attributes: unknown,
): Promise<unknown[]> {
  const groups = upsertGroups(table.model, drafts);
  const results: unknown[] = [];
  await inTransaction(table, given, groups.length > 1, async (options) => {
    for (const group of groups) {
      const listed = options.updateOnDuplicate as string[];
      const { fields, queries } = onConflict(table, drafts[group[0] as number] as Draft, listed);
      // The statement needs a column to set, and setting the key changes nothing.
      const updateOnDuplicate = fields.length > 0 ? fields : options.upsertKeys;
      const part = group.map((index) => rows[index] as Values);
      const found = await queries.bulkInsert(
        table.target.getTableName(),
        part,
        { ...options, updateOnDuplicate },
        attributes,
      );
      if (!Array.isArray(found)) continue;
      for (const [at, index] of group.entries()) results[index] = found[at];
    }
  });
  return results;
}

async function insertWithSets(
  table: ModelTable,
  drafts: readonly Draft[],
  rows: readonly Values[],
  given: Options,
  attributes: unknown,
): Promise<Values[]> {
  const { model, queries, target } = table;
  const { field } = attributeOf(table, soleKey(table.primaryKey, model.name));
  const results = new Map<Values, Values | undefined>();
  // Without RETURNING, Sequelize counts generated ids up, which a row with an id of its own would upset.
  const parts = [rows.filter((row) => row[field] != null), rows.filter((row) => row[field] == null)];
  await inTransaction(table, given, true, async (options) => {
    for (const part of parts.filter((each) => each.length > 0)) {
      const found = await queries.bulkInsert(
        target.getTableName(),
        part,
        { ...options, returning: true },
        attributes,
      );
      for (const [at, row] of part.entries()) results.set(row, (found as Values[])[at]);
    }
    const writes = rows.map((row, at) => ({
      id: row[field] ?? results.get(row)?.[field],
      values: drafts[at]?.values ?? {},
    }));
    await writeJoined(table, queryOn(table, options), writes, 'insert');
  });
  return rows.map((row) => results.get(row) ?? {});
}

/** `bulkCreate` marks its instances as saved itself, so they need only the values that they lack. */
function settleInBulk({ model }: ModelTable, record: Instance, inserted: Values): void {
  model.edits.reset(record);
  for (const column of model.definition.columns.values()) {
    const { attribute } = column;
    const value = inserted[attribute];
    if (attribute in inserted && record.dataValues[attribute] !== model.encode(column, value)) {
      model.host.store(record, attribute, value, false);
    }
  }
}

/** `bulkCreate`, where it reaches the query interface. */
export async function bulkInsert(
  table: ModelTable,
  native: Values[],
  given: Options,
  attributes: unknown,
): Promise<unknown> {
  const { model, queries, target } = table;
  const records = instancesOf.get(given);
  if (!records) return queries.bulkInsert(target.getTableName(), native, given, attributes);
  const drafts = draftsOf(table, records, given);
  await resolve(model, drafts, 'insert');
  const rows = drafts.map(({ values }, index) =>
    insertRow(table, records[index] as Instance, native[index] as Values, values),
  );
  drafts.forEach(({ values }, index) => {
    settleInBulk(table, records[index] as Instance, insertedValues(model, values));
  });
  if (given.updateOnDuplicate) return upsertRows(table, drafts, rows, given, attributes);

  const hasJoined =
    !given.ignoreDuplicates && drafts.some(({ values }) => joinedIn(model, values).length > 0);
  if (!hasJoined) return queries.bulkInsert(target.getTableName(), rows, given, attributes);
  return insertWithSets(table, drafts, rows, given, attributes);
}
