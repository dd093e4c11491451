import { joinTableNames, logTable, soleKey } from '@x/core/adapter';
import {
  DataTypes,
  type Model,
  type ModelAttributeColumnOptions,
  type ModelAttributes,
  type ModelOptions,
  type ModelStatic,
  type SyncOptions,
} from 'sequelize';
import { attributeOf, type ModelTable } from '../model/table.js';
import { syncWithChecks } from './checks.js';
import { typeOf } from './columns.js';

/** The join models that `init` defined, and the database schema that they are in. */
const modelsByOwner = new WeakMap<object, { schema: unknown; joinModels: ModelStatic<Model>[] }>();

/** A model for a table whose rows go with their owner. `attributes` gets the owner's column. */
function defineOwned(
  table: ModelTable,
  modelName: string,
  names: { readonly table: string; readonly ownerColumn: string },
  attributes: (ownerId: ModelAttributeColumnOptions) => ModelAttributes,
  more: ModelOptions = {},
): ModelStatic<Model> {
  const { model, sequelize, target } = table;
  const schema = { schema: target._schema ?? undefined, schemaDelimiter: target._schemaDelimiter };
  const key = attributeOf(table, soleKey(table.primaryKey, model.name));
  const references = { model: target, key: key.field };
  const own = attributes({ field: names.ownerColumn, type: key.type, references, onDelete: 'CASCADE' });
  const known = Object.keys(own);
  const options = { tableName: names.table, ...schema, timestamps: false, paranoid: false, version: false };
  const owned = sequelize.define(modelName, own, { ...options, ...more } as ModelOptions);
  // A `beforeDefine` hook may have added columns, which no statement here would fill.
  for (const name of Object.keys(owned.getAttributes()))
    if (!known.includes(name)) owned.removeAttribute(name);
  return owned;
}

function define(table: ModelTable, suffix = ''): ModelStatic<Model>[] {
  const { model, dialect } = table;
  const sets = model.definition.joinedColumns.map((column, index) => {
    const names = joinTableNames(column, table.name);
    const joinModel = defineOwned(table, `${model.name}_${column.attribute}${suffix}`, names, (ownerId) => ({
      ownerId: { ...ownerId, primaryKey: true },
      value: { field: names.valueColumn, type: typeOf(column, dialect), primaryKey: true },
    }));
    const sync = joinModel.sync.bind(joinModel);
    return Object.assign(joinModel, {
      sync: (options: SyncOptions = {}) => syncWithChecks(table, index + 1, joinModel, options, sync),
    });
  });
  const logs = model.definition.logs.map((log) => {
    const described = logTable(log, table.name, dialect);
    const own = described.columns.map((column) => [
      column.attribute,
      { field: column.name, type: typeOf(column, dialect), allowNull: column.nullable },
    ]);
    const type = dialect === 'sqlite' ? DataTypes.INTEGER : DataTypes.BIGINT;
    const logModel = defineOwned(
      table,
      `${model.name}_${log.attribute}${suffix}`,
      described,
      (ownerId) => ({
        id: { type, primaryKey: true, autoIncrement: true },
        ownerId: { ...ownerId, allowNull: false, onUpdate: 'CASCADE' },
        ...Object.fromEntries(own),
      }),
      { indexes: [{ name: described.index, fields: [described.ownerColumn] }] },
    );
    const sync = logModel.sync.bind(logModel);
    // To alter a table on SQLite, Sequelize makes it anew without its ON DELETE CASCADE.
    return Object.assign(logModel, {
      sync: (options?: SyncOptions) => sync(dialect === 'sqlite' ? { ...options, alter: false } : options),
    });
  });
  return [...sets, ...logs];
}

/** Defines a model for each join table and log, so that `sync` and `drop` know them. */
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
