import type { Values } from '@x/core';
import {
  type BoundModel,
  check,
  checkOwnNames,
  decode,
  finishJson,
  type Original,
  wrapMethod,
  writtenBy,
} from '@x/core/adapter';
import { ValidationError as NativeError, type ValidationErrorItem } from 'sequelize';
import { classOf, type Instance, type Options } from '../model/internals.js';
import { assignedRelations, modelFor } from '../model/model-for.js';
import { tableOf } from '../model/table.js';
import { ValidationError } from '../model/validation-error.js';
import { assignRelation } from '../schema/references.js';
import { buildsProbe } from '../writes/bulk-update.js';
import { recordDraft } from '../writes/rows.js';
import { updateSetsAlone } from '../writes/update.js';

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
  if (!attributes || options?.raw || !options?.includeValidated) return options;
  const model = modelFor(self.constructor);
  const inputs = Object.keys(values).filter(
    (name) =>
      model.accepts(name) && !attributes.includes(name) && !self._options.includeNames?.includes(name),
  );
  return { ...options, attributes: [...attributes, ...inputs] };
}

function set(self: Instance, original: Original, key: unknown, value: unknown, options?: Options): unknown {
  if (typeof key === 'object' && key) return original(self, key, withInputs(self, key, value as Options));
  if (options?.raw || typeof key !== 'string') return original(self, key, value, options);
  const model = modelFor(self.constructor);
  const isNestedCreate = self.isNewRecord && self._options.includeNames?.includes(key);
  if (!model.accepts(key) || isNestedCreate) return original(self, key, value, options);
  // Sequelize sets every virtual attribute, whatever `fields` lists, and a set in a join table is one.
  if (options?.attributes && !(options.attributes as string[]).includes(key)) return self;
  // The key finds the row, so Sequelize ignores a new one.
  if (!self.isNewRecord && classOf(self).primaryKeyAttributes.includes(key)) return self;
  if (buildsProbe()) self.setDataValue(key, value);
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
  const { columns } = modelFor(self.constructor).definition;
  const decoded = (name: string, stored: unknown): unknown => {
    const column = columns.get(name);
    return column ? decode(column, stored) : stored;
  };
  const found = original<Values>(self, key);
  if (key) return decoded(key, found);
  return Object.fromEntries(Object.entries(found).map(([name, stored]) => [name, decoded(name, stored)]));
}

async function validate(self: Instance, original: Original, options: Options = {}): Promise<unknown> {
  const table = tableOf(self.constructor);
  const { model, target } = table;
  const isProbe = buildsProbe();
  const names = Object.keys(target.rawAttributes);
  const skipped =
    (options.skip as string[] | undefined) ??
    names.filter((name) => options.fields?.includes(name) === false);
  // The macros tell what is missing, and know of values that are still to be computed.
  const ours = names.filter(
    (name) => model.accepts(name) && (!target.rawAttributes[name]?.validate || self.dataValues[name] == null),
  );
  let result: unknown;
  let native: readonly ValidationErrorItem[] = [];
  let failure: unknown;
  try {
    result = await original(self, { ...options, skip: [...skipped, ...ours] });
  } catch (error) {
    if (!(error instanceof NativeError)) throw error;
    [native, failure] = [error.errors, error];
  }
  if (!isProbe) {
    const fields = self.isNewRecord ? names : [...self._changed].filter((name) => !skipped.includes(name));
    const draft = recordDraft(table, self, fields);
    check(model, draft, self.isNewRecord ? 'insert' : 'update');
    if (draft.issues.length > 0) throw new ValidationError(model.name, draft.issues, native);
  }
  if (failure) throw failure;
  return result;
}

async function save(self: Instance, original: Original, given: Options = {}): Promise<unknown> {
  verify(self);
  const table = tableOf(self.constructor);
  const { definition, edits } = table.model;
  const options = given.fields ? { ...given, fields: writtenBy(definition, given.fields) } : given;
  // Refused input changes no attribute, so Sequelize would find nothing to do.
  const issues = options.validate === false ? edits.issues(self) : [];
  if (issues.length > 0) throw table.model.error(issues);
  const result = await original(self, options);
  await updateSetsAlone(table, self, options);
  return result;
}

async function update(
  self: Instance,
  original: Original,
  values: Values,
  options: unknown,
): Promise<unknown> {
  const { definition, edits } = modelFor(self.constructor);
  // Sequelize saves what `values` name and what they newly change, and so would miss what an input changes again.
  const again = writtenBy(definition, Object.keys(values)).filter(
    (name) => !(name in values) && self._changed.delete(name),
  );
  try {
    return await original(self, values, options);
  } finally {
    for (const name of edits.changed(self)) if (again.includes(name)) self._changed.add(name);
  }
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

/** Wraps the instance methods of a `withMacros` class. */
export function installRecordMethods(prototype: object): void {
  wrapMethod(prototype, 'set', set);
  wrapMethod(prototype, 'get', get);
  wrapMethod(prototype, 'previous', previous);
  wrapMethod(prototype, 'validate', validate);
  wrapMethod(prototype, 'save', save);
  wrapMethod(prototype, 'update', update);
  wrapMethod(prototype, 'reload', reload);
  wrapMethod(prototype, 'toJSON', toJSON);
}
