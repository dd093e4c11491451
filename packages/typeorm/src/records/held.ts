import type { Values } from '@x/core';
import { type BoundModel, type Draft, deltaOf, same } from '@x/core/adapter';

// Refused input, a password that waits for its hash and a set's delta are no values, so a spread would drop them.
// While an entity has any, it has one more enumerable property, under this symbol, which carries them.
export const heldKey: unique symbol = /* @__PURE__ */ Symbol.for('@x/typeorm.held');

/** Puts on a target what was held under each name that `isKept`, which is told the value that the entity showed. It gives the lists with a delta. */
export type Held = (target: object, isKept: (name: string, shown: unknown) => boolean) => Values;

/** What a record holds aside at this moment. */
export function heldBy({ definition, edits }: BoundModel, record: Values): Held {
  const holder = {};
  edits.copyPending(record, holder);
  const names = [...definition.columns.keys(), ...definition.inputs.keys(), ...definition.relations.keys()];
  const shown = names.map((name) => [name, Object.hasOwn(record, name) ? record[name] : undefined] as const);
  const lists = Object.entries(edits.draft(record, definition.columns.keys()).values).filter(([, list]) =>
    deltaOf(list),
  );
  return (target, isKept) => {
    const part = {};
    edits.copyPending(holder, part);
    for (const [name, value] of shown) if (!isKept(name, value)) edits.withdraw(part, name);
    edits.copyPending(part, target);
    return Object.fromEntries(lists.filter(([name, list]) => isKept(name, list)));
  };
}

/** Repeats on `target` what a spread carries. */
export function copyHeld(source: Values, target: object): Values | undefined {
  const held: Held | undefined = Reflect.get(source, heldKey);
  return held?.(target, (name, shown) => name in source && same(source[name], shown));
}

/** Adds what a spread carries to its draft. */
export function withHeld({ definition, edits }: BoundModel, source: Values, draft: Draft): Draft {
  if (!(heldKey in source)) return draft;
  const holder = {};
  Object.assign(draft.values, copyHeld(source, holder));
  const { issues, later } = edits.draft(holder, definition.columns.keys());
  draft.issues.push(...issues);
  if (later) draft.later = new Map([...later, ...(draft.later ?? [])]);
  return draft;
}
