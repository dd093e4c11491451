import { DefinitionError, type MacroColumn } from '@x/core';
import {
  type BoundModel,
  checkDefault,
  checkStorage,
  type DeclaredColumn,
  type Definition,
  type Dialect,
  declaredType,
  isHostInUtc,
  needsExactText,
  storedBoolean,
  storedDefault,
} from '@x/core/adapter';
import {
  type DataType,
  DataTypes,
  type Model,
  type ModelAttributeColumnOptions,
  type Sequelize,
} from 'sequelize';
import { dialectOf } from '../model/table.js';
import { preciseInstant } from './precise-instant.js';

type Attributes = Record<string, ModelAttributeColumnOptions | DataType>;

const brought = new WeakSet<object>();

export function typeOf(column: MacroColumn, dialect?: Dialect): DataType {
  const { array, type, length } = column;
  if (array)
    return DataTypes.ARRAY(
      typeOf({ ...column, array: false, type: type === 'string' ? 'text' : type }) as typeof DataTypes.TEXT,
    );
  if (needsExactText(column, dialect))
    return `VARCHAR(${length ?? 255}) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin`;
  return {
    integer: DataTypes.INTEGER,
    // SQLite's driver reads a big integer as a rounded number.
    bigint: dialect === 'sqlite' ? DataTypes.TEXT : DataTypes.BIGINT,
    string: DataTypes.STRING(length),
    text: DataTypes.TEXT,
    uuid: DataTypes.UUID,
    boolean: DataTypes.BOOLEAN,
    instant: DataTypes.DATE(3),
    date: DataTypes.DATEONLY,
  }[type];
}

function attributeFor(column: MacroColumn, dialect?: Dialect): ModelAttributeColumnOptions {
  const defaultValue =
    (column.array || column.through) && column.default !== undefined
      ? (column.encode?.(column.default) ?? column.default)
      : storedDefault(column);
  const attribute = column.through
    ? { type: DataTypes.VIRTUAL, ...(defaultValue !== undefined && { defaultValue }) }
    : {
        type: typeOf(column, dialect),
        allowNull: column.nullable,
        ...(column.name !== undefined && { field: column.name }),
        ...(defaultValue !== undefined && { defaultValue }),
      };
  brought.add(attribute);
  return attribute;
}

/** What `Model.columns` gives. */
export function columnsOf({ columns }: Definition): Record<string, ModelAttributeColumnOptions> {
  return Object.fromEntries([...columns.values()].map((column) => [column.attribute, attributeFor(column)]));
}

/** The SQL type of an attribute that a model declares. */
function typeDeclaredBy(
  sequelize: Sequelize,
  own: ModelAttributeColumnOptions,
): Pick<DeclaredColumn, 'type' | 'labels'> {
  const type = Reflect.get(sequelize, 'normalizeDataType').call(sequelize, own.type);
  const isArray = type?.key === 'ARRAY';
  const item = isArray ? type.type : type;
  if (item?.key !== 'ENUM') return { type: type && String(type) };
  return { type: isArray ? 'enum[]' : 'enum', labels: item.values?.length ? item.values : own.values };
}

/** Throws for a type given as text whose times Sequelize would not convert. */
function checkInstant(
  model: BoundModel,
  { attribute }: MacroColumn,
  { type }: ModelAttributeColumnOptions,
): void {
  const { dialect } = model.host;
  const declared = declaredType(model.host, attribute);
  if (typeof type !== 'string' || declared?.kind !== 'time' || declared.hasZone || dialect === 'mysql')
    return;
  if (dialect === 'postgres' && isHostInUtc()) return;
  const mend =
    dialect === 'postgres'
      ? "writes in UTC and reads in the host's zone; run with TZ=UTC, or make it timestamptz"
      : 'reads as text; declare it as DataTypes.DATE';
  throw new DefinitionError(`${attribute} is declared as ${type}, which Sequelize ${mend}`);
}

function adopt(
  model: BoundModel,
  sequelize: Sequelize,
  column: MacroColumn,
  given: Attributes[string],
): ModelAttributeColumnOptions {
  const own =
    typeof given === 'object' && 'type' in given && !('key' in given) ? given : { type: given as DataType };
  if (own.get || own.set || column.through) {
    const mend = column.through ? 'column, since the attribute lives in a join table' : 'getter and setter';
    throw new DefinitionError(`${model.name}.${column.attribute} is mapped by a macro; remove its ${mend}`);
  }
  (model.host.declared as Map<string, DeclaredColumn>).set(column.attribute, {
    nullable: own.allowNull !== false && !own.primaryKey,
    hasDefault: own.defaultValue != null,
    default: own.defaultValue,
    ...typeDeclaredBy(sequelize, own),
  });
  checkDefault(model.host, column);
  if (column.type === 'instant') checkInstant(model, column, own);
  const { defaultValue } = own;
  if (typeof defaultValue === 'boolean') return { ...own, defaultValue: storedBoolean(column, defaultValue) };
  // Sequelize takes a class, such as `DataTypes.NOW`, for a default too.
  const isComputed = column.encode && typeof defaultValue === 'function' && !('key' in defaultValue);
  return isComputed ? { ...own, defaultValue: () => storedBoolean(column, defaultValue()) } : own;
}

/** The attributes for `init`: the model's own, and each macro column with its getter. */
export function withColumns(model: BoundModel, sequelize: Sequelize, given: Attributes): Attributes {
  const attributes = { ...given };
  Object.assign(model.host, { dialect: dialectOf(sequelize) });
  for (const column of model.definition.columns.values()) {
    const name = column.attribute;
    const own = attributes[name];
    const isAdopted = own !== undefined && !brought.has(own as object);
    const attribute = {
      ...(isAdopted ? adopt(model, sequelize, column, own) : attributeFor(column, dialectOf(sequelize))),
    };
    checkStorage(column, dialectOf(sequelize), declaredType(model.host, name));
    if (!isAdopted && column.type === 'instant' && sequelize.getDialect() === 'postgres') {
      attribute.type = preciseInstant(sequelize);
    }
    attribute.get = function get(this: Model): unknown {
      return model.host.read(this, name);
    };
    attributes[name] = attribute;
  }
  return attributes;
}
