import type { Values } from '@x/core';
import {
  type BoundModel,
  checkOwnNames,
  finishJson,
  givenNames,
  type Original,
  wrapMethod,
  writtenBy,
} from '@x/core/adapter';
import { classOf, type Instance, type Options } from '../model/internals.js';
import { assignedRelations, fromStored, modelFor } from '../model/model-for.js';
import { assignRelation } from '../schema/references.js';
import { isSaving } from '../writes/saving.js';
import { applyScopes, inputOf, owners, Parsed, scopesIn } from './given.js';

const verified = new WeakSet<BoundModel>();

/** Throws, on a model's first record, if a class field hides what a macro generates. */
export function verify(record: Instance): void {
  const model = modelFor(record.constructor);
  if (verified.has(model)) return;
  const { definition, name } = model;
  checkOwnNames(definition, name, (each) => Object.hasOwn(record, each), [
    ...definition.columns.keys(),
    ...definition.relations.keys(),
  ]);
  verified.add(model);
}

// `bulkCreate` builds an included record from its columns alone, which would drop inputs such as a password.
function withInputs(self: Instance, values: object, options: Options | undefined): Options | undefined {
  const attributes = options?.attributes as string[] | undefined;
  if (!attributes || !options?.includeValidated) return options;
  const model = modelFor(self.constructor);
  const inputs = Object.keys(values).filter(
    (name) =>
      model.accepts(name) && !attributes.includes(name) && !self._options.includeNames?.includes(name),
  );
  return { ...options, attributes: [...attributes, ...inputs] };
}

function setMany(self: Instance, original: Original, given: Values, options: Options | undefined): void {
  const model = modelFor(self.constructor);
  const values = { ...inputOf(model, given) };
  const names = givenNames(model, values, self.isNewRecord ? undefined : self);
  for (const name of Object.keys(values)) {
    if (model.accepts(name) && !names.includes(name) && !self._options.includeNames?.includes(name))
      delete values[name];
  }
  original(self, values, withInputs(self, values, options));
  applyScopes(model, self, scopesIn(model, values), options);
}

function set(self: Instance, original: Original, key: unknown, value: unknown, options?: Options): unknown {
  if (typeof key === 'object' && key) {
    if ((value as Options | undefined)?.raw) original(self, key, value);
    else setMany(self, original, key as Values, value as Options | undefined);
    owners.set(self.dataValues, self);
    return self;
  }
  if (options?.raw || typeof key !== 'string') return original(self, key, value, options);
  const model = modelFor(self.constructor);
  const isNestedCreate = self.isNewRecord && self._options.includeNames?.includes(key);
  if (!model.accepts(key) || isNestedCreate) return original(self, key, value, options);
  // Sequelize sets every virtual attribute, whatever `fields` lists, and a set in a join table is one.
  if (options?.attributes && !(options.attributes as string[]).includes(key)) return self;
  if (!self.isNewRecord) {
    const { primaryKeyAttributes, _readOnlyAttributes } = classOf(self);
    const written = writtenBy(model.definition, [key]);
    // Sequelize ignores a new key or timestamp.
    if (written.some((name) => primaryKeyAttributes.includes(name) || _readOnlyAttributes.has(name)))
      return self;
    // After `setDataValue` the record no longer shows what the row holds.
    const isUnseen = (name: string): boolean =>
      self._changed.has(name) &&
      !isSaving(self) &&
      !model.edits.changed(self).includes(name) &&
      self.dataValues[name] !== self._previousDataValues[name];
    model.edits.doubt(self, written.filter(isUnseen));
  }
  // A default that is assigned counts as given, so that an upsert writes it.
  const isDefault = self.isNewRecord && self.dataValues[key] !== undefined && !self._changed.has(key);
  if (isDefault && value !== undefined && value !== '') model.edits.doubt(self, [key]);
  if (value instanceof Parsed) model.edits.set(self, key, value.value);
  else if (model.definition.relations.has(key)) assignRelation(model, self, key, value);
  else model.edits.assign(self, key, value);
  return self;
}

function get(self: Instance, original: Original, key: unknown, options: unknown): unknown {
  const found = original<Values>(self, key, options);
  if (typeof key === 'string') {
    return found === undefined &&
      modelFor(self.constructor).accepts(key) &&
      !(key in classOf(self).rawAttributes)
      ? Reflect.get(self, key)
      : found;
  }
  // An including record's JSON is made by `get`, and not by `toJSON`.
  for (const { attribute, hidden } of modelFor(self.constructor).definition.tableColumns) {
    if (hidden) delete found[attribute];
  }
  return found;
}

function previous(self: Instance, original: Original, key?: string): unknown {
  const model = modelFor(self.constructor);
  const found = original<Values>(self, key);
  if (key) return fromStored(model, key, found);
  return Object.fromEntries(
    Object.entries(found).map(([name, stored]) => [name, fromStored(model, name, stored)]),
  );
}

async function reload(self: Instance, original: Original, options?: Options): Promise<unknown> {
  const { definition, edits, host } = modelFor(self.constructor);
  const result = await original(self, options);
  const loaded = [...definition.columns.keys()].filter(
    (name) => self._options.attributes?.includes(name) !== false,
  );
  if (options?.attributes)
    edits.settle(self, Object.fromEntries(loaded.map((name) => [name, host.read(self, name)])));
  else edits.reset(self);
  assignedRelations.delete(self);
  return result;
}

function toJSON(self: Instance, original: Original, options: unknown): Values {
  return finishJson(modelFor(self.constructor), self, original(self, options), options);
}

/** Wraps the methods by which the records of a `withMacros` class are read and assigned. */
export function installRecordMethods(prototype: object): void {
  wrapMethod(prototype, 'set', set);
  wrapMethod(prototype, 'get', get);
  wrapMethod(prototype, 'previous', previous);
  wrapMethod(prototype, 'reload', reload);
  wrapMethod(prototype, 'toJSON', toJSON);
}
