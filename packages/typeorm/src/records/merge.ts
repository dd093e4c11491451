import type { Values } from '@x/core';
import { givenNames } from '@x/core/adapter';
import type { EntityMetadata } from 'typeorm';
import type { Subject } from '../model/internals.js';
import type { EntityTable } from '../model/table.js';
import { copyHeld } from './held.js';

const reduced = new WeakMap<EntityMetadata, EntityMetadata>();

/** An entity's metadata less what the macros own, for TypeORM's part of `create`, `merge` and `save`. */
export function withoutMacros({ metadata, model }: EntityTable): EntityMetadata {
  const known = reduced.get(metadata);
  if (known) return known;
  const isOwn = ({ propertyPath }: { propertyPath: string }): boolean => !model.accepts(propertyPath);
  const made = Object.create(metadata, {
    columns: { value: metadata.columns.filter(isOwn) },
    nonVirtualColumns: { value: metadata.nonVirtualColumns.filter(isOwn) },
    relations: { value: metadata.relations.filter(isOwn) },
    relationsWithJoinColumns: { value: metadata.relationsWithJoinColumns.filter(isOwn) },
  });
  reduced.set(metadata, made);
  return made;
}

const awaitingRow = new WeakMap<object, Subject>();

/** Notes that TypeORM will merge into this subject's entity what the database gave back, which is no input. */
export function expectReturned(subject: Subject): void {
  if (subject.entity) awaitingRow.set(subject.entity, subject);
}

/** What `merge` makes of a plain object for a stamp's relation: the loaded entity with its values, or a new one. */
function relatedFor(
  { attributes, dataSource, metadata, model }: EntityTable,
  target: Values,
  name: string,
  given: unknown,
): unknown {
  const other = metadata.findRelationWithPropertyPath(name)?.inverseEntityMetadata;
  const isPlain = typeof given === 'object' && given && Object.getPrototypeOf(given) === Object.prototype;
  if (!other || !isPlain || !other.hasId(given)) return given;
  const loaded = attributes.read(target, name);
  const isSame = loaded && model.identify(loaded as object) && other.compareEntities(loaded as Values, given);
  return isSame
    ? dataSource.manager.merge(other.target, loaded as Values, given)
    : dataSource.manager.create(other.target, given);
}

function assignGiven(table: EntityTable, target: Values, source: Values): void {
  const { attributes, entities, model } = table;
  const isRecord = attributes.isRecord(target);
  const names = givenNames(model, source, isRecord ? target : undefined);
  for (const name of names) {
    if (!model.accepts(name) || source[name] === undefined) continue;
    target[name] = model.definition.relations.has(name)
      ? relatedFor(table, target, name, source[name])
      : source[name];
  }
  if (isRecord) copyHeld(source, target);
  for (const [name, { attribute }] of isRecord ? model.definition.relations : []) {
    if (!names.includes(attribute)) entities.noteRival(target, name, source[attribute]);
  }
}

function copyRecord({ attributes, entities, model }: EntityTable, target: Values, source: Values): void {
  const { definition, edits } = model;
  attributes.reclaim(source);
  entities.noticeDeletes(source);
  const { values } = edits.draft(source, definition.columns.keys());
  for (const [attribute, value] of Object.entries(values)) edits.set(target, attribute, value);
  for (const name of definition.relations.keys()) {
    if (source[name] !== undefined) attributes.store(target, name, source[name]);
  }
  edits.copyPending(source, target);
}

/** The macros' part of `create`, `merge` and `preload`, which know only columns. */
export function mergeMacros(table: EntityTable, target: Values, source: Values): void {
  const { attributes, model } = table;
  if (awaitingRow.get(target)?.generatedMap === source) {
    awaitingRow.delete(target);
    model.edits.settle(
      target,
      Object.fromEntries(Object.entries(source).filter(([name]) => model.accepts(name))),
    );
  } else if (attributes.isRecord(source) && attributes.isRecord(target)) copyRecord(table, target, source);
  else assignGiven(table, target, source);
}
