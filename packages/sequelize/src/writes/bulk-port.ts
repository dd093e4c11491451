import type { Values } from '@x/core';
import { Draft, lockingSelect, lockOrder, type Sql, type Updated, type UpdatePort } from '@x/core/adapter';
import { literal, Op } from 'sequelize';
import type { Instance, Options } from '../model/internals.js';
import { fromStored } from '../model/model-for.js';
import { attributeOf } from '../model/table.js';
import { run } from '../queries/query.js';
import type { BulkWrite } from './bulk-write.js';
import { SequelizePort } from './port.js';
import { clearingPairs, keyOfRecord, literalOf, settle, updateRow } from './rows.js';

export type Send = (row: Values, where: unknown, options: Options) => Promise<unknown>;

/** The update of the rows that a condition matches. */
export class BulkUpdate extends SequelizePort implements UpdatePort {
  readonly loaded: Values[];
  readonly draft: Draft;
  /** The rows from RETURNING. */
  rows: unknown[] | undefined;
  result: unknown = [];

  constructor(
    protected readonly write: BulkWrite,
    options: Options,
    protected readonly native: Values,
    private where: unknown,
    private readonly send: Send,
  ) {
    const { table } = write;
    super(table, options);
    this.loaded = write.loaded.map((record) => keyOfRecord(table, record));
    this.draft = new Draft(write.record as Values | undefined);
    for (const [field, stored] of Object.entries(native)) {
      const name = table.target.fieldRawAttributesMap[field]?.fieldName ?? field;
      this.draft.values[name] = stored === null ? null : fromStored(table.model, name, stored);
    }
    Object.assign(this.draft.values, write.sets, write.adjusted);
    this.draft.action = write.action;
    this.draft.named = write.named;
    const version = (write.record || write.action) && table.target._versionAttribute;
    const field = version && attributeOf(table, version).field;
    if (field) native[field] = literal(`${table.generator.quoteIdentifier(field)} + 1`);
  }

  async find(lock: boolean): Promise<Values[]> {
    const { table, options } = this;
    const { dialect, generator, model, primaryKey, target } = table;
    const fields = primaryKey.map((name) => attributeOf(table, name).field);
    const limit = options.limit && dialect !== 'postgres' ? ` LIMIT ${generator.escape(options.limit)}` : '';
    const names = fields.map((field) => generator.quoteIdentifier(field));
    const text =
      `SELECT ${names.join(', ')} ` +
      `FROM ${generator.quoteTable(target.getTableName())} ${generator.whereQuery(this.where, { model: target })}` +
      (lock ? lockOrder(table, names) : '') +
      limit;
    const rows = (await run(table, lock ? lockingSelect(table, text) : text, options)).map((row) =>
      Object.values(row),
    );
    // With no order, the UPDATE might pick other rows.
    if (limit) this.where = { [Op.and]: [this.where, { [fields[0] as string]: rows.map(([id]) => id) }] };
    return rows.map((cells) =>
      Object.fromEntries(primaryKey.map((name, at) => [name, fromStored(model, name, cells[at])])),
    );
  }

  async update(assignments: Values, _returning: readonly string[], only?: Sql): Promise<Updated | undefined> {
    const { table, options } = this;
    const row = updateRow(table, this.native, this.draft, assignments, options);
    if (Object.keys(row).length === 0) {
      if (!options.returning || table.dialect !== 'postgres') return undefined;
      const { field } = attributeOf(table, table.primaryKey[0] as string);
      row[field] = literal(table.generator.quoteIdentifier(field));
    }
    const where = only ? { [Op.and]: [literalOf(table, only, options)] } : this.where;
    const result = await this.send(row, where, clearingPairs(table, options));
    this.result = result;
    // With `plain: true` Sequelize gives one row, and no list.
    this.rows = typeof result === 'object' ? [result ?? []].flat() : undefined;
    return { count: this.rows?.length ?? Number(result) };
  }

  settle(saved: Values, index: number): void {
    settle(this.table, this.write.loaded[index] as Instance, saved, this.draft);
  }
}

/** The update of `change`. */
export class ChangeUpdate extends BulkUpdate {
  readonly record = this.write.record as Instance;
  readonly key = keyOfRecord(this.table, this.record);

  override async update(assignments: Values, returning: readonly string[]): Promise<Updated | undefined> {
    const { table, options } = this;
    const { model } = table;
    this.options = this.asking(returning);
    const updated = await super.update(assignments, returning);
    this.options = options;
    const row = this.rows?.[0] as Values | undefined;
    if (row) {
      const stored = (row.dataValues ?? row) as Values;
      return {
        count: 1,
        row: Object.fromEntries(returning.map((name) => [name, fromStored(model, name, stored[name])])),
      };
    }
    if (updated?.count || table.dialect !== 'mysql') return updated;

    // MySQL counts the rows that changed, and not those that matched.
    return this.transaction(
      async () => {
        const { length } = await this.find(true);
        // The row may have come to match since the first statement.
        if (length > 0 && updated) await super.update(assignments, returning);
        return { count: length };
      },
      () => false,
    );
  }

  override settle(saved: Values): void {
    const { record } = this;
    const { model, target } = this.table;
    const version = target._versionAttribute;
    // The row's own version would let a stale record pass the optimistic lock.
    const held = version && record.dataValues[version];
    model.edits.settle(record, version && held != null ? { ...saved, [version]: Number(held) + 1 } : saved);
  }

  protected override isSettled(): boolean {
    return true;
  }
}
