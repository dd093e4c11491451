import { DefinitionError, type MacroColumn } from '@x/core';
import { decode } from '@x/core/adapter';
import { type EntityMetadata, getMetadataArgsStorage, type ValueTransformer } from 'typeorm';
import type { Column } from '../model/internals.js';
import { declaredColumns, entitiesOf } from '../model/model-for.js';
import type { EntityTable } from '../model/table.js';
import { mappedBy } from '../queries/map-column.js';

function meaningOf(column: MacroColumn): string {
  const { allowed, bits, through, type } = column;
  const stored = bits === undefined ? allowed?.() : Array.from({ length: 31 }, (_bit, at) => 2 ** at);
  return JSON.stringify([
    type,
    stored?.map((value) => [value, decode(column, through || column.array ? [value] : value)]).sort(),
  ]);
}

/** A child of the same single table that declares an attribute as a plain column of its own. */
function plainSibling(
  { parentEntityMetadata: parent }: EntityMetadata,
  attribute: string,
): EntityMetadata | undefined {
  const declares = ({ target }: EntityMetadata): boolean =>
    declaredColumns(target as object, getMetadataArgsStorage()).has(attribute);
  const isPlain = (child: EntityMetadata): boolean =>
    declares(child) && !entitiesOf(child.target)?.attributes.definition.columns.has(attribute);
  return parent && !declares(parent) ? parent.childEntityMetadatas.find(isPlain) : undefined;
}

/** Throws if the children of a single table mean different things by a column, since they share its one mapping. */
export function refuseRival({ metadata, model }: EntityTable, column: MacroColumn, native: Column): void {
  const bound = mappedBy.get(native.transformer ?? {});
  const isOther = bound && bound.column !== column && meaningOf(bound.column) !== meaningOf(column);
  const rival = isOther ? bound.table.metadata : plainSibling(metadata, column.attribute);
  if (!rival) return;
  throw new DefinitionError(
    `${model.name} and ${rival.name} share the column "${column.attribute}" and map it differently; give them one macro, or two attributes`,
  );
}

/** Maps each foreign key that points at a macro column, so that it holds the stored value. */
export function bindForeignKeys({ columns }: EntityMetadata): void {
  for (const column of columns) {
    const transformer = column.referencedColumn?.transformer as ValueTransformer | undefined;
    if (!transformer || column.transformer || !mappedBy.has(transformer)) continue;
    // One that the entity declares as a plain column goes on reading as one.
    column.transformer = {
      to: transformer.to,
      from: column.isVirtual ? transformer.from : (stored) => stored,
    };
  }
}
