import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { allOf, checkStatements, MacroSubscriber, syncChecks } from '@x/typeorm';
import { DataSource, type EntityManager, In, IsNull, Not } from 'typeorm';
import type { Database, Driver, FindOptions, Loose, Store } from '../driver.js';
import { inDialect, logLine, mapModels, setsOf, type Tree, treeOf } from './specs.js';
import { defineEntities } from './typeorm-entities.js';

/** A data source's options for a test database, with every statement going to `log`. */
export function connectionOf({ dialect, url }: Database, log: string[] = []): Loose {
  const ignore = (): void => undefined;
  const logger = {
    logQuery: (statement: string, parameters?: unknown) => log.push(logLine(statement, parameters)),
    ...{
      logQueryError: ignore,
      logQuerySlow: ignore,
      logSchemaBuild: ignore,
      logMigration: ignore,
      log: ignore,
    },
  };
  const shared = { logger, subscribers: [MacroSubscriber] };
  if (dialect !== 'sqlite') return { ...shared, type: dialect === 'mysql' ? 'mariadb' : 'postgres', url };
  return { ...shared, type: 'sqljs', database: existsSync(url) ? readFileSync(url) : undefined };
}

function nested(tree: Tree, leaf: unknown, more: object = {}): Loose {
  const entries = Object.entries(tree).map(([name, inner]) => [
    name,
    Object.keys(inner).length > 0 ? nested(inner, leaf, more) : leaf,
  ]);
  return { ...more, ...Object.fromEntries(entries) };
}

function storeOf(manager: EntityManager, model: Loose): Store {
  const repository = manager.getRepository<Loose>(model);
  const find = (where?: Loose, options: FindOptions = {}): Promise<Loose[]> => {
    const tree = treeOf(options.with?.filter((path) => !setsOf(model).includes(path)));
    const names = repository.metadata.columns.map((column) => column.propertyPath);
    const selected = names.filter((name) => !setsOf(model).includes(name)).map((name) => [name, true]);
    return repository.find({
      select: options.withoutSets ? Object.fromEntries(selected) : undefined,
      where,
      relations: nested(tree, true),
      order: nested(tree, { id: 'ASC' }, { id: 'ASC' }),
    });
  };
  const get = async (id: number, options?: FindOptions): Promise<Loose> => (await find({ id }, options))[0];
  const ids = async (where?: Loose): Promise<number[]> => (await find(where)).map(({ id }) => id);
  return {
    model,
    table: repository.metadata.tableName,
    build: (values = {}) => repository.create(values),
    create: async (values = {}) => repository.save(repository.create(values)),
    merge: (record, values) => void repository.merge(record, values),
    save: async (record) => void (await repository.save(record)),
    reload: (record) => get(record.id),
    insertMany: async (rows) => void (await repository.insert(rows)),
    async updateMany(values, where) {
      await (where
        ? repository.update(where, values)
        : repository.createQueryBuilder().update().set(values).execute());
    },
    upsert: async (rows) => void (await repository.upsert(rows, ['id'])),
    get,
    find,
    ids,
    change: (record, changes, options) => model.change(repository, record, changes, options),
    fire: (record, event, options) => model.fire(repository, record, event, options),
    fireAll: (event, options) => model.fireAll(repository, event, options),
    history: (record) => model.history(repository, record),
    audit: (options) => model.audit(repository, options),
    syncChecks: () => syncChecks(repository),
    checkStatements: () => checkStatements(repository),
    and: (...conditions) => allOf(...conditions),
    or: (...conditions) => conditions.flat(),
    eq: (attribute, value) => ({ [attribute]: value ?? IsNull() }),
    ne: (attribute, value) => ({ [attribute]: Not(value ?? IsNull()) }),
    in: (attribute, values) => ({ [attribute]: In(values) }),
    notIn: (attribute, values) => ({ [attribute]: Not(In(values)) }),
    idsJoining: (relation, condition) => ids({ [relation]: condition }),
  };
}

export const driver: Driver = async (database, models, { create = true, connection } = {}) => {
  const { dialect, url } = database;
  const log: string[] = [];
  const entities = defineEntities(models, dialect);
  const source = await new DataSource({
    ...connectionOf(database, log),
    ...connection,
    entities: Object.values(entities),
  }).initialize();
  const storesOn = (manager: EntityManager) => mapModels(models, (name) => storeOf(manager, entities[name]));
  const stores = storesOn(source.manager);
  async function close(): Promise<void> {
    if (dialect === 'sqlite') writeFileSync(url, source.sqljsManager.exportDatabase());
    await source.destroy();
  }

  try {
    log.length = 0;
    if (create) await source.synchronize();
    if (create && dialect === 'mysql')
      for (const store of Object.values<Store>(stores)) await store.syncChecks();
  } catch (error) {
    await close();
    throw error;
  }
  return {
    stores,
    database,
    native: source,
    migration: log.splice(0).filter((statement) => /^(create|alter|drop) /i.test(statement)),
    log,
    sql: (text) => source.query(inDialect(text, dialect)),
    transaction: (work) => source.transaction((manager) => work(storesOn(manager))),
    close,
  };
};
