import type { Macro } from '@x/core';
import { timeMacro } from '../macro/time-macro.js';
import type { OnlyKnown, StringifyTimeOptions, StringifyTimeTypes } from '../stringify-time.types.js';
import { readNatural } from './read-natural.js';

/** The main entry's `stringifyTime`, whose text may also be "tomorrow 5pm" or "in 2 hours". */
export function stringifyTime<
  const Attribute extends string,
  const Options extends StringifyTimeOptions = Record<never, never>,
>(
  attributes: Attribute | readonly Attribute[],
  options?: OnlyKnown<Options>,
): Macro<StringifyTimeTypes<Attribute, Options>> {
  return timeMacro(readNatural, attributes, options ?? {});
}
