import type { Values } from '@x/core';
import { change as changeRecord } from '@x/core/adapter';
import { literal, Op } from 'sequelize';
import type { Instance, Options } from '../model/internals.js';
import { attributeOf, type ModelTable, tableOf } from '../model/table.js';
import { connectionOptions, readRow } from '../queries/query.js';
import { BulkWrite, writeRows } from './bulk-update.js';

/** `Model.change`. It passes through `Model.update`, and so through the model's validators and bulk hooks. */
export async function change(
  scoped: ModelTable,
  record: Instance,
  changes: object,
  given: Options,
): Promise<boolean> {
  const table = tableOf(scoped.target.unscoped());
  const { generator, model, target } = table;
  const version = target._versionAttribute;
  const options = (key: Values): Options => ({
    ...connectionOptions(given),
    where: given.when ? { [Op.and]: [key, given.when] } : key,
    paranoid: false,
  });
  let written: Values = {};

  const matched = await changeRecord(
    table,
    record,
    changes,
    given as { when?: unknown },
    {
      hasAttribute: (name) => Object.hasOwn(target.rawAttributes, name),
      matches: async (key) => (await target.count(options(key) as object)) > 0,
      async update(key, values) {
        if (version)
          values[version] = literal(`${generator.quoteIdentifier(attributeOf(table, version).field)} + 1`);
        const write = new BulkWrite(values, true);
        const [count] = await writeRows(table, write, options(key), (stored, each) =>
          target.update(stored, each as never),
        );
        written = write.written;
        return Number(count) > 0;
      },
      read: (key, attributes) => readRow(table, key, attributes, given),
    },
    ['transaction', 'logging', 'benchmark'],
  );
  // Setters, hooks and `updatedAt` have had their say on the model's own columns.
  for (const [field, value] of matched ? Object.entries(written) : []) {
    const name = target.fieldRawAttributesMap[field]?.fieldName;
    if (name && !model.accepts(name) && !model.host.isExpression(value))
      model.host.store(record, name, value, false);
  }
  return matched;
}
