import type { Values } from '@x/core';
import { type BoundModel, type Draft, deltaOf, same, type Table } from '@x/core/adapter';

// Refused input, a password that waits for its hash and a set's delta are no values, so a spread would drop them.
// While an entity has any, it has one more enumerable property, under this symbol, which carries them.
export const heldKey: unique symbol = /* @__PURE__ */ Symbol.for('@x/typeorm.held');

export interface Held {
  readonly record: Values;
  /** The lists that have a delta. */
  readonly lists: Values;
  /** Puts on a target what was held under each name that `isKept`, which is told the value that the entity showed. */
  copyTo(target: object, isKept: (name: string, shown: unknown) => boolean): void;
}

/** What a record holds aside at this moment. */
export function heldBy({ definition, edits }: BoundModel, record: Values): Held {
  const holder = {};
  edits.copyPending(record, holder);
  const names = [...definition.columns.keys(), ...definition.inputs.keys(), ...definition.relations.keys()];
  const shown = names.map((name) => [name, Object.hasOwn(record, name) ? record[name] : undefined] as const);
  const lists = Object.entries(edits.draft(record, definition.columns.keys()).values).filter(([, list]) =>
    deltaOf(list),
  );
  return {
    record,
    lists: Object.fromEntries(lists),
    copyTo(target, isKept) {
      const part = {};
      edits.copyPending(holder, part);
      for (const [name, value] of shown) if (!isKept(name, value)) edits.withdraw(part, name);
      edits.copyPending(part, target);
    },
  };
}

/** Repeats on `target` the refused input and slow work that a spread carries. */
export function copyHeld(source: Values, target: object): void {
  const held: Held | undefined = Reflect.get(source, heldKey);
  held?.copyTo(target, (name, shown) => name in source && same(source[name], shown));
}

/** Adds what a spread carries to its draft. A delta is for its own row, and any other takes the whole list. */
export function withHeld({ model, primaryKey }: Table, source: Values, draft: Draft): Draft {
  const held: Held | undefined = Reflect.get(source, heldKey);
  if (!held) return draft;
  const isOwnRow = primaryKey.every((name) => source[name] != null && same(source[name], held.record[name]));
  for (const [name, list] of Object.entries(isOwnRow ? held.lists : {})) {
    if (same(source[name], list)) draft.values[name] = list;
  }
  const holder = {};
  copyHeld(source, holder);
  const { issues, later } = model.edits.draft(holder, model.definition.columns.keys());
  draft.issues.push(...issues);
  if (later) draft.later = new Map([...later, ...(draft.later ?? [])]);
  return draft;
}
