import { UsageError, type Values } from '@x/core';
import { finishJson } from '@x/core/adapter';
import type { BaseEntity } from 'typeorm';
import { entitiesOf, modelFor } from '../model/model-for.js';
import type { Entities } from './entities.js';
import { Slots } from './slots.js';

const shownCopies = new WeakMap<object, object>();

/** A record's enumerable values, with the defaults that a new one shows. */
function valuesOf(record: Values): Values {
  const entities = entitiesOf(record.constructor) as Entities;
  const { attributes } = entities;
  const { definition } = attributes;
  entities.noticeDeletes(record);
  // A spread would call each accessor, at several times the cost.
  const slots = Slots.peek(record);
  const values: Values = {};
  for (const name of Object.keys(record)) {
    if (definition.inputs.has(name) || definition.hidden.includes(name)) continue;
    const attribute = attributes.byName.get(name);
    const held = attribute && slots?.[attribute.index];
    values[name] = held === undefined ? record[name] : held;
  }
  for (const { attribute, hidden } of definition.columns.values()) {
    if (
      !hidden &&
      values[attribute] === undefined &&
      attributes.read(record, attribute) === undefined &&
      record[attribute] !== undefined
    )
      values[attribute] = record[attribute];
  }
  return values;
}

// Node prints "[Getter/Setter]" for an accessor. It finds cycles only if the copy is the same each time.
function inspect(this: Values): object {
  const copy = shownCopies.get(this) ?? Object.create({});
  shownCopies.set(this, copy);
  for (const name of Object.keys(copy)) delete copy[name];
  const shown = Object.defineProperty(class {}, 'name', { value: this.constructor.name });
  return Object.assign(Object.setPrototypeOf(copy, shown.prototype), valuesOf(this));
}

// BaseEntity's own `reload` assigns each loaded value, which would count as an edit.
async function reload(this: Values): Promise<void> {
  const model = modelFor(this.constructor);
  const repository = (this.constructor as typeof BaseEntity).getRepository();
  const id = repository.metadata.getEntityIdMap(this);
  if (!id) throw new UsageError(`This needs a saved ${model.name} with its primary key`);
  const fresh: object = await repository.findOneByOrFail(id);
  for (const name of Object.getOwnPropertyNames(fresh)) {
    if (!model.definition.columns.has(name)) model.host.store(this, name, Reflect.get(fresh, name), false);
  }
  model.edits.snapshot(fresh)(this);
  const entities = entitiesOf(this.constructor);
  entities?.forget(this);
  entities?.attributes.markStored(this, Slots.tableOf(fresh) as object);
}

/** Puts `toJSON` and the like on the prototype of a `withMacros` class. */
export function installRecordMethods(prototype: object, base: Values): void {
  const put = (name: PropertyKey, value: unknown): void => {
    Object.defineProperty(prototype, name, { configurable: true, writable: true, value });
  };
  put('toJSON', function toJSON(this: Values, options?: unknown): Values {
    const json = typeof base.toJSON === 'function' ? base.toJSON.call(this, options) : valuesOf(this);
    for (const name of modelFor(this.constructor).definition.inputs.keys())
      if (Object.hasOwn(this, name)) delete json[name];
    return finishJson(modelFor(this.constructor), this, json, options);
  });
  const custom = Symbol.for('nodejs.util.inspect.custom');
  if (!(custom in base)) put(custom, inspect);
  if ('reload' in base && 'hasId' in base) put('reload', reload);
}
