import type { Values } from '@x/core';
import type { Model, ModelAttributeColumnOptions, ModelStatic, Transaction } from 'sequelize';

// Sequelize's types leave out its inner parts. These are the ones that this adapter relies on.

export type Attribute = ModelAttributeColumnOptions & { field: string; fieldName: string };

/** What a find asks of one model. */
export interface Selected {
  readonly attributes?: readonly unknown[];
  readonly include?: readonly Include[];
}

export interface Include extends Selected {
  readonly as: string;
  readonly macroAsked?: { readonly attributes: readonly unknown[] | undefined };
  readonly separate?: boolean;
  readonly originalAttributes?: readonly unknown[];
  readonly model: ModelClass;
}

export interface Instance extends Model {
  readonly dataValues: Values;
  readonly _previousDataValues: Values;
  readonly _changed: Set<string>;
  readonly _options: { readonly attributes?: readonly string[]; readonly includeNames?: readonly string[] };
}

export interface Options {
  transaction?: Transaction | null | undefined;
  fields?: string[] | undefined;
  [name: string]: unknown;
}

export interface Generator {
  quoteIdentifier(name: string): string;
  quoteTable(table: unknown): string;
  addSchema(table: { tableName: string; _schema: unknown; _schemaDelimiter: unknown }): unknown;
  escape(value: unknown, field?: Attribute): string;
  format(value: unknown, field: Attribute | undefined, options: object, bind: unknown): string;
  whereQuery(where: unknown, options: object): string;
  _prefixKey(key: string, prefix: unknown): string;
  insertQuery(...args: unknown[]): { query: string };
  bulkInsertQuery(...args: unknown[]): string;
}

export interface Queries {
  readonly queryGenerator: Generator;
  insert(record: Instance, table: unknown, values: Values, options: Options): Promise<[unknown, number]>;
  addIndex(table: unknown, ...rest: unknown[]): Promise<unknown>;
  update(
    record: Instance,
    table: unknown,
    values: Values,
    where: Values,
    options: Options,
  ): Promise<[unknown, number]>;
  upsert(
    table: unknown,
    inserted: Values,
    updated: Values,
    where: Values,
    options: Options,
  ): Promise<unknown>;
  bulkInsert(table: unknown, rows: Values[], options: Options, attributes: unknown): Promise<unknown>;
  bulkUpdate(
    table: unknown,
    values: Values,
    where: unknown,
    options: Options,
    attributes: unknown,
  ): Promise<unknown>;
  bulkDelete(table: unknown, where: unknown, options: Options, model: unknown): Promise<unknown>;
  increment(model: unknown, table: unknown, where: unknown, ...rest: unknown[]): Promise<unknown>;
  decrement(model: unknown, table: unknown, where: unknown, ...rest: unknown[]): Promise<unknown>;
}

export type ModelClass = ModelStatic<Instance> & {
  readonly rawAttributes: Record<string, Attribute>;
  readonly fieldRawAttributesMap: Record<string, Attribute>;
  readonly tableAttributes: Record<string, Attribute>;
  readonly _readOnlyAttributes: ReadonlySet<string>;
  readonly _schema?: string | null;
  readonly _schemaDelimiter?: string;
  readonly _versionAttribute?: string;
  runHooks(hook: string, ...args: unknown[]): Promise<void>;
};

export function classOf(record: Model): ModelClass {
  return record.constructor as ModelClass;
}
