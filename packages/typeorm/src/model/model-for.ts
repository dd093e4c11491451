import { UsageError } from '@x/core';
import { BoundModel, type DeclaredColumn } from '@x/core/adapter';
import { type EntityMetadata, getMetadataArgsStorage } from 'typeorm';
import type { Attributes } from '../records/attributes.js';
import type { ArgsStorage, ColumnArgs } from './internals.types.js';

const attributesByClass = new WeakMap<object, Attributes>();
const models = new WeakMap<object, BoundModel>();
const primaryKeys = new WeakMap<object, EntityMetadata['primaryColumns']>();

export function register(target: object, attributes: Attributes): void {
  attributesByClass.set(target, attributes);
}

/** A class, and then each class that it extends. */
export function lineage(target: unknown): object[] {
  return typeof target === 'function' ? [target, ...lineage(Object.getPrototypeOf(target))] : [];
}

/** The macro attributes of a class that extends a `withMacros` class. */
export function attributesOf(target: unknown): Attributes | undefined {
  return lineage(target)
    .map((each) => attributesByClass.get(each))
    .find(Boolean);
}

/** The columns that a class declares itself, by property. */
export function declaredColumns(target: object, storage: ArgsStorage): Map<string, ColumnArgs> {
  const classes: unknown[] = lineage(target);
  const own = storage.columns.filter((column) => classes.includes(column.target));
  return new Map(own.reverse().map((column) => [column.propertyName, column]));
}

/** Notes which macro columns a class declares itself. An `EntitySchema` tells that only when it is built. */
export function noteDeclared(target: object, storage: ArgsStorage): void {
  const { definition, host } = modelFor(target);
  const declared = host.declared as Map<string, DeclaredColumn>;
  for (const [name, { mode, options }] of declaredColumns(target, storage)) {
    if (!definition.columns.has(name)) continue;
    const hasDefault = options.default != null || mode !== 'regular';
    declared.set(name, { nullable: !!options.nullable || mode === 'deleteDate', hasDefault });
  }
}

export function notePrimaryKey({ target, primaryColumns }: EntityMetadata): void {
  if (typeof target === 'function') primaryKeys.set(target, primaryColumns);
}

/** The model of an entity class. */
export function modelFor(target: object): BoundModel {
  const known = models.get(target);
  if (known) return known;
  const attributes = attributesOf(target);
  if (!attributes) throw new UsageError('This needs a class that extends withMacros(…), or a record of one');
  const model = new BoundModel(attributes.definition, {
    name: Reflect.get(target, 'name'),
    declared: new Map(),
    read: (record, name) => attributes.read(record, name),
    store: (record, name, value) => attributes.store(record, name, value),
    identify: (record) => primaryKeys.get(record.constructor)?.map((column) => column.getEntityValue(record)),
    isExpression: (value) => typeof value === 'function',
  });
  models.set(target, model);
  noteDeclared(target, getMetadataArgsStorage());
  return model;
}
