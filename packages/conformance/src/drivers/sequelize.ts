import { checkStatements, syncChecks, withMacros } from '@x/sequelize';
import { DataTypes, Op, QueryTypes, Sequelize, type Transaction } from 'sequelize';
import type {
  ColumnSpec,
  Database,
  Dialect,
  Driver,
  FindOptions,
  Loose,
  ModelSpec,
  Store,
} from '../driver.js';
import { inDialect, logLine, macrosOf, mapModels, setsOf, type Tree, tableName, treeOf } from './specs.js';
import { sequelizeType } from './sql-types.js';

/** A connection to a test database, with every statement going to `log`. */
export function connect({ dialect, url }: Database, log: string[] = [], more?: object): Sequelize {
  const logging = (statement: string): unknown =>
    log.push(logLine(statement.replace(/^Executing \(.*?\): /, '')));
  const options = { logging, logQueryParameters: true, ...more };
  return dialect === 'sqlite'
    ? new Sequelize({ ...options, dialect, storage: url })
    : new Sequelize(url, options);
}

function arrayOf(type: string | readonly string[]): unknown {
  if (/^numeric/.test(`${type}`))
    return DataTypes.ARRAY(sequelizeType(`${type}`, DataTypes, 'postgres') as Loose);
  const items = { text: DataTypes.TEXT, integer: DataTypes.INTEGER, smallint: DataTypes.SMALLINT };
  return DataTypes.ARRAY(
    typeof type === 'string' ? (Reflect.get(items, type) ?? DataTypes.STRING) : DataTypes.ENUM(...type),
  );
}

function attributeOf(column: ColumnSpec, dialect: Dialect): object {
  const { type, name, nullable = true, unique } = column;
  const types = {
    integer: DataTypes.INTEGER,
    smallint: DataTypes.SMALLINT,
    bigint: DataTypes.BIGINT,
    string: DataTypes.STRING,
    boolean: DataTypes.BOOLEAN,
    bit: dialect === 'mysql' ? 'BIT(1)' : DataTypes.BOOLEAN,
    instant: DataTypes.DATE(3),
    date: DataTypes.DATEONLY,
  };
  const typeOf = (): unknown => {
    if (typeof type === 'string') return types[type];
    if ('sql' in type) return sequelizeType(type.sql, DataTypes, dialect);
    return 'of' in type ? arrayOf(type.of) : DataTypes.ENUM(...type);
  };
  return {
    type: typeOf(),
    field: name,
    allowNull: nullable,
    unique,
    ...(column.default !== undefined && { defaultValue: column.default }),
  };
}

function defineModels(
  sequelize: Sequelize,
  specs: Record<string, ModelSpec>,
  dialect: Dialect,
): Record<string, Loose> {
  const models: Record<string, Loose> = {};
  for (const [modelName, spec] of Object.entries(specs)) {
    const model: Loose = class extends withMacros(macrosOf(spec, (other) => models[other])) {};
    models[modelName] = model;
    const own = Object.entries(spec.columns ?? {}).map(([name, column]) => [
      name,
      attributeOf(column, dialect),
    ]);
    const given =
      spec.id && { bigint: DataTypes.BIGINT, uuid: DataTypes.UUID, string: DataTypes.STRING }[spec.id];
    const id = { type: given ?? DataTypes.INTEGER, primaryKey: true, autoIncrement: !given };
    model.init(
      { id, title: DataTypes.STRING, ...model.columns, ...Object.fromEntries(own) },
      { sequelize, modelName, tableName: tableName(modelName, spec), timestamps: false },
    );
  }
  for (const [name, spec] of Object.entries(specs)) {
    for (const [as, relation] of Object.entries(spec.relations ?? {})) {
      const options = { as, foreignKey: relation.foreignKey };
      if ('belongsTo' in relation) models[name].belongsTo(models[relation.belongsTo], options);
      else models[name].hasMany(models[relation.hasMany], options);
    }
  }
  return models;
}

function includesOf(tree: Tree): Loose[] {
  return Object.entries(tree).map(([association, inner]) => ({ association, include: includesOf(inner) }));
}

function ordersOf(tree: Tree, path: string[] = []): unknown[] {
  return [
    [...path, 'id', 'ASC'],
    ...Object.entries(tree).flatMap(([name, inner]) => ordersOf(inner, [...path, name])),
  ];
}

function storeOf(model: Loose, transaction?: Transaction): Store {
  const on = transaction ? { transaction } : {};
  const find = (where?: Loose, options: FindOptions = {}): Promise<Loose[]> => {
    const tree = treeOf(options.with?.filter((path) => !setsOf(model).includes(path)));
    const attributes = options.withoutSets ? { exclude: setsOf(model) } : undefined;
    return model.findAll({
      ...on,
      attributes,
      where,
      include: options.with && includesOf(tree),
      order: ordersOf(tree),
    });
  };
  const idsOf = (records: Loose[]): number[] => records.map(({ id }) => id);
  return {
    model,
    table: model.tableName,
    build: (values) => model.build(values),
    create: (values) => model.create(values, on),
    merge: (record, values) => record.set(values),
    save: async (record) => void (await record.save(on)),
    reload: (record) => record.reload(on),
    insertMany: async (rows) => void (await model.bulkCreate(rows, on)),
    updateMany: async (values, where = {}) => void (await model.update(values, { ...on, where })),
    async upsert(rows) {
      if (!Array.isArray(rows)) await model.upsert(rows, on);
      else
        await model.bulkCreate(rows, {
          ...on,
          conflictAttributes: ['id'],
          updateOnDuplicate: rows.flatMap(Object.keys),
        });
    },
    get: async (id, options) => (await find({ id }, options))[0],
    find,
    ids: async (where) => idsOf(await find(where)),
    change: (record, changes, options) => model.change(record, changes, { ...on, ...options }),
    fire: (record, event, options) => model.fire(record, event, { ...on, ...options }),
    fireAll: (event, options) => model.fireAll(event, { ...on, ...options }),
    history: (record) => model.history(record, on),
    audit: (options) => model.audit({ ...on, ...options }),
    syncChecks: () => syncChecks(model, on),
    checkStatements: () => checkStatements(model),
    and: (...conditions) => ({ [Op.and]: conditions }),
    or: (...conditions) => ({ [Op.or]: conditions }),
    eq: (attribute, value) => ({ [attribute]: value }),
    ne: (attribute, value) => ({ [attribute]: { [Op.ne]: value } }),
    in: (attribute, values) => ({ [attribute]: { [Op.in]: values } }),
    notIn: (attribute, values) => ({ [attribute]: { [Op.notIn]: values } }),
    idsJoining: async (association, where) =>
      idsOf(await model.findAll({ ...on, include: { association, where }, order: ['id'] })),
  };
}

export const driver: Driver = async (database, specs, { create = true, before, connection } = {}) => {
  const { dialect } = database;
  const log: string[] = [];
  const sequelize = connect(database, log, connection);
  const models = defineModels(sequelize, specs, dialect);
  const storesOn = (transaction?: Transaction) =>
    mapModels(specs, (name) => storeOf(models[name], transaction));
  try {
    if (create) await sequelize.sync({ alter: !!before });
  } catch (error) {
    await sequelize.close();
    throw error;
  }
  return {
    stores: storesOn(),
    database,
    native: sequelize,
    migration: log
      .splice(0)
      .filter((statement) => /^(create|alter|drop|update sqlite_master) /i.test(statement)),
    log,
    sql: (text) =>
      sequelize.query(inDialect(text, dialect), {
        type: /^\s*select/i.test(text) ? QueryTypes.SELECT : QueryTypes.RAW,
      }) as Loose,
    transaction: (work) => sequelize.transaction((transaction) => work(storesOn(transaction))),
    close: () => sequelize.close(),
  };
};
