import type { Values } from '@x/core';
import { type Draft, type InsertBatch, type InsertPort, insertRows } from '@x/core/adapter';
import { UniqueConstraintError } from 'sequelize';
import type { Instance, Options } from '../model/internals.js';
import type { ModelTable } from '../model/table.js';
import { SequelizePort } from './port.js';
import { insertRow, keyOfRecord, recordDraft, settle } from './rows.js';
import { draftAheadOr, noteWritten } from './saving.js';

/** `findOrCreate` compares the stored values in the error with its `where`, which holds keys or scopes. */
function matchWhere({ model, target }: ModelTable, { fields }: UniqueConstraintError, where: Values): void {
  for (const field of Object.keys(fields ?? {})) {
    const name = target.fieldRawAttributesMap[field]?.fieldName;
    if (!name || !model.accepts(name)) continue;
    if (where[name] == null) delete fields[field];
    else fields[field] = where[name];
  }
}

class RecordInsert extends SequelizePort implements InsertPort {
  result: [unknown, number] = [undefined, 0];

  constructor(
    table: ModelTable,
    options: Options,
    private readonly record: Instance,
    private readonly draft: Draft,
    private readonly send: (options: Options) => Promise<[unknown, number]>,
  ) {
    super(table, options);
  }

  async insert({ returning }: InsertBatch): Promise<(Values | undefined)[]> {
    const { record, table } = this;
    const options = this.asking(returning.length > 0 ? [...returning, ...table.primaryKey] : []);
    this.result = await this.send(options);
    if (options.ignoreDuplicates && this.result[1] === 0) return [undefined];
    return [
      Object.assign(
        keyOfRecord(table, record),
        this.returned(options, (name) => record.dataValues[name]),
      ),
    ];
  }

  hasRecord(): boolean {
    return true;
  }

  settle(saved: Values): void {
    const { record, options } = this;
    // An edit that `fields` left out waits for the next save, unless Sequelize has put the whole row on the record.
    const isWhole = options.returning === true && this.table.dialect === 'postgres';
    const isWritten = (name: string): boolean =>
      options.fields?.includes(name) !== false || !record._changed.has(name);
    const written = isWhole
      ? saved
      : Object.fromEntries(Object.entries(saved).filter(([name]) => isWritten(name)));
    // The after-hooks are to find that a new record had no previous values.
    const previous = record._previousDataValues;
    const missing = Object.keys(saved).filter((name) => !(name in previous));
    settle(this.table, record, written, this.draft);
    for (const name of missing) delete previous[name];
  }
}

/** The insert of `save` and `create`, where it reaches the query interface. */
export async function insert(
  table: ModelTable,
  record: Instance,
  name: unknown,
  native: Values,
  given: Options,
): Promise<[unknown, number]> {
  const draft = draftAheadOr(record, recordDraft(table, record, given.fields));
  const port = new RecordInsert(table, given, record, draft, (options) =>
    table.queries.insert(record, name, insertRow(table, native, draft), options),
  );
  noteWritten(record);
  try {
    await insertRows(port, [draft]);
  } catch (error) {
    if (given.exception && error instanceof UniqueConstraintError)
      matchWhere(table, error, given.where as Values);
    throw error;
  }
  return port.result;
}
