import type { Values } from '@x/core';
import { type Draft, Sql } from '@x/core/adapter';
import { literal } from 'sequelize';
import type { Instance, Options } from '../model/internals.js';
import { attributeOf, type ModelTable } from '../model/table.js';
import { forAttribute, render } from '../queries/query.js';

/** The write of some attributes of a record, or of all of them. */
export function recordDraft(
  { model, target }: ModelTable,
  record: Instance,
  fields?: readonly string[],
): Draft {
  return model.edits.draft(record, fields ?? Object.keys(target.rawAttributes));
}

/** A record's primary key, by attribute. */
export function keyOfRecord({ model, primaryKey }: ModelTable, record: Instance): Values {
  return Object.fromEntries(primaryKey.map((name) => [name, model.host.read(record, name)]));
}

/** Sequelize's values by column, with what write rules made of the model's own attributes. */
function withRuled({ model, target }: ModelTable, native: Values, { ruled = [], values }: Draft): Values {
  const row = { ...native };
  for (const name of ruled) {
    const field = Object.hasOwn(target.tableAttributes, name) && target.rawAttributes[name]?.field;
    if (!field || model.accepts(name)) continue;
    if (values[name] === undefined) delete row[field];
    else row[field] = values[name];
  }
  return row;
}

/** Sequelize's values for an INSERT, by column, with those of the macro columns replaced by resolved ones. */
export function insertRow(table: ModelTable, native: Values, draft: Draft): Values {
  const row = withRuled(table, native, draft);
  for (const column of table.model.definition.tableColumns) {
    const attribute = attributeOf(table, column.attribute);
    const value = draft.values[column.attribute];
    if (value === undefined) delete row[attribute.field];
    else row[attribute.field] = forAttribute(table.model, attribute, table.model.encode(column, value));
  }
  return row;
}

/** SQL for a statement with parameters, where Sequelize takes `$` for one even inside quotes. */
export function besideParameters(text: string): string {
  return text.replace(/\B\$/g, '$$$$');
}

export function literalOf(table: ModelTable, sql: Sql, { searchPath }: Options): unknown {
  const text = render(table, sql);
  const hasSearchPath =
    searchPath || Reflect.get(table.sequelize, 'options').dialectOptions?.prependSearchPath;
  return literal(hasSearchPath && table.dialect !== 'sqlite' ? text : besideParameters(text));
}

/** Sequelize's values for an UPDATE, by column, in the order of `assignments` and with their macro columns. */
export function updateRow(
  table: ModelTable,
  native: Values,
  draft: Draft,
  assignments: Values,
  options: Options,
): Values {
  const { model, target } = table;
  const own = withRuled(table, native, draft);
  const row: Values = {};
  for (const [name, value] of Object.entries(assignments)) {
    const column = model.definition.columns.get(name);
    const attribute = target.rawAttributes[name];
    if (!attribute) continue;
    if (value instanceof Sql) row[attribute.field] = literalOf(table, value, options);
    else if (column) row[attribute.field] = forAttribute(model, attribute, model.encode(column, value));
    else if (attribute.field in own) row[attribute.field] = own[attribute.field];
  }
  for (const field in own) {
    if (!model.definition.columns.has(target.fieldRawAttributesMap[field]?.fieldName ?? ''))
      row[field] = own[field];
  }
  return row;
}

/** Options with which `omitNull` clears a follower and its leader together, and an actor. It would keep the old values. */
export function clearingPairs(table: ModelTable, options: Options): Options {
  if (!(options.omitNull ?? Reflect.get(table.sequelize, 'options').omitNull)) return options;
  const { followers, actorColumns } = table.model.definition;
  const names = [...followers, ...followers.map(({ follows }) => follows), ...actorColumns];
  const allowNull = names.map(({ attribute }) => attributeOf(table, attribute).field);
  return { ...options, allowNull: allowNull.concat((options.allowNull ?? []) as string[]) };
}

/** Puts written values on a record. Sequelize clears its own change flags later, after the hooks. */
export function settle({ model }: ModelTable, record: Instance, saved: Values, { ruled = [] }: Draft): void {
  const settled: Values = {};
  const changed: [attribute: string, previous: unknown][] = [];
  for (const attribute of [...model.definition.columns.keys(), ...ruled]) {
    if (!(attribute in saved)) continue;
    settled[attribute] = saved[attribute];
    if (record._changed.has(attribute)) changed.push([attribute, record._previousDataValues[attribute]]);
  }
  model.edits.settle(record, settled);
  for (const [attribute, previous] of changed) {
    record._changed.add(attribute);
    record._previousDataValues[attribute] = previous;
  }
}
