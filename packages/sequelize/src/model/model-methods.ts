import { DefinitionError, type Values } from '@x/core';
import {
  bindScopes,
  checkOwnNames,
  isOwnMember,
  type Original,
  withOwnTables,
  wrapMethod,
  writtenBy,
} from '@x/core/adapter';
import type { BelongsToOptions, InitOptions, SyncOptions } from 'sequelize';
import { mapWhere, noteTarget, toWhere } from '../queries/conditions.js';
import { run } from '../queries/query.js';
import { inputOf } from '../records/given.js';
import { verify } from '../records/record-methods.js';
import { associate, makeWay } from '../schema/associations.js';
import { syncWithChecks } from '../schema/checks.js';
import { withColumns } from '../schema/columns.js';
import { defineJoinModels, joinModelsOf } from '../schema/join-models.js';
import { associateReferences } from '../schema/references.js';
import { carryActors } from '../writes/actors.js';
import { bulkInsert } from '../writes/bulk-insert.js';
import { bulkUpdate, updateMany } from '../writes/bulk-update.js';
import { runHooks } from '../writes/hooks.js';
import { stepping } from '../writes/increment.js';
import { insert } from '../writes/insert.js';
import { save, updateRecord } from '../writes/save.js';
import { update } from '../writes/update.js';
import { upsert } from '../writes/upsert.js';
import { validate } from '../writes/validate.js';
import { installDecoratedMethods, isDecorated, scopeClash } from './decorated.js';
import type { Instance, ModelClass, Options, Queries } from './internals.js';
import { modelFor } from './model-for.js';
import { patchSequelize } from './patches.js';
import { type ModelTable, tableName, tableOf } from './table.js';

function addScopes({ model, target }: ModelTable): void {
  const scopes = target.options.scopes ?? {};
  for (const [name, scope] of Object.entries(bindScopes(model, toWhere))) {
    if (Object.hasOwn(scopes, name)) throw scopeClash(model.name, name);
    const value = (...args: unknown[]): object => ({ where: scope(...args) });
    Object.defineProperty(scopes, name, { configurable: true, enumerable: true, writable: true, value });
  }
}

function init(
  self: ModelClass,
  original: Original,
  given: Parameters<typeof withColumns>[2],
  options: InitOptions,
): unknown {
  if (!options?.sequelize) return original(self, given, options);
  const model = modelFor(self);
  const mapped = Object.keys({ ...options.getterMethods, ...options.setterMethods }).find((name) =>
    model.accepts(name),
  );
  if (mapped)
    throw new DefinitionError(`${model.name}.${mapped} is mapped by a macro; remove its getter and setter`);
  const scopes = { ...Reflect.get(options.sequelize, 'options').define?.scopes, ...options.scopes };
  const result = original(self, withColumns(model, options.sequelize, given), { ...options, scopes });
  // `init` has put an accessor for each attribute there too.
  checkOwnNames(model.definition, model.name, (name) => isOwnMember(self.prototype, name));
  const table = tableOf(self);
  noteTarget(self);
  patchSequelize(options.sequelize);
  addScopes(table);
  defineJoinModels(table);
  associateReferences(table);
  return result;
}

/** Widens the lists of attributes among some options to all that those write. */
function widened(self: ModelClass, options: Options = {}): Options {
  const { definition } = modelFor(self);
  const lists = ['fields', 'updateOnDuplicate'].flatMap((name) => {
    const list = options[name];
    return Array.isArray(list) ? [[name, writtenBy(definition, list)]] : [];
  });
  return { ...options, ...Object.fromEntries(lists) };
}

/** A row less its values for the columns that `widened` adds to `fields`, which is a list of what may be given. */
function permitted(self: ModelClass, row: Values, { fields }: Options = {}): Values {
  if (!fields) return row;
  const { definition } = modelFor(self);
  const added = writtenBy(definition, fields).filter((name) => !fields.includes(name) && name in row);
  return added.length > 0
    ? { ...inputOf(modelFor(self), row), ...Object.fromEntries(added.map((name) => [name, undefined])) }
    : row;
}

// The instances of a `bulkCreate` are seen only by its hooks, so hooks stay on and are skipped here.
function bulkCreate(self: ModelClass, original: Original, given: Values[], options?: Options): unknown {
  const rows = options?.fields ? given.map((row) => permitted(self, row, options)) : given;
  return original(self, rows, {
    ...widened(self, options),
    hooks: true,
    skipsHooks: options?.hooks === false,
  });
}

async function sync(self: ModelClass, original: Original, options: SyncOptions = {}): Promise<unknown> {
  const table = tableOf(self);
  // Reading this makes the foreign keys that were waiting for another model.
  void self.associations;
  const result = await syncWithChecks(table, 0, self, options, async (each) => original(self, each));
  for (const joinModel of joinModelsOf(table)) await joinModel.sync(options);
  return result;
}

async function drop(self: ModelClass, original: Original, options?: object): Promise<unknown> {
  for (const joinModel of joinModelsOf(tableOf(self))) await joinModel.drop(options);
  return original(self, options);
}

const madeQueries = /* @__PURE__ */ new WeakMap<object, { attributes: unknown; queries: Queries }>();

/** The query interface as a model with macros sees it. Every write of a model ends in one of these. */
function queriesOf(self: ModelClass): Queries {
  const table = tableOf(self);
  const { queries } = table;
  const writes: Omit<Queries, 'queryGenerator'> = {
    insert: (record, name, values, options) =>
      record ? insert(table, record, name, values, options) : queries.insert(record, name, values, options),
    update: (record, name, values, where, options) =>
      update(table, record, values, options ?? {}, (row, each) =>
        queries.update(record, name, row, where, each),
      ),
    upsert: (name, inserted, updated, where, options) =>
      options.instance
        ? upsert(table, name, inserted, updated, where, options)
        : queries.upsert(name, inserted, updated, where, options),
    bulkInsert: (name, rows, options, attributes) => bulkInsert(table, name, rows, options, attributes),
    bulkUpdate: (name, values, where, options, attributes) =>
      bulkUpdate(table, name, values, where, options ?? {}, attributes),
    async bulkDelete(name, where, options, model) {
      const result = await queries.bulkDelete(name, where, options, model);
      // With foreign keys off, a truncate leaves members and history for the next owners of those ids.
      for (const attribute of options?.truncate && model ? withOwnTables(table.model.definition) : []) {
        await run(table, `DELETE FROM ${table.generator.quoteTable(tableName(table, attribute))}`, options);
      }
      return result;
    },
    addIndex(name, index, ...rest) {
      const { where } = index as Options;
      return queries.addIndex(
        name,
        where ? { ...(index as Options), where: mapWhere(self, where) } : index,
        ...rest,
      );
    },
    increment: stepping(table, 'increment'),
    decrement: stepping(table, 'decrement'),
  };
  return Object.assign(Object.create(queries), writes);
}

/** Wraps the static methods of a `withMacros` class, and those by which its records are written. */
export function installModelMethods(target: { prototype: object }): void {
  wrapMethod(target.prototype, 'validate', validate);
  wrapMethod(target.prototype, 'save', save);
  wrapMethod(target.prototype, 'update', updateRecord);
  for (const name of ['belongsTo', 'belongsToMany', 'hasMany', 'hasOne']) wrapMethod(target, name, associate);
  wrapMethod(
    target,
    'belongsTo',
    (self: ModelClass, original, other: unknown, options?: BelongsToOptions) => {
      makeWay(self, other, options);
      return original(self, other, options);
    },
  );
  wrapMethod(target, 'init', init);
  if (isDecorated(target)) installDecoratedMethods(target, init);
  wrapMethod(target, 'sync', sync);
  wrapMethod(target, 'drop', drop);
  wrapMethod(target, 'bulkCreate', bulkCreate);
  wrapMethod(target, 'runHooks', runHooks);
  wrapMethod(target, 'upsert', (self: ModelClass, original, values: Values, options?: Options) =>
    original(self, permitted(self, values, options), widened(self, options)),
  );
  wrapMethod(target, 'update', (self: ModelClass, original, values: Values, options: Options = {}) =>
    updateMany(tableOf(self), values, options, (stored, each) => original(self, stored, each)),
  );
  wrapMethod(target, 'build', (self: ModelClass, original, values: unknown, options: unknown) => {
    const built = original<Instance | Instance[]>(self, values, options);
    if (!Array.isArray(built)) verify(built);
    return built;
  });
  carryActors(target);
  Object.defineProperty(target, 'queryInterface', {
    configurable: true,
    get() {
      const made = madeQueries.get(this);
      // A new `init`, or an association, gives the model other attributes.
      if (made && made.attributes === this.tableAttributes) return made.queries;
      const queries = queriesOf(this);
      madeQueries.set(this, { attributes: this.tableAttributes, queries });
      return queries;
    },
  });
}
