import { checkOptions } from '@x/core';
import { contextOf } from './context-of.js';
import { type Causes, causes, explainFrom } from './fault.js';
import { instantOf, type Reader } from './moment.js';
import type { ParseTimeOptions, ParseTimeResult } from './options.types.js';
import { readText } from './read-text.js';

export const parseOptions: readonly string[] = ['zone', 'locale', 'now', 'disambiguation'];

export function parseWith(
  read: Reader,
  table: Causes,
  text: unknown,
  options: ParseTimeOptions,
): ParseTimeResult {
  checkOptions('parseTime', options, parseOptions);
  const context = contextOf(options);
  const moment = read(text, context);
  const instant = 'cause' in moment ? moment : instantOf(moment, context);
  if (typeof instant === 'number') return { ok: true, date: new Date(instant) };
  // The other codes are for `min` and `max`, which only the macro has.
  return { ok: false, ...explainFrom(table, instant, text, context.messageLocale) } as ParseTimeResult;
}

/**
 * Reads a date or a time as a person typed it. All of the text must be understood, in one way only.
 * It never throws on text, only on options that are wrong.
 *
 * @example
 * parseTime('Dec 21st 2026 3pm', { zone: 'America/New_York' }); // { ok: true, date }
 * parseTime('3/4/2026'); // { ok: false, code: 'ambiguous', message }
 */
export function parseTime(text: string, options: ParseTimeOptions = {}): ParseTimeResult {
  return parseWith(readText, causes, text, options);
}
