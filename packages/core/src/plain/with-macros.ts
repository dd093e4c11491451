import { BaseModel } from '../adapter/model/base-model.js';
import { define } from '../adapter/model/definition.js';
import { installPlainStatics } from '../adapter/model/install.js';
import type { Macros } from '../adapter/model/model.types.js';
import { rowHost, rowRecords } from '../adapter/records/row-records.js';
import { checkOptions } from '../check-options.js';
import { UsageError } from '../errors.js';
import type { Values } from '../macro.js';
import { quote } from '../refuse.js';
import type { PlainModel, PlainOptions } from './with-macros.types.js';

const instantText = /^([+-]\d\d)?\d{4}-\d\d-\d\dT\d\d:\d\d(:\d\d(\.\d+)?)?(Z|[+-]\d\d:\d\d)$/;

/** Makes the times in a record's JSON `Date`s again, and its lists frozen. */
function revive({ definition, name }: BaseModel, record: Values): void {
  for (const { attribute, type } of definition.columns.values()) {
    const value = record[attribute];
    if (Array.isArray(value)) record[attribute] = Object.freeze([...value]);
    if (type !== 'instant' || typeof value !== 'string') continue;
    // Text with no offset would be read in the zone of whoever runs this.
    if (!instantText.test(value) || Number.isNaN(Date.parse(value))) {
      throw new UsageError(
        `${name}.${attribute}: ${quote(value)} is no time as JSON writes it; assign typed text instead`,
      );
    }
    record[attribute] = new Date(value);
  }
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
  const records = rowRecords(model);
  const plain = {
    wrap(row: Values): Values {
      if (row != null && (typeof row !== 'object' || Array.isArray(row))) {
        throw new UsageError(`${model.name}.wrap takes one row, and not ${quote(row)}`);
      }
      return records.wrap(row, (record) => revive(model, record));
    },
    build(values?: Values): Values {
      const record = records.build(values);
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
