import type { Values } from '@x/core';
import { change as changeRecord } from '@x/core/adapter';
import { Brackets, type EntityManager, type ObjectLiteral, type WhereExpressionBuilder } from 'typeorm';
import type { EntityTable } from '../model/table.js';
import type { ChangeOptions } from '../with-macros.types.js';
import { onRollback } from './macro-subscriber.js';
import { readRow, resolved } from './update.js';

/** `Model.change`, on the manager of the caller's repository and so in its transaction. */
export function change(
  table: EntityTable,
  manager: EntityManager,
  record: object,
  changes: object,
  options: ChangeOptions<ObjectLiteral>,
): Promise<boolean> {
  const { metadata, model } = table;
  const { when } = options;
  function narrow<Each extends WhereExpressionBuilder>(builder: Each, key: Values): Each {
    builder.where(key);
    return when ? builder.andWhere(new Brackets((inner) => inner.where(when))) : builder;
  }

  return changeRecord(table, record, changes, options, {
    hasAttribute: (name) =>
      metadata.findColumnsWithPropertyPath(name).length > 0 || metadata.hasEmbeddedWithPropertyPath(name),
    matches: (key) =>
      narrow(manager.createQueryBuilder(metadata.target, 'row'), key).withDeleted().getExists(),
    async update(key, values) {
      resolved.add(values);
      const builder = narrow(
        manager
          .createQueryBuilder()
          .update<Values>(metadata.target)
          .set(values as object),
        key,
      );
      const { affected } = await builder.execute();
      if (!affected) return false;
      onRollback(manager.queryRunner, () => model.edits.snapshot(record));
      for (const { propertyName } of metadata.embeddeds) {
        if (!values[propertyName]) continue;
        // Only the given columns of an embedded object were written, so the record keeps the others.
        manager.merge(metadata.target, record, { [propertyName]: values[propertyName] });
        values[propertyName] = Reflect.get(record, propertyName);
      }
      // TypeORM moves these with each update.
      const automatic = [metadata.versionColumn, metadata.updateDateColumn].flatMap(
        (each) => each?.propertyPath ?? [],
      );
      const row = automatic.length > 0 ? await readRow(table, manager, key, automatic) : undefined;
      if (row) manager.merge(metadata.target, record, row);
      return true;
    },
    read: (key, attributes) => readRow(table, manager, key, attributes),
  });
}
