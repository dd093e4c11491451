import { DefinitionError, quote, UsageError } from '@x/core';

/** The steps of a dotted path that starts on the record which has the member `name`. */
export function splitPath(owner: string, name: string, path: string): string[] {
  const steps = typeof path === 'string' ? path.split('.') : [''];
  if (steps.some((step) => !/^\S+$/.test(step))) {
    throw new DefinitionError(`${owner}: ${quote(path)} is not a path of names joined by dots`);
  }
  if (steps[0] === name) throw new DefinitionError(`${owner}: the path cannot start with "${name}" itself`);
  return steps;
}

/** Reads step `index` of a path from `source`, for the member that `owner` names. */
export function readStep(owner: string, source: unknown, steps: readonly string[], index: number): unknown {
  const value: unknown = Object(source)[steps[index] as string];
  if (value !== undefined && !(value instanceof Promise)) return value;
  const reason = value ? 'is a lazy relation, which a getter cannot wait for' : 'was not loaded';
  throw new UsageError(`${owner}: "${steps.slice(0, index + 1).join('.')}" ${reason}`);
}
