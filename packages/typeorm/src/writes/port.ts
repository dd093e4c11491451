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
import type { QueryRunner } from 'typeorm';
import type { Builder, Column } from '../model/internals.js';
import { columnOf, type EntityTable } from '../model/table.js';
import { needsUtc } from '../queries/map-column.js';
import { queryOn } from '../queries/query.js';
import { inTransaction } from './builder.js';

/** What every write on TypeORM needs. Its runner is the primary's. */
export class TypeOrmPort implements Port {
  /** Whether it is one statement of a `save`, which is whole only by TypeORM's own transaction. */
  protected isSave = false;

  constructor(
    readonly table: EntityTable,
    readonly runner: QueryRunner,
    readonly actor?: CapturedActor | undefined,
  ) {}

  query(statement: Sql): Promise<Values[]> {
    return queryOn(this.table, this.runner.manager)(statement);
  }

  async read(keys: readonly Values[], attributes: readonly string[]): Promise<Values[]> {
    const { table } = this;
    const columns = this.columns([...new Set([...table.primaryKey, ...attributes])]);
    const ids = keys.map((key) => {
      const id = {};
      for (const name of table.primaryKey) columnOf(table, name).setEntityValue(id, key[name]);
      return id;
    });
    const rows = await this.runner.manager
      .createQueryBuilder<Values>(table.metadata.target, 'row')
      .select(columns.map(({ propertyPath }) => `row.${propertyPath}`))
      .whereInIds(ids)
      .withDeleted()
      .cache(false)
      .callListeners(false)
      .setOption('create-pojo')
      .getMany();
    return rows.map((row) => valuesIn(columns, (column) => column.getEntityValue(row) ?? null));
  }

  transaction<Result>(work: () => Awaitable<Result>, hasWritten: () => boolean): Promise<Result> {
    const { runner, table } = this;
    const isShared = table.dialect === 'sqlite';
    const open = async (): Promise<Result> => {
      if (!runner.isTransactionActive) {
        return inTransaction(runner, true, work, {
          mustUndo: () => !isShared || hasWritten(),
          readsCommitted: readsCommitted(this),
        });
      }
      return this.isSave ? inTurn(runner, async () => work()) : inSavepoint(this, runner, work, hasWritten);
    };
    // On SQLite all code shares one connection, and so one transaction.
    return isShared ? inTurn(table.dataSource, open) : open();
  }

  protected columns(attributes: readonly string[]): Column[] {
    return attributes.flatMap((name) => this.table.metadata.findColumnWithPropertyPathStrict(name) ?? []);
  }

  /** The attributes in a row as the driver gave it. */
  protected hydrate(columns: readonly Column[], raw: Values): Values {
    const { driver } = this.table.dataSource;
    return valuesIn(columns, (column) => driver.prepareHydratedValue(raw[column.databaseName], column));
  }

  /**
   * Runs a builder with more columns in its RETURNING, where there is one, and gives their values. The
   * result's `raw` keeps only what it would have had.
   */
  protected async execute<Result extends { raw: unknown }>(
    builder: Builder & { execute(): Promise<Result> },
    attributes: readonly string[],
  ): Promise<[Result, Values[] | undefined]> {
    const { expressionMap } = builder;
    const { driver } = this.table.dataSource;
    const mode = expressionMap.queryType === 'insert' ? 'insert' : 'update';
    if (attributes.length === 0 || !driver.isReturningSqlSupported(mode))
      return [await builder.execute(), undefined];

    const columns = this.columns(attributes.filter((name) => !needsUtc(this.table, name)));
    const asked = expressionMap.returning ?? [];
    expressionMap.returning = Array.isArray(asked)
      ? [...new Set([...asked, ...columns.map(({ propertyPath }) => propertyPath)])]
      : [asked, ...columns.map(({ databaseName }) => driver.escape(databaseName))].join(', ');
    const result = await builder.execute();
    const raw: Values[] = Array.isArray(result.raw) ? result.raw : [];
    const rows = raw.map((row) => this.hydrate(columns, row));
    const isAsked = (column: Column): boolean =>
      Array.isArray(asked)
        ? asked.includes(column.propertyPath) || expressionMap.extraReturningColumns.includes(column)
        : asked.includes('*') || asked.split(/\W+/).includes(column.databaseName);
    for (const { databaseName } of columns.filter((column) => !isAsked(column))) {
      for (const row of raw) delete row[databaseName];
    }
    return [result, rows];
  }

  /** Takes the macro attributes out of one of TypeORM's generated maps, which `save` would parse as input. */
  protected takeGenerated(generated: Values, mode: 'insert' | 'update'): Values {
    const { driver } = this.table.dataSource;
    // Without RETURNING, TypeORM has selected the row, which maps it.
    const isRaw = driver.isReturningSqlSupported(mode);
    const taken: Values = {};
    for (const { attribute } of this.table.model.definition.tableColumns) {
      const value = generated[attribute];
      if (value === undefined) continue;
      taken[attribute] = isRaw ? driver.prepareHydratedValue(value, columnOf(this.table, attribute)) : value;
      delete generated[attribute];
    }
    return taken;
  }
}

function valuesIn(columns: readonly Column[], read: (column: Column) => unknown): Values {
  return Object.fromEntries(columns.map((column) => [column.propertyPath, read(column)]));
}
