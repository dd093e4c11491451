import { DefinitionError, UsageError } from '@x/core';
import { type Dialect, ownTableName, type Table } from '@x/core/adapter';
import type { Sequelize } from 'sequelize';
import { isDecorated } from './decorated.js';
import type { Attribute, Generator, ModelClass, Queries } from './internals.js';
import { modelFor } from './model-for.js';

/** A model with macros, after `init`. */
export interface ModelTable extends Table {
  readonly target: ModelClass;
  readonly sequelize: Sequelize;
  /** The query interface of the connection, which knows no macros. */
  readonly queries: Queries;
  readonly generator: Generator;
}

export function dialectOf(sequelize: Sequelize): Dialect {
  const name = sequelize.getDialect();
  if (name === 'postgres' || name === 'mysql' || name === 'sqlite') return name;
  if (name === 'mariadb') return 'mysql';
  throw new DefinitionError(`Macros work on PostgreSQL, MySQL, MariaDB and SQLite, and not on ${name}`);
}

export function tableOf(owner: object): ModelTable {
  const target = owner as ModelClass;
  const model = modelFor(target);
  const { sequelize } = target;
  if (!sequelize) {
    throw new UsageError(
      isDecorated(target)
        ? `Give ${model.name} to addModels(…) first; in repositoryMode, use its repository`
        : `Call ${model.name}.init(…) first`,
    );
  }
  const queries = sequelize.getQueryInterface() as unknown as Queries;
  return {
    model,
    dialect: dialectOf(sequelize),
    name: target.tableName,
    primaryKey: target.primaryKeyAttributes,
    target,
    sequelize,
    queries,
    generator: queries.queryGenerator,
  };
}

export function attributeOf({ target, model }: ModelTable, name: string): Attribute {
  const attribute = Object.hasOwn(target.rawAttributes, name) && target.rawAttributes[name];
  if (!attribute) throw new UsageError(`${model.name} has no column for "${name}"`);
  return attribute as Attribute;
}

/** Sequelize's name for the model's table, or for the join table or the log of an attribute. */
export function tableName(table: ModelTable, attribute?: string): unknown {
  const { target, generator } = table;
  if (!attribute) return target.getTableName();
  const { _schema, _schemaDelimiter } = target;
  return generator.addSchema({
    tableName: ownTableName(table, attribute),
    _schema,
    _schemaDelimiter,
  });
}
