import { joinTableNames, soleKey } from '@x/core/adapter';
import type { Model, ModelStatic, SyncOptions } from 'sequelize';
import { syncWithChecks } from './checks.js';
import { typeOf } from './columns.js';
import { attributeOf, type ModelTable } from './table.js';

const modelsByOwner = new WeakMap<object, ModelStatic<Model>[]>();

/** Defines a model for each join table, so that `sync` and `drop` know them. */
export function defineJoinModels(table: ModelTable): void {
  const { model, sequelize, target } = table;
  const joinModels = model.definition.joinedColumns.map((column, index) => {
    const { table: tableName, ownerColumn, valueColumn } = joinTableNames(column, table.name);
    const key = attributeOf(table, soleKey(table.primaryKey, model.name));
    const references = { model: target, key: key.field };
    const joinModel = sequelize.define(
      `${model.name}_${column.attribute}`,
      {
        ownerId: { field: ownerColumn, type: key.type, primaryKey: true, references, onDelete: 'CASCADE' },
        value: { field: valueColumn, type: typeOf(column, table.dialect), primaryKey: true },
      },
      { tableName, schema: target._schema ?? undefined, timestamps: false, paranoid: false, version: false },
    );
    const sync = joinModel.sync.bind(joinModel);
    return Object.assign(joinModel, {
      sync: (options: SyncOptions = {}) => syncWithChecks(table, index + 1, joinModel, options, sync),
    });
  });
  modelsByOwner.set(model, joinModels);
}

export function joinModelsOf({ model }: ModelTable): ModelStatic<Model>[] {
  return modelsByOwner.get(model) ?? [];
}
