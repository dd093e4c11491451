import { DefinitionError, quote } from '@x/core';

/** Throws a `DefinitionError` unless `name` can name an attribute. */
export function checkName(owner: string, name: unknown): void {
  if (typeof name !== 'string' || !/^[^\s.]+$/.test(name)) {
    throw new DefinitionError(`${owner}: ${quote(name)} is not an attribute's name`);
  }
}
