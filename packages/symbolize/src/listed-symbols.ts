import { DefinitionError, type Macro, quote } from '@x/core';
import { enumerate } from '@x/enum-core';
import type { SymbolizeOptions, SymbolList } from './symbolize.types.js';

/** An enum attribute whose keys are their own stored values. */
export function listedSymbols(
  attribute: string,
  list: SymbolList,
  { humanize, ...options }: SymbolizeOptions,
): Macro {
  const entries: [string, unknown][] =
    Symbol.iterator in Object(list)
      ? Array.from(list as Iterable<string>, (key) => [key, {}])
      : Object.entries(list);
  const definition = entries.map(([key, entry]) => {
    const given = typeof entry === 'string' ? { label: entry } : entry;
    if (typeof list !== 'object' || typeof key !== 'string' || typeof given !== 'object') {
      throw new DefinitionError(`${attribute}: ${quote(key)} is not a string, or a key with a label`);
    }
    return [key, { value: key, label: humanize === false ? key : undefined, ...given }];
  });
  // enum-core takes ready entries in place of a list's keys, and keeps their order.
  return enumerate(attribute, definition as unknown as string[], options);
}
