import type { Values } from '@x/core';
import { type Draft, parseInto, parseValues, same } from '@x/core/adapter';
import type { QueryRunner } from 'typeorm';
import type { ChangeMap, Subject } from '../model/internals.types.js';
import { type EntityTable, usedTable } from '../model/table.js';
import { onRollback } from './macro-subscriber.js';

/** An entity or plain object in a `save`. */
export type Saving = Subject & { readonly entity: Values };

/** The entity behind each set of values that `save` hands to a query builder. */
export const savingOf: WeakMap<object, Saving> = /* @__PURE__ */ new WeakMap();

// It stands for all macro attributes, and makes TypeORM write a row whose only change is a macro's input.
export const marker: ChangeMap = { column: { propertyPath: '', isUpdate: true, createValueMap: () => ({}) } };

function dropUnchanged({ model }: EntityTable, { values }: Draft, stored: Values): void {
  // A follower comes before its leader, and keeps the leader in the write.
  const leaders = new Set<string>();
  for (const { attribute, follows } of model.definition.columns.values()) {
    if (values[attribute] === undefined || leaders.has(attribute)) continue;
    if (same(values[attribute], stored[attribute])) delete values[attribute];
    else if (follows) leaders.add(follows.attribute);
  }
}

// TypeORM compares an entity with the row as it is now, and so writes stale values back. Only edits count here.
function macroDraft(table: EntityTable, { entity, databaseEntity }: Saving): Draft {
  const { attributes, model } = table;
  const { definition, edits } = model;
  let draft: Draft;
  if (attributes.isRecord(entity)) {
    if (table.hasFields) attributes.reclaim(entity);
    draft = edits.draft(entity, databaseEntity ? edits.changed(entity) : definition.columns.keys());
  } else {
    const given = Object.entries(entity).filter(([name]) => model.accepts(name));
    draft = parseValues(model, Object.fromEntries(given), databaseEntity);
  }
  if (databaseEntity) dropUnchanged(table, draft, databaseEntity);
  return draft;
}

/** One entity's write. `values` are what TypeORM would write of its other columns. */
export function savingDraft(table: EntityTable, saving: Saving, values: Values): Draft {
  const draft = macroDraft(table, saving);
  for (const [name, value] of Object.entries(values)) {
    if (!(name in draft.values)) parseInto(table.model, draft, name, value);
  }
  return draft;
}

/** Puts written values on the entity or plain object that was saved. */
export function settle(
  table: EntityTable,
  runner: QueryRunner | undefined,
  entity: Values,
  saved: Values,
): void {
  const { attributes, model } = table;
  if (attributes.isRecord(entity)) {
    onRollback(runner, () => model.edits.snapshot(entity));
    model.edits.settle(entity, saved);
    attributes.markStored(entity);
    return;
  }
  // `save` gives a plain object back, and it has no `toJSON` to hide anything.
  const secrets = [...model.definition.inputs.values()].filter(
    ({ name, secret }) => secret && name in entity,
  );
  onRollback(runner, () => {
    const before = Object.fromEntries(secrets.map(({ name }) => [name, entity[name]]));
    return () => Object.assign(entity, before);
  });
  for (const { name } of secrets) delete entity[name];
  for (const [name, value] of Object.entries(saved)) {
    if (!model.definition.columns.get(name)?.hidden) entity[name] = value;
  }
}

/** What the row holds for attributes that an update did not need to write, and the entity lacks or has edited. */
export function unwritten({ attributes, model }: EntityTable, { entity, databaseEntity }: Saving): Values {
  const edited = attributes.isRecord(entity) ? model.edits.changed(entity) : [];
  const names = [...model.definition.columns.keys()].filter(
    (name) => edited.includes(name) || attributes.read(entity, name) === undefined,
  );
  return Object.fromEntries(names.map((name) => [name, databaseEntity?.[name]]));
}

function track(table: EntityTable, saving: Saving): void {
  const { model, metadata } = table;
  const { columns, relations } = model.definition;
  const draft = macroDraft(table, saving);
  saving.changeMaps = saving.changeMaps.filter((change) => {
    const relation = change.relation?.propertyPath ?? '';
    // A relation that the entity does not hold was set from its other side, and stays.
    if (relations.has(relation)) return saving.entity[relation] === undefined;
    return change !== marker && !columns.has(change.column?.propertyPath ?? '');
  });
  const isWritten = (name: string): boolean => draft.values[name] !== undefined;
  saving.diffColumns = metadata.columns.filter((column) =>
    columns.has(column.propertyPath) ? isWritten(column.propertyPath) : saving.diffColumns.includes(column),
  );
  saving.diffRelations = saving.diffRelations.filter(({ propertyPath }) => {
    const behind = relations.get(propertyPath);
    return !behind || isWritten(behind.attribute);
  });

  const isEdited = Object.keys(draft.values).length > 0 || draft.issues.length > 0 || draft.later;
  if (!isEdited && !saving.mustBeInserted && saving.changeMaps.length === 0) {
    if (table.attributes.isRecord(saving.entity)) model.edits.settle(saving.entity, unwritten(table, saving));
    return;
  }
  saving.changeMaps.push(marker);
  saving.createValueSetAndPopChangeMap = () => {
    const isMarked = saving.changeMaps.includes(marker);
    const values = Object.getPrototypeOf(saving).createValueSetAndPopChangeMap.call(saving);
    if (isMarked) savingOf.set(values, saving);
    return values;
  };
}

/** Replaces TypeORM's view of what has changed in the macro columns of a `save`. */
export function trackChanges(subjects: readonly Subject[]): void {
  for (const subject of subjects) {
    const table =
      subject.entity && (subject.canBeInserted || subject.canBeUpdated) && usedTable(subject.metadata);
    if (table) track(table, subject as Saving);
  }
}
