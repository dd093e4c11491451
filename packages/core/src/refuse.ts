import type { Refusal } from './macro.js';
import type { TranslateContext } from './settings.js';
import { translateMessage } from './translate.js';

function shorten(text: string): string {
  // The cut must not leave half of a surrogate pair.
  return text.length > 60 ? `${text.slice(0, 60).replace(/[\ud800-\udbff]$/, '')}…` : text;
}

/** Shows any input in a message: text in quotes, and never more than 60 characters of it. */
export function quote(input: unknown): string {
  if (typeof input === 'string') return JSON.stringify(shorten(input));
  if (Array.isArray(input)) return 'a list';
  if (input instanceof Date) return input.toJSON() ?? 'an invalid date';
  return Object(input) === input ? 'an object' : shorten(String(input));
}

/**
 * What a parser gives for bad input. The message is translated under `errors.<code>`.
 *
 * @example refuse('not-a-colour', '{value} is not a colour', { value: quote(input) })
 */
export function refuse(code: string, template: string, values?: TranslateContext['values']): Refusal {
  return { issue: { code, message: translateMessage(code, template, values) } };
}
