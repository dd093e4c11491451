import { type Condition, UsageError, type Values } from '@x/core';
import { type BoundModel, conditionSql, firstAttribute } from '@x/core/adapter';
import { FindOperator } from 'typeorm';
import type { Builder } from '../model/internals.types.js';
import { dataSourceOf, type EntityTable, tables } from '../model/table.js';
import { render } from './query.js';

interface Scope {
  readonly model: BoundModel;
  readonly condition: Condition;
  /** The property of the `where` object that holds it. */
  readonly key: string;
}

const scopes = new WeakMap<object, Scope>();

/** A condition as a `where` object. Its SQL waits for the query, which knows the dialect and the alias. */
export function toWhere(condition: Condition, model: BoundModel): Values {
  const key = firstAttribute(condition) ?? model.definition.columns.keys().next().value;
  if (key === undefined) throw new UsageError(`A scope of ${model.name} must name an attribute`);
  const operator = new FindOperator('raw', [], true, true, () => {
    throw new UsageError(`A scope of ${model.name} cannot be copied; call it again for each use`);
  });
  scopes.set(operator, { model, condition, key });
  return { [key]: operator };
}

function tableAt(builder: Builder, alias: string): EntityTable | undefined {
  const { aliases, mainAlias } = builder.expressionMap;
  const found = alias && alias !== mainAlias?.name ? aliases.find(({ name }) => name === alias) : mainAlias;
  return found?.hasMetadata ? tables.get(found.metadata) : undefined;
}

/** The SQL of a scope that stands at `path`, such as `project.status`. Any other value gives `undefined`. */
export function scopeSql(builder: Builder, path: string, value: unknown): string | undefined {
  const scope = typeof value === 'object' && value ? scopes.get(value) : undefined;
  if (!scope) return undefined;
  const { model, condition, key } = scope;
  const { entityMetadatas, driver } = dataSourceOf(builder);
  const dot = path.lastIndexOf('.');
  const queried = tableAt(builder, path.slice(0, Math.max(dot, 0)));
  const candidates = entityMetadatas.flatMap((metadata) => tables.get(metadata) ?? []);
  // Entities that share macros share scopes, but each has its own column names and join tables.
  const table =
    (queried?.model.definition === model.definition ? queried : undefined) ??
    candidates.find((each) => each.model === model) ??
    candidates.find((each) => each.model.definition === model.definition);
  if (!table) throw new UsageError(`${model.name} is not among the entities of this DataSource`);
  if (path.slice(dot + 1) !== key) {
    throw new UsageError(`A scope of ${model.name} is a whole condition; combine it with allOf(…)`);
  }
  const alias = dot < 0 ? undefined : driver.escape(path.slice(0, dot));
  return render(table, conditionSql(table, condition), (each) => builder.createParameter(each), alias);
}
