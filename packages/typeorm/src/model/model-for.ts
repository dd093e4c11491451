import { type MacroColumn, UsageError } from '@x/core';
import { BoundModel, type DeclaredColumn } from '@x/core/adapter';
import { type EntityMetadata, getMetadataArgsStorage } from 'typeorm';
import type { Entities } from '../records/entities.js';
import { typeDeclaredBy } from '../schema/declared-type.js';
import type { ArgsStorage, ColumnArgs } from './internals.js';

const entitiesByClass = new WeakMap<object, Entities>();
const models = new WeakMap<object, BoundModel>();
const primaryKeys = new WeakMap<object, EntityMetadata['primaryColumns']>();

/** The property of its target that each reference points at. */
export const referencedKeys: WeakMap<MacroColumn, string> = /* @__PURE__ */ new WeakMap();

export function register(target: object, entities: Entities): void {
  entitiesByClass.set(target, entities);
}

/** A class, and then each class that it extends. */
export function lineage(target: unknown): object[] {
  return typeof target === 'function' ? [target, ...lineage(Object.getPrototypeOf(target))] : [];
}

/** The macros' side of a class that extends a `withMacros` class. */
export function entitiesOf(target: unknown): Entities | undefined {
  if (typeof target !== 'function') return undefined;
  return entitiesByClass.get(target) ?? entitiesOf(Object.getPrototypeOf(target));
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
  for (const [name, args] of declaredColumns(target, storage)) {
    if (!definition.columns.has(name)) continue;
    const { mode, options } = args;
    const hasDefault =
      options.default != null || mode !== 'regular' || options.insert === false || !!options.asExpression;
    declared.set(name, {
      nullable: !!options.nullable || mode === 'deleteDate',
      hasDefault,
      default: options.default,
      ...typeDeclaredBy(args),
    });
  }
}

export function notePrimaryKey({ target, primaryColumns }: EntityMetadata): void {
  if (typeof target === 'function') primaryKeys.set(target, primaryColumns);
}

/** The model of an entity class. */
export function modelFor(target: object): BoundModel {
  const known = models.get(target);
  if (known) return known;
  const attributes = entitiesOf(target)?.attributes;
  if (!attributes) throw new UsageError('This needs a class that extends withMacros(…), or a record of one');
  const model: BoundModel = new BoundModel(attributes.definition, {
    name: Reflect.get(target, 'name'),
    declared: new Map(),
    read: (record, name) => attributes.read(record, name),
    store: (record, name, value) => attributes.store(record, name, value, model),
    identify: (record) => primaryKeys.get(record.constructor)?.map((column) => column.getEntityValue(record)),
    referencedKey: (column) => referencedKeys.get(column),
    prefersRelation: true,
    isExpression: (value) => typeof value === 'function',
  });
  models.set(target, model);
  noteDeclared(target, getMetadataArgsStorage());
  return model;
}
