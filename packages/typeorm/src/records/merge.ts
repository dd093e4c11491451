import type { Values } from '@x/core';
import type { EntityMetadata } from 'typeorm';
import type { EntityTable } from '../model/table.js';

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
  });
  reduced.set(metadata, made);
  return made;
}

/** The macros' part of `create`, `merge` and `preload`, which know only columns. */
export function mergeMacros({ attributes, model }: EntityTable, target: Values, source: Values): void {
  const { definition, edits } = model;
  if (!attributes.isRecord(source) || !attributes.isRecord(target)) {
    for (const name of Object.keys(source)) {
      // A copy of a loaded row holds both a relation and its id, and then the id counts.
      const behind = definition.relations.get(name);
      const isOutranked = behind && source[behind.attribute] != null;
      if (model.accepts(name) && source[name] !== undefined && !isOutranked) target[name] = source[name];
    }
    return;
  }
  attributes.reclaim(source);
  const { values } = edits.draft(source, definition.columns.keys());
  for (const [attribute, value] of Object.entries(values)) edits.set(target, attribute, value);
  for (const name of definition.relations.keys()) {
    if (source[name] !== undefined) attributes.store(target, name, source[name]);
  }
  edits.copyPending(source, target);
}
