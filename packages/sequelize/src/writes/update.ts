import type { Values } from '@x/core';
import { type Draft, type Updated, type UpdatePort, updateRows } from '@x/core/adapter';
import type { Instance, Options } from '../model/internals.js';
import type { ModelTable } from '../model/table.js';
import { SequelizePort } from './port.js';
import { clearingPairs, keyOfRecord, recordDraft, settle, updateRow } from './rows.js';
import { noteWritten } from './saving.js';

type Send = (row: Values, options: Options) => Promise<[unknown, number]>;

class RecordUpdate extends SequelizePort implements UpdatePort {
  readonly key: Values;
  readonly draft: Draft;
  result: [unknown, number];

  constructor(
    table: ModelTable,
    options: Options,
    private readonly record: Instance,
    private readonly native: Values,
    private readonly send: Send,
  ) {
    super(table, options);
    this.key = keyOfRecord(table, record);
    const { definition, edits } = table.model;
    // After `setDataValue`, the record's value is not the one that it was loaded with.
    const unseen = [...definition.locks, ...definition.actorColumns].filter(
      ({ attribute }) =>
        record._changed.has(attribute) &&
        !edits.changed(record).includes(attribute) &&
        record.dataValues[attribute] !== record._previousDataValues[attribute],
    );
    edits.doubt(
      record,
      unseen.map(({ attribute }) => attribute),
    );
    this.draft = recordDraft(table, record, options.fields);
    this.result = [record, 1];
  }

  find(isLocked: boolean): Promise<Values[]> {
    const lock = isLocked && (this.table.dialect === 'postgres' ? 'NO KEY UPDATE' : true);
    return this.select({ where: this.key, paranoid: false, lock }, this.table.primaryKey);
  }

  async update(assignments: Values, returning: readonly string[]): Promise<Updated | undefined> {
    const { record, table } = this;
    const row = updateRow(table, this.native, this.draft, assignments, this.options);
    if (Object.keys(row).length === 0) return undefined;
    const options = this.asking(returning.filter((name) => this.isSettled(name)));
    this.result = await this.send(row, clearingPairs(table, options));
    // MySQL counts the rows that changed. With a version, every row that matched does.
    const isUnsure = this.result[1] === 0 && table.dialect === 'mysql' && !table.target._versionAttribute;
    const count = isUnsure ? (await this.find(false)).length : this.result[1];
    return { count, row: this.returned(options, (name) => record.dataValues[name]) };
  }

  settle(saved: Values): void {
    settle(this.table, this.record, saved, this.draft);
  }
}

/** The update of `save`, where it reaches the query interface. */
export async function update(
  table: ModelTable,
  record: Instance,
  native: Values,
  options: Options,
  send: Send,
): Promise<[unknown, number]> {
  const port = new RecordUpdate(table, options, record, native, send);
  noteWritten(record);
  await updateRows(port, port.draft);
  return port.result;
}
