import type { Macro } from '@x/core';
import { timeMacro } from './macro/time-macro.js';
import { readText } from './read-text.js';
import type { OnlyKnown, StringifyTimeOptions, StringifyTimeTypes } from './stringify-time.types.js';

/**
 * Lets a form edit a time as text. For `dueAt` it adds `dueAtString`, which shows and parses the time,
 * `dueAtParts` for dropdowns, and `isDueAtInvalid`.
 *
 * @example
 * stringifyTime('dueAt', { zone: 'America/New_York' });
 * stringifyTime(['startsOn', 'endsOn'], { dateOnly: true, min: '2020-01-01' });
 */
export function stringifyTime<
  const Attribute extends string,
  const Options extends StringifyTimeOptions = Record<never, never>,
>(
  attributes: Attribute | readonly Attribute[],
  options?: OnlyKnown<Options>,
): Macro<StringifyTimeTypes<Attribute, Options>> {
  return timeMacro(readText, attributes, options ?? {});
}
