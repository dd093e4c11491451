import { UsageError, type Values } from '@x/core';
import { type ChangePort, changeRecord, type Draft, keyOf } from '@x/core/adapter';
import { Model, Op } from 'sequelize';
import { classOf, type Instance, type Options } from '../model/internals.js';
import { type ModelTable, tableOf } from '../model/table.js';
import { connectionOptions } from '../queries/query.js';
import { BulkWrite } from './bulk-write.js';
import { SequelizePort } from './port.js';
import { keyOfRecord } from './rows.js';

class Change extends SequelizePort implements ChangePort {
  readonly key: Values;
  readonly #rows: Options;

  constructor(
    table: ModelTable,
    options: Options,
    private readonly record: Instance,
  ) {
    super(table, options);
    const { when, paranoid = true } = options;
    // It throws for a record that is not saved. The key itself must be read past the model's getters.
    keyOf(table, record);
    const key = keyOfRecord(table, record);
    this.key = key;
    this.#rows = { where: when ? { [Op.and]: [key, when] } : key, paranoid };
  }

  isWritable(name: string): boolean {
    return Object.hasOwn(this.table.target.rawAttributes, name);
  }

  find(): Promise<Values[]> {
    return this.select(this.#rows, this.table.primaryKey);
  }

  async write(draft: Draft): Promise<number> {
    const write = new BulkWrite(this.table, this.record);
    const options = { ...connectionOptions(this.options), ...this.#rows, macroWrite: write };
    const [count] = await this.table.target.update(await write.show(draft, {}), options as never);
    if (write.isSent) return count;
    // Sequelize sends nothing if its hooks leave no value, or find that the row has them all.
    const { model, primaryKey, target } = this.table;
    const names = Object.keys(draft.values).filter((name) => Object.hasOwn(target.tableAttributes, name));
    const [row] = await this.select(this.#rows, [...new Set([...primaryKey, ...names])]);
    if (row) model.edits.settle(this.record, row);
    return row ? 1 : 0;
  }
}

function checkOwner({ generator, model, sequelize, target }: ModelTable, record: Instance): void {
  const other = record instanceof Model && classOf(record);
  const nameOf = (each: typeof target): string => generator.quoteTable(each.getTableName());
  if (other && other.sequelize === sequelize && nameOf(other) === nameOf(target)) return;
  throw new UsageError(
    other
      ? `${model.name}.change was given a record of another table, ${nameOf(other)}; use the change of the model that it came from`
      : `${model.name}.change needs an instance of ${model.name}; for a plain row, use ${model.name}.update`,
  );
}

/** `Model.change`. It passes through `Model.update`, and so through the model's validators and bulk hooks. */
export async function change(
  scoped: ModelTable,
  record: Instance,
  changes: object,
  options: Options,
): Promise<boolean> {
  const table = tableOf(scoped.target.unscoped());
  checkOwner(table, record);
  const known = ['transaction', 'logging', 'benchmark', 'paranoid', 'searchPath'];
  return changeRecord(
    new Change(table, options, record),
    record,
    changes,
    options as { when?: unknown },
    known,
  );
}
