import { isForm } from '../adapter/forms/read-fields.js';
import { reviveTimes } from '../adapter/forms/revive-times.js';
import { BaseModel } from '../adapter/model/base-model.js';
import { define } from '../adapter/model/definition.js';
import { installPlainStatics } from '../adapter/model/install.js';
import type { Macros } from '../adapter/model/model.types.js';
import { rowHost, rowRecords } from '../adapter/records/row-records.js';
import { checkOptions } from '../check-options.js';
import { UsageError } from '../errors.js';
import type { MacroColumn, Values } from '../macro.js';
import { quote } from '../refuse.js';
import type { PlainModel, PlainOptions } from './with-macros.types.js';

/** A record's fields are in its JSON. Its own properties may be an ORM's internals, with what it hides. */
function fieldsOf(row: Values): Values {
  return typeof row?.toJSON === 'function' ? row.toJSON() : row;
}

/** Whether a number can only be a stored value. An enum keeps one that it does not know, so that may be in JSON. */
function isStored(column: MacroColumn, value: number): boolean {
  const { type, keys } = column;
  if (column.through || column.array || column.bits !== undefined) return true;
  return type === 'instant' || type === 'boolean' || !!keys?.includes(column.decode?.(value) as string);
}

/**
 * A model with no ORM, as for a browser: the members, labels, enums and schemas of a list of macros.
 *
 * @example
 * const Project = withMacros(projectMacros, { name: 'Project' });
 * Project.wrap(await response.json()).statusLabel;
 */
export function withMacros<const List extends Macros>(macros: List, options?: PlainOptions): PlainModel<List>;
export function withMacros(macros: Macros, options: PlainOptions = {}): unknown {
  checkOptions('withMacros', options, ['name']);
  const definition = define(macros, { model: (name) => ['wrap', 'build', 'issues'].includes(name) });
  const model: BaseModel = new BaseModel(definition, {
    name: options.name ?? 'Model',
    declared: new Map(),
    ...rowHost(
      () => model,
      () => ['id'],
    ),
    isExpression: () => false,
  });
  const records = rowRecords(model, {
    nested: (name, value) => (Array.isArray(value) && model.column(name) ? Object.freeze([...value]) : value),
  });
  const plain = {
    wrap(given: Values): Values {
      const row = fieldsOf(given);
      if (row != null && !isForm(row)) {
        throw new UsageError(`${model.name}.wrap takes one row, and not ${quote(row)}`);
      }
      for (const [attribute, column] of definition.columns) {
        const value = row?.[attribute];
        if (typeof value === 'number' && isStored(column, value)) {
          throw new UsageError(
            `${model.name}.${attribute}: ${value} is a stored value; wrap takes a record's JSON`,
          );
        }
      }
      return records.wrap(
        row &&
          reviveTimes(model, row, (attribute, text) => {
            throw new UsageError(
              `${model.name}.${attribute}: ${quote(text)} is no time as JSON writes it; assign typed text instead`,
            );
          }),
      );
    },
    build(values: Values): Values {
      const record = records.build(fieldsOf(values));
      for (const { attribute, nullable, decode } of definition.columns.values()) {
        if (nullable && record[attribute] === undefined)
          model.host.store(record, attribute, decode?.(null) ?? null, false);
      }
      return record;
    },
    issues: (record: object) => model.edits.issues(record),
  };
  installPlainStatics(plain, definition, () => model);
  return plain;
}
