import type { Values } from '@x/core';
import { type Draft, parseValues } from '@x/core/adapter';
import type { QueryRunner } from 'typeorm';
import type { Column } from '../model/internals.js';
import { columnOf, type EntityTable } from '../model/table.js';
import { heldKey, withHeld } from '../records/held.js';
import { onRollback } from './macro-subscriber.js';

/** The write that one set of values in a query builder stands for. The caller's object stays as it was. */
export function draftOf(table: EntityTable, source: Values): Draft {
  const { attributes, entities, metadata, model } = table;
  const isRecord = attributes.isRecord(source);
  if (isRecord) {
    attributes.reclaim(source);
    entities.noticeDeletes(source);
  }
  const draft = isRecord
    ? model.edits.draft(source, model.definition.columns.keys())
    : withHeld(table, source, parseValues(model, source));
  if (!isRecord && Object.getPrototypeOf(source) === Object.prototype) return draft;

  // A column or a relation may be an accessor on the prototype.
  const plainColumns = metadata.ownColumns.filter((column) => !column.isVirtual && !column.isVirtualProperty);
  const relations = metadata.relationsWithJoinColumns.filter(
    (each) => !each.isLazy && !each.embeddedMetadata,
  );
  const declared = [...plainColumns, ...relations, ...metadata.embeddeds].map((each) => each.propertyName);
  for (const name of [...Object.keys(source), ...declared]) {
    if (!model.accepts(name) && source[name] !== undefined && !(name in draft.values))
      draft.values[name] = source[name];
  }
  return draft;
}

/** Whether an update can write a property: a column, a relation that has one, or an embedded object. */
export function isUpdatable({ metadata }: EntityTable, name: string): boolean {
  return (
    metadata.findColumnsWithPropertyPath(name).some((column) => column.isUpdate) ||
    metadata.hasEmbeddedWithPropertyPath(name)
  );
}

/** Whether TypeORM or the database sets a column with each update. */
export function isAutomatic(column: Column): boolean {
  return column.isVersion || column.isUpdateDate || column.asExpression !== undefined;
}

/**
 * Call this before changing these properties, and its result after. A rollback then restores each one that
 * nobody has assigned since.
 */
export function undoable(
  runner: QueryRunner | undefined,
  target: object,
  names: readonly PropertyKey[],
): () => void {
  const before = names.map((name) => Object.getOwnPropertyDescriptor(target, name));
  return () =>
    onRollback(runner, () => {
      const after = names.map((name) => Reflect.get(target, name));
      return () => {
        for (const [at, name] of names.entries()) {
          const descriptor = before[at];
          if (Reflect.get(target, name) !== after[at]) continue;
          if (descriptor) Object.defineProperty(target, name, descriptor);
          else Reflect.deleteProperty(target, name);
        }
      };
    });
}

/** Call this before settling an entity. A rollback then gives it its edits back, less those that were deleted since. */
export function rewindable({ model }: EntityTable, runner: QueryRunner | undefined, entity: object): void {
  onRollback(runner, () => {
    const rewind = model.edits.rewinder(entity);
    const names = model.edits.changed(entity).filter((name) => Object.hasOwn(entity, name));
    return () => {
      const deleted = names.filter((name) => !Object.hasOwn(entity, name));
      rewind();
      for (const name of deleted) Reflect.deleteProperty(entity, name);
    };
  });
}

/** A plain object has no `toJSON` to hide anything, and may be saved again, so it keeps nothing outdated. */
function settlePlain(
  { model }: EntityTable,
  runner: QueryRunner | undefined,
  entity: Values,
  saved: Values,
): void {
  const { columns, inputs } = model.definition;
  const given = [...inputs.values()].filter(({ name }) => Object.hasOwn(entity, name));
  const undo = undoable(runner, entity, [...given.map(({ name }) => name), ...Object.keys(saved), heldKey]);
  Reflect.deleteProperty(entity, heldKey);
  for (const [name, value] of Object.entries(saved)) {
    if (!columns.get(name)?.hidden) model.host.store(entity, name, value, false);
    else if (entity[name] !== value) delete entity[name];
  }
  for (const input of given) {
    if (input.secret) delete entity[input.name];
    else if (entity[input.name] !== undefined) entity[input.name] = input.get(entity, model);
  }
  undo();
}

/** Puts written values on the entity or plain object that was saved. */
export function settle(
  table: EntityTable,
  runner: QueryRunner | undefined,
  entity: Values,
  saved: Values,
  put = (values: Values): void => table.model.edits.settle(entity, values),
): void {
  const { attributes, entities } = table;
  if (!attributes.isRecord(entity)) {
    settlePlain(table, runner, entity, saved);
    return;
  }
  rewindable(table, runner, entity);
  put(saved);
  entities.forget(entity, Object.keys(saved));
  attributes.markStored(entity, table);
}

/** Moves what a draft gives a locked attribute through the entity's own relation to the attribute, where core sees it. */
export function liftLocked(table: EntityTable, { values }: Draft): void {
  const { model } = table;
  for (const { attribute } of model.definition.locks) {
    const { relationMetadata, referencedColumn } = columnOf(table, attribute);
    const name = relationMetadata?.propertyPath ?? attribute;
    const [related, column] = [values[name], model.column(attribute)];
    if (name === attribute || related === undefined || !column) continue;
    const id = related && typeof related === 'object' ? referencedColumn?.getEntityValue(related) : related;
    values[attribute] = model.decode(column, model.encode(column, id));
    delete values[name];
  }
}
