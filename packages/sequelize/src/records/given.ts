import { UsageError, type Values } from '@x/core';
import {
  type BoundModel,
  checkScopeOwner,
  impliedValues,
  meetsCondition,
  type PrivateSlot,
  privateSlot,
} from '@x/core/adapter';
import type { Association } from 'sequelize';
import { classOf, type Instance, type Options } from '../model/internals.js';
import { fromStored, modelFor } from '../model/model-for.js';
import { type Scope, scopeIn } from '../queries/conditions.js';

/** Marks the stored values that `Model.update` builds a throwaway record from, to validate it. */
export const probeKey: unique symbol = /* @__PURE__ */ Symbol('probe');

/** For each such record, those values. Sequelize goes on to write them. */
export const probes: PrivateSlot<Values> = /* @__PURE__ */ privateSlot<Values>();

/** The record whose `dataValues` an object is. A nested create builds its records again from those. */
export const owners: PrivateSlot<Instance> = /* @__PURE__ */ privateSlot<Instance>();

/** An attribute value, which needs no parsing. */
export class Parsed {
  constructor(readonly value: unknown) {}
}

/** Values as input, where they are known to be stored ones. */
export function inputOf(model: BoundModel, values: Values): Values {
  const owner = owners.get(values);
  if (!owner && !(probeKey in values)) return values;
  const source = owner ? modelFor(owner.constructor) : model;
  const input = { ...values };
  Reflect.deleteProperty(input, probeKey);
  for (const name of source.definition.columns.keys()) {
    if (values[name] === undefined) continue;
    const value = values[name] === null ? null : fromStored(source, name, values[name]);
    if (owner && source.edits.isProvisional(owner, name)) delete input[name];
    else input[name] = owner ? value : new Parsed(value);
  }
  return input;
}

function isThrough(record: Instance): boolean {
  const associations = Object.values(record.sequelize.models).flatMap((each) =>
    Object.values(each.associations),
  );
  return associations.some(
    (each: Association & { throughModel?: object }) => each.throughModel === classOf(record),
  );
}

/** Ends the making of a record from `values`, which are not raw. */
export function finishBuild(
  model: BoundModel,
  record: Instance,
  values: Values,
  options: Options | undefined,
): void {
  const { edits } = model;
  if (probeKey in values) probes.set(record, values);
  const owner = owners.get(values);
  if (owner && modelFor(owner.constructor) === model) {
    edits.copyPending(owner, record);
    for (const name of edits.changed(record)) record._changed.add(name);
  }
  if (!options?.includeValidated || !record.isNewRecord) return;

  // A nested create never saves a through record. It makes another from the attributes of this one.
  const { issues, later } = edits.draft(record, edits.changed(record));
  if ((issues.length === 0 && !later) || !isThrough(record)) return;
  if (issues.length > 0) throw model.error(issues);
  throw new UsageError(
    `A nested create cannot set ${model.name}.${[...(later?.keys() ?? [])].join()}; create the ${model.name} on its own`,
  );
}

/** The scopes among values. `findOrCreate` and an association's `scope` take a condition for values. */
export function scopesIn(model: BoundModel, values: object): [string, Scope][] {
  const scopes: [string, Scope][] = [];
  for (const name of Object.keys(values)) {
    const scope = name.includes(' scope ') && scopeIn((values as Values)[name]);
    if (!scope) continue;
    checkScopeOwner(scope.condition, scope.model, model);
    scopes.push([name, scope]);
  }
  return scopes;
}

function refuseUnmet(model: BoundModel): never {
  throw new UsageError(
    `A scope of ${model.name} was given as values, and does not tell what to write; give them as { attribute: value }`,
  );
}

/** Gives a record what some scopes leave no choice about, and throws unless it then meets them. */
export function applyScopes(
  model: BoundModel,
  record: Instance,
  scopes: readonly [string, Scope][],
  options?: Options,
): void {
  for (const [, { condition }] of scopes) record.set(impliedValues(model, condition), options as object);
  const read = (name: string): unknown => model.host.read(record, name);
  if (!scopes.every(([, { condition }]) => meetsCondition(model, condition, read))) refuseUnmet(model);
}

/** `applyScopes`, for those that an association has assigned to a record as properties. */
export function applyAssignedScopes(model: BoundModel, record: Instance): void {
  const scopes = scopesIn(model, record);
  applyScopes(model, record, scopes);
  for (const [name] of scopes) Reflect.deleteProperty(record, name);
}

/** The values of a bulk update, with what its scopes stand for in their place. */
export function withImplied(model: BoundModel, given: Values): Values {
  const scopes = scopesIn(model, given);
  const implied = Object.assign({}, ...scopes.map(([, { condition }]) => impliedValues(model, condition)));
  const read = (name: string): unknown => (name in implied ? implied[name] : refuseUnmet(model));
  if (!scopes.every(([, { condition }]) => meetsCondition(model, condition, read))) refuseUnmet(model);
  for (const [name] of scopes) delete given[name];
  return { ...given, ...implied };
}
