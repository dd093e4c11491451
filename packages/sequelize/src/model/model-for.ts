import { UsageError } from '@x/core';
import { BoundModel, type Definition, isRelated, same } from '@x/core/adapter';
import { Model, Utils } from 'sequelize';
import { classOf, type Instance, type ModelClass } from './internals.js';
import { repositoryOf } from './repository-of.js';
import { ValidationError } from './validation-error.js';

const definitions = new WeakMap<object, Definition>();
const models = new WeakMap<object, BoundModel>();

/** The records that were assigned to a reference, and not loaded through it. */
export const assignedRelations: WeakMap<object, Map<string, unknown>> = /* @__PURE__ */ new WeakMap();

export function register(target: object, definition: Definition): void {
  definitions.set(target, definition);
}

/** The macros of a class that extends a `withMacros` class. */
export function definitionOf(target: unknown): Definition | undefined {
  if (typeof target !== 'function') return undefined;
  return definitions.get(target) ?? definitionOf(Object.getPrototypeOf(target));
}

const SequelizeMethod = /* @__PURE__ */ Reflect.get(Utils, 'SequelizeMethod');

export function isExpression(value: unknown): boolean {
  return typeof value === 'object' && value instanceof SequelizeMethod;
}

/** The attribute value for a stored one. `dataValues` holds those, as it does for any attribute that has a getter. */
export function fromStored(model: BoundModel, attribute: string, stored: unknown): unknown {
  const column = model.definition.columns.get(attribute);
  return column && !isExpression(stored) ? model.decode(column, stored) : stored;
}

function store(
  model: BoundModel,
  record: Instance,
  attribute: string,
  value: unknown,
  changed: boolean,
): void {
  const column = model.definition.columns.get(attribute);
  const stored = column ? model.encode(column, value) : value;
  // In an after-hook the last save's change is still flagged, and what it wrote is now the previous value.
  const before =
    changed && column && record._changed.has(attribute) ? model.original(record, attribute) : undefined;
  if (
    column &&
    before !== undefined &&
    !same(before, fromStored(model, attribute, record._previousDataValues[attribute]))
  ) {
    record._previousDataValues[attribute] = model.encode(column, before);
  }
  // A new record's default is no previous value until it is replaced.
  if (
    changed &&
    !record._changed.has(attribute) &&
    record._previousDataValues[attribute] === undefined &&
    record.dataValues[attribute] !== undefined
  )
    record._previousDataValues[attribute] = record.dataValues[attribute];
  if (stored === undefined) delete record.dataValues[attribute];
  else record.dataValues[attribute] = stored;
  record.changed(attribute as 'changed', changed);
  if (!changed) record._previousDataValues[attribute] = stored;

  const relation = column?.reference?.name;
  const related = relation && Reflect.get(record, relation);
  if (!relation || related === undefined || isRelated(model, related, value, column)) return;
  assignedRelations.get(record)?.delete(relation);
  if (value === null && relation in record.dataValues) record.dataValues[relation] = null;
  else delete record.dataValues[relation];
}

function identify(record: object): unknown[] | undefined {
  if (!(record instanceof Model)) return undefined;
  return classOf(record).primaryKeyAttributes.map((key) =>
    record.isNewRecord ? null : record.getDataValue(key),
  );
}

function create(target: object): BoundModel {
  // `scope` and `schema` give subclasses of the same name, which stand for the model itself.
  const parent = Object.getPrototypeOf(target);
  const isView =
    !Object.hasOwn(target, 'options') && parent.options && parent.name === Reflect.get(target, 'name');
  if (isView) return modelFor(parent);
  const definition = definitionOf(target);
  if (!definition)
    throw new UsageError('This needs a model that extends withMacros(…), or an instance of one');
  const model: BoundModel = new BoundModel(definition, {
    // `init` may rename the class, and a repository of sequelize-typescript has no name before it.
    get name() {
      return Reflect.get(target, 'name') || parent.name;
    },
    declared: new Map(),
    read: (record, attribute) => fromStored(model, attribute, (record as Instance).dataValues[attribute]),
    store: (record, attribute, value, changed) => store(model, record as Instance, attribute, value, changed),
    identify,
    referencedKey: ({ reference }) =>
      repositoryOf(reference?.target(), (target as ModelClass).sequelize)?.primaryKeyAttribute,
    showsStored: true,
    isExpression,
    toError: (error) => new ValidationError(error.model, error.issues),
  });
  return model;
}

/** The model of a class. */
export function modelFor(target: object): BoundModel {
  let model = models.get(target);
  if (!model) {
    model = create(target);
    models.set(target, model);
  }
  return model;
}
