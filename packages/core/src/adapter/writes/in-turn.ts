const lasts = /* @__PURE__ */ new WeakMap<object, Promise<unknown>>();

/** Runs `work` once all that was queued earlier for the same `owner`, such as a connection, has ended. */
export function inTurn<Result>(owner: object, work: () => PromiseLike<Result>): Promise<Result> {
  const result = (lasts.get(owner) ?? Promise.resolve()).then(work);
  lasts.set(
    owner,
    result.catch(() => undefined),
  );
  return result;
}
