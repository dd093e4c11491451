import type { Values } from '@x/core';
import { type Draft, Sql, updateAssignments } from '@x/core/adapter';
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

/** Sequelize's values for an INSERT, by column, with those of the macro columns replaced by resolved ones. */
export function insertRow(table: ModelTable, record: Instance, native: Values, values: Values): Values {
  const row = Object.assign({ ...native }, ruleChanges(table, record, values));
  for (const column of table.model.definition.tableColumns) {
    const attribute = attributeOf(table, column.attribute);
    const value = values[column.attribute];
    if (value !== undefined)
      row[attribute.field] = forAttribute(attribute, table.model.encode(column, value));
  }
  return row;
}

/** Sequelize's values for an UPDATE, by column, with those of the macro columns last and in their order. */
export function updateRow(table: ModelTable, native: Values, values: Values, options: Options): Values {
  const { model, sequelize, dialect } = table;
  const assignments = updateAssignments(table, values);
  const hasSearchPath =
    options.searchPath || Reflect.get(sequelize, 'options').dialectOptions?.prependSearchPath;
  const row = { ...native };
  for (const column of model.definition.tableColumns) {
    const attribute = attributeOf(table, column.attribute);
    const value = assignments[column.attribute];
    delete row[attribute.field];
    if (value instanceof Sql) {
      const text = render(table, value);
      // In a statement with parameters, Sequelize takes `$` for one even inside quotes.
      row[attribute.field] = literal(
        hasSearchPath && dialect !== 'sqlite' ? text : text.replace(/\B\$/g, '$$$$'),
      );
    } else if (value !== undefined) {
      row[attribute.field] = forAttribute(attribute, model.encode(column, value));
    }
  }
  return row;
}

/** Puts written macro values on a record. Sequelize clears its own change flags later, after the hooks. */
export function settle({ model }: ModelTable, record: Instance, values: Values): void {
  for (const attribute of model.definition.columns.keys()) {
    if (!(attribute in values)) continue;
    const wasChanged = record._changed.has(attribute);
    const previous = record._previousDataValues[attribute];
    model.edits.settle(record, { [attribute]: values[attribute] });
    if (!wasChanged) continue;
    record._changed.add(attribute);
    record._previousDataValues[attribute] = previous;
  }
}

/** Puts on a record what write rules set in the model's own attributes, and gives those values by column. */
export function ruleChanges({ model, target }: ModelTable, record: Instance, values: Values): Values {
  const row: Values = {};
  for (const name in values) {
    const attribute = target.rawAttributes[name];
    if (!attribute || model.accepts(name) || values[name] === record.dataValues[name]) continue;
    record.dataValues[name] = values[name];
    row[attribute.field] = values[name];
  }
  return row;
}
