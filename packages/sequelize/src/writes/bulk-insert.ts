import { UsageError, type Values } from '@x/core';
import {
  checkOnce,
  type Draft,
  type InsertBatch,
  type InsertPort,
  insertRows,
  refuseRows,
} from '@x/core/adapter';
import type { Instance, Options, Queries } from '../model/internals.js';
import { attributeOf, type ModelTable } from '../model/table.js';
import { applyAssignedScopes } from '../records/given.js';
import { passToIncludes } from './actors.js';
import { SequelizePort } from './port.js';
import { insertRow, recordDraft } from './rows.js';
import { bulkFields, keepDraftAhead } from './saving.js';
import { conflictKeysOf, onConflict, upsertDraft } from './upsert.js';

/** The instances of each `bulkCreate`, by its options. The query interface is given their values alone. */
const instancesOf = new WeakMap<Options, Instance[]>();

function draftsOf(table: ModelTable, records: readonly Instance[], options: Options): Draft[] {
  const mayConflict = !options.individualHooks && (options.updateOnDuplicate || options.ignoreDuplicates);
  const fields = options.individualHooks ? undefined : options.fields;
  return records.map((record) => (mayConflict ? upsertDraft : recordDraft)(table, record, fields));
}

/** Notes the instances of a `bulkCreate`, and checks them all where Sequelize goes on one by one. */
export function beforeBulkInsert(table: ModelTable, records: Instance[], options: Options): void {
  const { model, target, sequelize } = table;
  instancesOf.set(options, records);
  passToIncludes(options);
  bulkFields.add(options.fields ?? []);
  if (options.parent) for (const record of records) applyAssignedScopes(model, record);
  if (!options.individualHooks && !options.validate) return;

  const hooks = ['beforeValidate', 'afterValidate', 'beforeCreate'] as const;
  const hasHooks = hooks.some((hook) => target.hasHook(hook) || sequelize.hasHook(hook));
  const mayBeCompleted = options.include || (options.individualHooks && hasHooks);
  const drafts = draftsOf(table, records, options);
  // With `validate` alone there is one statement, and the rules wait for that.
  const isAhead = !mayBeCompleted && (options.individualHooks || model.definition.rules.length === 0);
  for (const [index, draft] of isAhead ? drafts.entries() : []) {
    if (options.individualHooks) keepDraftAhead(records[index] as Instance, draft);
    checkOnce(model, draft, 'insert');
  }
  refuseRows(
    model,
    drafts.map((draft) => draft.issues),
  );
}

class BulkInsert extends SequelizePort implements InsertPort {
  readonly conflict: InsertPort['conflict'];
  /** What Sequelize is to put on each instance. */
  readonly results: unknown[] = [];

  constructor(
    table: ModelTable,
    options: Options,
    private readonly records: readonly Instance[],
    private readonly drafts: readonly Draft[],
    private readonly send: (queries: Queries, batch: InsertBatch, options: Options) => Promise<unknown>,
  ) {
    super(table, options);
    const listed = options.updateOnDuplicate as string[] | undefined;
    if (listed) this.conflict = (name) => listed.includes(table.target.rawAttributes[name]?.field ?? name);
    else if (options.ignoreDuplicates) this.conflict = 'ignore';
  }

  // Without RETURNING, Sequelize counts generated ids up, which a row with an id of its own would upset.
  batchOf(values: Values, needsKey: boolean): unknown {
    return needsKey && this.table.dialect !== 'postgres' && this.#hasKey(values);
  }

  conflictKeys(values: Values): Values[] {
    return conflictKeysOf(this.table, values, this.options.upsertKeys);
  }

  async insert(batch: InsertBatch): Promise<Values[]> {
    const { table } = this;
    const { start, rows, returning } = batch;
    const options = this.asking(returning.length > 0 ? [...returning, ...table.primaryKey] : []);
    const upsert =
      batch.onConflict && onConflict(table, batch.onConflict, options.updateOnDuplicate as string[]);
    const result = await (upsert
      ? this.send(upsert.queries, batch, { ...options, updateOnDuplicate: upsert.fields })
      : this.send(table.queries, batch, options));

    const found: Values[] = Array.isArray(result) ? result : [];
    const [key = ''] = table.primaryKey;
    const isCounted =
      !this.conflict && table.dialect !== 'postgres' && !rows.some((row) => this.#hasKey(row));
    return rows.map((_values, at) => {
      const row = found[at];
      this.results[start + at] = row;
      if (!row || returning.length === 0 || found.length !== rows.length) return {};
      return isCounted
        ? { [key]: row[attributeOf(table, key).field] }
        : this.returned(options, (_name, field) => row[field]);
    });
  }

  hasRecord(): boolean {
    return this.conflict !== 'ignore';
  }

  // `bulkCreate` marks its instances as saved itself, so they need only the values that they lack.
  settle(saved: Values, index: number): void {
    const { model } = this.table;
    const record = this.records[index] as Instance;
    model.edits.reset(record);
    for (const name of [...model.definition.columns.keys(), ...(this.drafts[index]?.ruled ?? [])]) {
      const column = model.definition.columns.get(name);
      const stored = column ? model.encode(column, saved[name]) : saved[name];
      if (name in saved && record.dataValues[name] !== stored)
        model.host.store(record, name, saved[name], false);
    }
  }

  #hasKey(values: Values): boolean {
    return this.table.primaryKey.every(
      (name) =>
        values[name] != null &&
        !(
          values[name] === 0 &&
          this.table.dialect === 'mysql' &&
          attributeOf(this.table, name).autoIncrement
        ),
    );
  }
}

/** `bulkCreate`, where it reaches the query interface. */
export async function bulkInsert(
  table: ModelTable,
  name: unknown,
  native: Values[],
  given: Options,
  attributes: unknown,
): Promise<unknown> {
  const records = instancesOf.get(given);
  if (!records) {
    const { actorColumns, joinedColumns, followers, rules, inputs } = table.model.definition;
    const needsRecords =
      actorColumns.length + joinedColumns.length + followers.length + rules.length > 0 ||
      [...inputs.values()].some(({ secret }) => secret);
    if (given?.parent && needsRecords) {
      throw new UsageError(
        `A nested bulkCreate of ${table.model.name} needs its hooks; take hooks: false off the include`,
      );
    }
    return table.queries.bulkInsert(name, native, given, attributes);
  }
  const drafts = draftsOf(table, records, given);
  const port = new BulkInsert(table, given, records, drafts, (queries, { start, rows }, options) => {
    const part = rows.map((_values, at) =>
      insertRow(table, native[start + at] as Values, drafts[start + at] as Draft),
    );
    return queries.bulkInsert(name, part, options, attributes);
  });
  await insertRows(port, drafts);
  return port.results;
}
