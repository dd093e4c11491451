import type { Values } from '@x/core';
import {
  conflictList,
  type Draft,
  type InsertBatch,
  type InsertPort,
  incomingSql,
  insertRows,
  replaceLast,
  type Sql,
} from '@x/core/adapter';
import type { Generator, Instance, Options, Queries } from '../model/internals.js';
import { fromStored } from '../model/model-for.js';
import { attributeOf, type ModelTable, tableName } from '../model/table.js';
import { render } from '../queries/query.js';
import { SequelizePort } from './port.js';
import { besideParameters, insertRow, recordDraft, settle } from './rows.js';

/** An upsert's write. The defaults that `build` filled in overwrite nothing. */
export function upsertDraft(table: ModelTable, record: Instance, fields?: readonly string[]): Draft {
  const draft = recordDraft(table, record, fields);
  for (const attribute of table.model.definition.columns.keys()) {
    const isDefault =
      attributeOf(table, attribute).defaultValue !== undefined && !record._changed.has(attribute);
    if (isDefault && attribute in draft.values) draft.filled.push(attribute);
  }
  return draft;
}

/** The unique keys by which a row of an upsert may meet one that exists. MySQL goes by all of them. */
export function conflictKeysOf(
  { dialect, primaryKey, target }: ModelTable,
  values: Values,
  named: unknown,
): Values[] {
  const indexes: { unique?: boolean; fields: (string | { name?: string; attribute?: string })[] }[] =
    Reflect.get(target, '_indexes');
  const unique = [
    ...Object.values<(typeof indexes)[number]>(Reflect.get(target, 'uniqueKeys')),
    ...indexes.filter((index) => index.unique),
  ];
  const own = Array.isArray(named) && named.length > 0 ? [named] : [];
  const keys =
    dialect !== 'mysql' && own[0] ? own : [...own, primaryKey, ...unique.map(({ fields }) => fields)];
  return keys.map((fields) => {
    const names = fields.map((each) => {
      const field = typeof each === 'string' ? each : (each.name ?? each.attribute);
      return target.fieldRawAttributesMap[field]?.fieldName ?? field;
    });
    return Object.fromEntries(names.map((name) => [name, values[name]]));
  });
}

interface Conflict {
  /** The columns to set, in order. */
  readonly fields: string[];
  /** A query interface that sets them as the macros need. */
  readonly queries: Queries;
}

/** What an upsert does on conflict. `listed` are the columns that Sequelize would set. */
export function onConflict(
  table: ModelTable,
  assignments: ReadonlyMap<string, Sql | undefined>,
  listed: readonly string[],
): Conflict {
  const { model, dialect, generator, queries, target } = table;
  const fieldOf = (attribute: string): string => target.rawAttributes[attribute]?.field ?? attribute;
  const names = listed.map((field) => target.fieldRawAttributesMap[field]?.fieldName ?? field);
  const prefix = dialect === 'postgres' ? tableName(table) : undefined;
  // Sequelize can only set a column to its incoming value.
  const rewrite = (query: string, isBound = false): string =>
    [...assignments].reduce((statement, [attribute, sql]) => {
      if (!sql) return statement;
      const left = `${generator.quoteIdentifier(fieldOf(attribute))}=`;
      const plain = left + render(table, incomingSql(attribute, dialect));
      const text = render(table, sql, { prefix });
      return replaceLast(statement, plain, left + (isBound ? besideParameters(text) : text));
    }, query);
  const rewriting: Partial<Generator> = {
    bulkInsertQuery: (...args) => rewrite(generator.bulkInsertQuery(...args)),
    insertQuery(...args) {
      const statement = generator.insertQuery(...args);
      return { ...statement, query: rewrite(statement.query, 'bind' in statement) };
    },
  };
  return {
    fields: conflictList(model, names, assignments).map(fieldOf),
    queries: Object.create(queries, {
      queryGenerator: { value: Object.setPrototypeOf(rewriting, generator) },
    }),
  };
}

class Upsert extends SequelizePort implements InsertPort {
  readonly record = this.options.instance as Instance;
  readonly draft = upsertDraft(this.table, this.record);
  result: unknown;

  constructor(
    table: ModelTable,
    options: Options,
    private readonly listed: readonly string[],
    private readonly send: (conflict: Conflict, draft: Draft, options: Options) => Promise<unknown>,
  ) {
    super(table, options);
  }

  // A column that waits for slow work is among `fields`, and has no value for Sequelize to list.
  conflict = (name: string): boolean =>
    this.listed.includes(this.table.target.rawAttributes[name]?.field ?? name) ||
    !!this.options.fields?.includes(name);

  conflictKeys(values: Values): Values[] {
    return conflictKeysOf(this.table, values, this.options.conflictFields);
  }

  async insert(batch: InsertBatch): Promise<Values[]> {
    const options = this.asking(batch.returning);
    this.result = await this.send(
      onConflict(this.table, batch.onConflict ?? new Map(), this.listed),
      this.draft,
      options,
    );
    return [this.returned(options, (name) => this.record.dataValues[name])];
  }

  hasRecord(): boolean {
    return true;
  }

  settle(saved: Values): void {
    settle(this.table, this.record, saved, this.draft);
  }
}

/** `Model.upsert`, where it reaches the query interface. */
export async function upsert(
  table: ModelTable,
  name: unknown,
  inserted: Values,
  updated: Values,
  where: Values,
  given: Options,
): Promise<unknown> {
  const port = new Upsert(table, given, Object.keys(updated), ({ fields, queries }, draft, options) => {
    const row = insertRow(table, inserted, draft);
    const set = Object.fromEntries(fields.map((field) => [field, row[field] ?? updated[field]]));
    return queries.upsert(name, row, set, where, options);
  });
  // Sequelize puts its timestamps among the values, and not on the record.
  for (const { attribute } of table.model.definition.tableColumns) {
    const stored = inserted[attributeOf(table, attribute).field];
    if (stored !== undefined && port.record.dataValues[attribute] === undefined)
      port.draft.values[attribute] = fromStored(table.model, attribute, stored);
  }
  await insertRows(port, [port.draft]);
  return port.result;
}
