import { modelOf } from '@x/core';

/** The hidden attributes of all models. A row that is nested in another does not tell which model it is of. */
export const hiddenNames: Set<string> = /* @__PURE__ */ new Set();

function conceal(nested: unknown, path: readonly unknown[]): unknown {
  if (typeof nested !== 'object' || !nested || path.includes(nested)) return nested;
  const isList = Array.isArray(nested);
  if (!isList && (Object.getPrototypeOf(nested) !== Object.prototype || modelOf(nested))) return nested;
  const within = [...path, nested];
  let copy: object | undefined;
  for (const [name, value] of Object.entries(nested)) {
    const inner = conceal(value, within);
    if (Object.is(inner, value) && !hiddenNames.has(name)) continue;
    copy ??= isList ? [...nested] : { ...nested };
    Object.defineProperty(copy, name, { value: inner, enumerable: !hiddenNames.has(name) });
  }
  return copy ?? nested;
}

/** Rows that a record nests, or a copy of them in which no hidden attribute is enumerable. */
export function concealed(nested: unknown): unknown {
  return hiddenNames.size > 0 && typeof nested === 'object' ? conceal(nested, []) : nested;
}
