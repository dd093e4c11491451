import type { Macro } from '@x/core';

/** Adds `as`, which changes the macro's type and nothing else. */
export function typeable<Result>(macro: Macro): Result {
  const result: Macro & { as(): Macro } = { ...macro, as: () => result };
  return result as Result;
}
