import { joinTableNames, soleKey } from '@x/core/adapter';
import type { Model, ModelStatic, SyncOptions } from 'sequelize';
import { attributeOf, type ModelTable } from '../model/table.js';
import { syncWithChecks } from './checks.js';
import { typeOf } from './columns.js';

/** The join models that `init` defined, and the database schema that they are in. */
const modelsByOwner = new WeakMap<object, { schema: unknown; joinModels: ModelStatic<Model>[] }>();

function define(table: ModelTable, suffix = ''): ModelStatic<Model>[] {
  const { model, sequelize, target } = table;
  const schema = { schema: target._schema ?? undefined, schemaDelimiter: target._schemaDelimiter };
  return model.definition.joinedColumns.map((column, index) => {
    const { table: tableName, ownerColumn, valueColumn } = joinTableNames(column, table.name);
    const key = attributeOf(table, soleKey(table.primaryKey, model.name));
    const references = { model: target, key: key.field };
    const joinModel = sequelize.define(
      `${model.name}_${column.attribute}${suffix}`,
      {
        ownerId: { field: ownerColumn, type: key.type, primaryKey: true, references, onDelete: 'CASCADE' },
        value: { field: valueColumn, type: typeOf(column, table.dialect), primaryKey: true },
      },
      { tableName, ...schema, timestamps: false, paranoid: false, version: false },
    );
    // A `beforeDefine` hook may have added columns, which no statement here would fill.
    for (const name of Object.keys(joinModel.getAttributes()))
      if (name !== 'ownerId' && name !== 'value') joinModel.removeAttribute(name);
    const sync = joinModel.sync.bind(joinModel);
    return Object.assign(joinModel, {
      sync: (options: SyncOptions = {}) => syncWithChecks(table, index + 1, joinModel, options, sync),
    });
  });
}

/** Defines a model for each join table, so that `sync` and `drop` know them. */
export function defineJoinModels(table: ModelTable): void {
  const { model, primaryKey, target } = table;
  // Sequelize selects a virtual attribute's `fields` with it, and a set is loaded by the key.
  for (const { attribute } of model.definition.joinedColumns) {
    Object.assign(attributeOf(table, attribute).type, { fields: primaryKey });
    for (const { type } of Object.values(target.rawAttributes)) {
      const fields: string[] | undefined = Reflect.get(Object(type), 'fields');
      if (fields?.includes(attribute))
        Object.assign(type, { fields: [...new Set([...fields, ...primaryKey])] });
    }
  }
  modelsByOwner.set(model, { schema: target._schema, joinModels: define(table) });
}

/** The join models in the database schema of `table`, which `Model.schema(name)` may have changed. */
export function joinModelsOf(table: ModelTable): ModelStatic<Model>[] {
  const { model, sequelize, target } = table;
  const defined = modelsByOwner.get(model);
  if (defined && defined.schema === target._schema) return defined.joinModels;
  const joinModels = define(table, `_in_${target._schema}`);
  // Like their owner in that schema, they are no part of `sequelize.sync`.
  for (const joinModel of joinModels) sequelize.modelManager.removeModel(joinModel);
  return joinModels;
}
