import type { Values } from '@x/core';
import {
  type Awaitable,
  type CapturedActor,
  inSavepoint,
  inTurn,
  type Port,
  readsCommitted,
  type Sql,
} from '@x/core/adapter';
import { Op, Transaction } from 'sequelize';
import type { Instance, Options } from '../model/internals.js';
import { fromStored } from '../model/model-for.js';
import { attributeOf, type ModelTable } from '../model/table.js';
import { connectionOptions, queryOn, transactionOf } from '../queries/query.js';
import { actorIn } from './actors.js';

/** What every write on Sequelize needs. */
export class SequelizePort implements Port {
  readonly actor: CapturedActor | undefined;
  #open: Transaction | undefined;

  constructor(
    readonly table: ModelTable,
    protected options: Options,
  ) {
    this.actor = actorIn(options);
  }

  query(statement: Sql): Promise<Values[]> {
    return queryOn(this.table, this.options)(statement);
  }

  async read(keys: readonly Values[], attributes: readonly string[]): Promise<Values[]> {
    const isNeeded = attributes.some((name) => this.isSettled(name) && !(name in (keys[0] ?? {})));
    return isNeeded ? this.select({ where: { [Op.or]: keys }, paranoid: false }, attributes) : [];
  }

  async transaction<Result>(work: () => Awaitable<Result>, hasWritten: () => boolean): Promise<Result> {
    const { options, table } = this;
    const present = transactionOf(table, options);
    if (present && present === this.#open) return work();
    const inside = (transaction: Transaction): Awaitable<Result> => {
      this.#open = transaction;
      this.options = { ...options, transaction };
      return work();
    };
    const isolation = readsCommitted(this) && { isolationLevel: Transaction.ISOLATION_LEVELS.READ_COMMITTED };
    const open = (): Promise<Result> =>
      table.sequelize.transaction({ ...connectionOptions(options), ...isolation }, async (transaction) =>
        inside(transaction),
      );
    try {
      if (present) return await inSavepoint(this, present, () => inside(present), hasWritten);
      // SQLite has one writer at a time, and in memory one connection.
      return await (table.dialect === 'sqlite' ? inTurn(table.sequelize, open) : open());
    } finally {
      this.options = options;
    }
  }

  /** Whether the record gets this attribute's value from the row. Sequelize looks after the model's own. */
  protected isSettled(name: string): boolean {
    return this.table.model.accepts(name);
  }

  protected async select(find: Options, attributes: readonly string[]): Promise<Values[]> {
    const { target, model } = this.table;
    const rows: Instance[] = await target.unscoped().findAll({
      ...connectionOptions(this.options),
      ...find,
      attributes: [...attributes],
      hooks: false,
      raw: false,
      rejectOnEmpty: false,
      useMaster: true,
    } as object);
    return rows.map((row) =>
      Object.fromEntries(attributes.map((name) => [name, model.host.read(row, name)])),
    );
  }

  /** The write's options, with these attributes in its RETURNING where there is one. */
  protected asking(attributes: readonly string[]): Options {
    const { options, table } = this;
    if (attributes.length === 0 || table.dialect !== 'postgres' || options.returning === true) return options;
    const fields = attributes.map((name) => attributeOf(table, name).field);
    return { ...options, returning: [...new Set([...((options.returning || []) as string[]), ...fields])] };
  }

  /** The key and the macro attributes that a statement with these options gave back. */
  protected returned({ returning }: Options, read: (attribute: string, field: string) => unknown): Values {
    const { table } = this;
    const { model, primaryKey, dialect } = table;
    const row: Values = {};
    if (dialect !== 'postgres' || !returning) return row;
    for (const name of [...primaryKey, ...model.definition.tableColumns.map(({ attribute }) => attribute)]) {
      const { field } = attributeOf(table, name);
      const isListed = returning === true || (returning as string[]).includes(field);
      if (isListed) row[name] = fromStored(model, name, read(name, field));
    }
    return row;
  }
}
