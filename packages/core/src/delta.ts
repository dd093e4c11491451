/** The items that a write adds to a list and removes from it. It leaves all others as the row has them. */
export interface Delta {
  readonly add: readonly unknown[];
  readonly remove: readonly unknown[];
}

const deltaKey = /* @__PURE__ */ Symbol.for('@x/core.delta');

/** A list to assign to a record. The record shows the list, and its next write applies only the `delta`. */
export function withDelta(list: readonly unknown[], delta: Delta): readonly unknown[] {
  return Object.defineProperty([...list], deltaKey, { value: delta });
}

export function deltaOf(value: unknown): Delta | undefined {
  return Array.isArray(value) ? Reflect.get(value, deltaKey) : undefined;
}

export function withoutDelta(value: unknown): unknown {
  return deltaOf(value) ? Object.freeze([...(value as unknown[])]) : value;
}

/** One delta that does what `first` and then `second` do. */
export function joinDeltas(first: Delta | undefined, second: Delta): Delta {
  const isLeft = (item: unknown): boolean => !second.add.includes(item) && !second.remove.includes(item);
  return {
    add: [...(first?.add.filter(isLeft) ?? []), ...second.add],
    remove: [...(first?.remove.filter(isLeft) ?? []), ...second.remove],
  };
}
