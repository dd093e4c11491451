import { type Condition, UsageError, type Values } from '@x/core';
import { type BoundModel, checkScopeOwner, conditionSql, firstAttribute } from '@x/core/adapter';
import { FindOperator, type ValueTransformer } from 'typeorm';
import { columnOf, type EntityTable } from '../model/table.js';
import { mappedBy } from './map-column.js';
import { quoted, render } from './query.js';

let count = 0;

/** The quoted alias in what TypeORM gives as a column's path. An UPDATE or a DELETE has none. */
function aliasIn(table: EntityTable, attribute: string, path: string): string | undefined {
  const { query } = columnOf(table, attribute);
  // For a set in a join table it is the query that loads the set, in brackets.
  const [before = '', after = ''] = query && path.startsWith('(') ? `(${query('"\0')})`.split('"\0') : [];
  const alias = before
    ? path.slice(before.length, path.indexOf(after, before.length))
    : path.slice(0, -attribute.length - 1);
  return alias ? quoted(table, alias) : undefined;
}

/** A scope. TypeORM hands it the transformer of the column that it stands under, and that tells the table. */
class Scope extends FindOperator<unknown> {
  readonly #model: BoundModel;
  /** It is public so that a test's deep comparison tells scopes apart. */
  readonly condition: Condition;
  readonly #key: string;
  #bound: { readonly table: EntityTable; readonly names: string[]; readonly values: Values } | undefined;

  constructor(model: BoundModel, condition: Condition, key: string) {
    super('raw', [], true, true);
    this.#model = model;
    this.condition = condition;
    this.#key = key;
  }

  override transformValue(transformer: ValueTransformer | ValueTransformer[]): void {
    const { table, column } = mappedBy.get(transformer) ?? {};
    checkScopeOwner(this.condition, this.#model, table?.model);
    if (!table || column?.attribute !== this.#key) {
      throw new UsageError(`A scope of ${this.#model.name} is a whole condition; combine it with allOf(…)`);
    }
    const values: Values = {};
    render(table, conditionSql(table, this.condition), (value) => {
      values[`macro_scope_${++count}`] = value;
      return '';
    });
    this.#bound = { table, names: Object.keys(values), values };
    // The SQL is asked for at once. A later use on a column with no transformer must not find this table.
    queueMicrotask(() => {
      this.#bound = undefined;
    });
  }

  override get objectLiteralParameters(): Values {
    return this.#bound?.values ?? {};
  }

  override get getSql(): (path: string) => string {
    return (path) => {
      if (!this.#bound) checkScopeOwner(this.condition, this.#model, undefined);
      const { table, names } = this.#bound as { table: EntityTable; names: string[] };
      let next = 0;
      const alias = aliasIn(table, this.#key, path);
      return render(table, conditionSql(table, this.condition), () => `:${names[next++]}`, alias);
    };
  }
}

/** A condition as a `where` object. Its SQL waits for the query, which knows the dialect and the alias. */
export function toWhere(condition: Condition, model: BoundModel): Values {
  const key = firstAttribute(condition) ?? model.definition.columns.keys().next().value;
  if (key === undefined) throw new UsageError(`A scope of ${model.name} must name an attribute`);
  return { [key]: new Scope(model, condition, key) };
}
