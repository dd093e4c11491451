import type { Values } from '@x/core';
import {
  conflictAssignments,
  type Draft,
  incomingSql,
  insertedValues,
  refuseJoined,
  replaceLast,
  resolve,
} from '@x/core/adapter';
import type { Generator, Instance, Options, Queries } from '../model/internals.js';
import { attributeOf, type ModelTable, tableName } from '../model/table.js';
import { readRow, render } from '../queries/query.js';
import { insertRow, recordDraft, settle } from './rows.js';

/** An upsert's write. Defaults that `build` filled in are left out, so that they overwrite nothing. */
export function upsertDraft(table: ModelTable, record: Instance): Draft {
  const { model, target } = table;
  const given = Object.keys(target.rawAttributes).filter(
    (name) => !model.accepts(name) || record._changed.has(name),
  );
  const draft = recordDraft(table, record, given);
  refuseJoined(model, Object.keys(draft.values), 'an upsert');
  return draft;
}

interface Conflict {
  /** The columns to set, in order. */
  readonly fields: string[];
  /** The attributes whose new values only the database knows. */
  readonly undecided: string[];
  /** A query interface that sets them as the macros need. */
  readonly queries: Queries;
}

/** What an upsert does on conflict, for rows of this `draft`'s shape. `listed` are the columns asked for. */
export function onConflict(table: ModelTable, draft: Draft, listed: readonly string[]): Conflict {
  const { model, dialect, generator, queries, target } = table;
  const fieldOf = (attribute: string): string => attributeOf(table, attribute).field;
  const assignments = [...conflictAssignments(table, draft, (name) => listed.includes(fieldOf(name)))];
  const own = listed.filter((field) => !model.accepts(target.fieldRawAttributesMap[field]?.fieldName ?? ''));
  const prefix = dialect === 'postgres' ? tableName(table) : undefined;
  // Sequelize can only set a column to its incoming value.
  const rewrite = (query: string): string =>
    assignments.reduce((statement, [attribute, sql]) => {
      if (!sql) return statement;
      const left = `${generator.quoteIdentifier(fieldOf(attribute))}=`;
      const plain = left + render(table, incomingSql(attribute, dialect));
      return replaceLast(statement, plain, left + render(table, sql, { prefix }));
    }, query);
  const rewriting: Partial<Generator> = {
    bulkInsertQuery: (...args) => rewrite(generator.bulkInsertQuery(...args)),
    insertQuery(...args) {
      const statement = generator.insertQuery(...args);
      return { ...statement, query: rewrite(statement.query) };
    },
  };
  return {
    fields: [...own, ...assignments.map(([attribute]) => fieldOf(attribute))],
    undecided: assignments.flatMap(([attribute, sql]) => (sql ? [attribute] : [])),
    queries: Object.create(queries, {
      queryGenerator: { value: Object.setPrototypeOf(rewriting, generator) },
    }),
  };
}

/** `Model.upsert`, where it reaches the query interface. */
export async function upsert(
  table: ModelTable,
  inserted: Values,
  updated: Values,
  where: Values,
  options: Options,
): Promise<unknown> {
  const { model, target } = table;
  const record = options.instance as Instance;
  const draft = upsertDraft(table, record);
  await resolve(model, [draft], 'insert');
  const row = insertRow(table, record, inserted, draft.values);
  const listed = (options.fields ?? [])
    .filter((name) => model.accepts(name))
    .map((name) => attributeOf(table, name).field);
  const { fields, undecided, queries } = onConflict(table, draft, [
    ...new Set([...Object.keys(updated), ...listed]),
  ]);
  settle(table, record, insertedValues(model, draft.values));

  const set = Object.fromEntries(fields.map((field) => [field, row[field] ?? updated[field]]));
  const key = Object.fromEntries(table.primaryKey.map((name) => [name, record.dataValues[name]]));
  const result = await queries.upsert(target.getTableName(), row, set, where, options);
  // Only PostgreSQL gives the row back.
  if (
    table.dialect !== 'postgres' &&
    undecided.length > 0 &&
    Object.values(key).every((part) => part != null)
  ) {
    settle(table, record, (await readRow(table, key, undecided, options)) ?? {});
  }
  return result;
}
