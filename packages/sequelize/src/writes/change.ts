import { UsageError, type Values } from '@x/core';
import {
  type Action,
  actOnRecord,
  type CapturedActor,
  type ChangePort,
  captureActor,
  changeRecord,
  type Draft,
  hasActorSetting,
  keyOf,
  withAction,
} from '@x/core/adapter';
import { Model, Op } from 'sequelize';
import { classOf, type Instance, type Options } from '../model/internals.js';
import { type ModelTable, tableOf } from '../model/table.js';
import { ValidationError } from '../model/validation-error.js';
import { toWhere } from '../queries/conditions.js';
import { connectionOptions } from '../queries/query.js';
import { BulkWrite } from './bulk-write.js';
import { SequelizePort } from './port.js';
import { keyOfRecord } from './rows.js';

/** The options that `change` and the actions take beside their own. */
export const queryOptions: readonly string[] = [
  'transaction',
  'logging',
  'benchmark',
  'paranoid',
  'searchPath',
];

function carried(macroActor: CapturedActor | undefined): Options {
  return macroActor ? { macroActor } : {};
}

function notSent({ name }: Action, cause?: unknown): Error {
  return new UsageError(
    `${name}: the model's hooks left no single UPDATE to send; turn individualHooks off for it`,
    { cause },
  );
}

class Change extends SequelizePort implements ChangePort {
  readonly key: Values;
  readonly #rows: Options;

  constructor(
    table: ModelTable,
    options: Options,
    private readonly record: Instance,
    private readonly action?: Action,
  ) {
    super(table, options);
    const { when, paranoid = true } = options;
    // It throws for a record that is not saved. The key itself must be read past the model's getters.
    keyOf(table, record);
    const key = keyOfRecord(table, record);
    this.key = key;
    const more = [action && toWhere(action.condition, table.model), when].filter(Boolean);
    this.#rows = { where: more.length > 0 ? { [Op.and]: [key, ...more] } : key, paranoid };
  }

  isWritable(name: string): boolean {
    return Object.hasOwn(this.table.target.rawAttributes, name);
  }

  find(): Promise<Values[]> {
    return this.select(this.#rows, this.table.primaryKey);
  }

  async write(draft: Draft): Promise<number> {
    const write = new BulkWrite(this.table, this.record, this.action);
    write.named = draft.named;
    const options = {
      ...connectionOptions(this.options),
      ...this.#rows,
      ...carried(this.actor),
      macroWrite: write,
    };
    const [count] = await this.table.target.update(await write.show(draft, {}), options as never);
    if (write.isSent) return count;
    // Sequelize sends nothing if its hooks leave no value, or find that the row has them all.
    const { model, primaryKey, target } = this.table;
    const names = Object.keys(draft.values).filter((name) => Object.hasOwn(target.tableAttributes, name));
    const [row] = await this.select(this.#rows, [...new Set([...primaryKey, ...names])]);
    if (row && this.action) throw notSent(this.action);
    if (row) model.edits.settle(this.record, row);
    return row ? 1 : 0;
  }
}

/** Throws unless a record is one of this table. */
export function checkOwner(
  { generator, model, sequelize, target }: ModelTable,
  record: Instance,
  call: string,
): void {
  const other = record instanceof Model && classOf(record);
  const nameOf = (each: typeof target): string => generator.quoteTable(each.getTableName());
  if (other && other.sequelize === sequelize && nameOf(other) === nameOf(target)) return;
  throw new UsageError(
    other
      ? `${call} was given a record of another table, ${nameOf(other)}; use the model that it came from`
      : `${call} needs an instance of ${model.name}; for a plain row, use ${model.name}.update`,
  );
}

/** `Model.change`, or an action on a record. It passes through `Model.update`, and so through the model's validators and bulk hooks. */
export async function change(
  scoped: ModelTable,
  record: Instance,
  changes: object,
  options: Options,
  action?: Action,
): Promise<boolean> {
  const table = tableOf(scoped.target.unscoped());
  checkOwner(table, record, action?.name ?? `${table.model.name}.change`);
  const port = new Change(
    table,
    { ...options, ...carried(hasActorSetting() ? (action?.actor ?? captureActor()) : undefined) },
    record,
    action,
  );
  return action
    ? actOnRecord(port, record, action, changes)
    : changeRecord(port, record, changes, options as { when?: unknown }, queryOptions);
}

/** An action on all rows in the model's scope that it may change. It gives their count. */
export async function changeAll(table: ModelTable, options: Options, action: Action): Promise<number> {
  const { model, target } = table;
  const { where, include = [] } = Reflect.get(target, '_scope') ?? {};
  if ([include].flat().some((each: Options) => each.required ?? each.where)) {
    throw new UsageError(
      `${action.name} cannot follow a scope that filters by an include; use unscoped(), and give \`when\``,
    );
  }
  const { when, paranoid = true } = options;
  // Sequelize would let these replace the scope's own `Op.and`.
  const rows = {
    where: { [Op.and]: [where, toWhere(action.condition, model), when].filter(Boolean) },
    paranoid,
  };
  const write = new BulkWrite(table, undefined, action);
  const shared = { ...connectionOptions(options), ...rows };
  const values = await write.show(withAction(action), {});
  const [count] = await target
    .update(values, { ...shared, macroWrite: write } as never)
    .catch((error: unknown) => {
      // Where hooks give the rows different values, Sequelize saves each by itself, and a lock refuses that.
      const isSplit = !write.isSent && write.loaded.length > 1 && error instanceof ValidationError;
      throw isSplit ? notSent(action, error) : error;
    });
  if (!write.isSent && count > 0) throw notSent(action);
  return count;
}
