import type { Refusal } from './macro.js';
import type { TranslateContext } from './settings.js';
import { translateMessage } from './translate.js';

/** Shows any input in a message: text in quotes, and never more than 60 characters of it. */
export function quote(input: unknown): string {
  if (typeof input === 'string') return JSON.stringify(input.length > 60 ? `${input.slice(0, 60)}…` : input);
  if (Array.isArray(input)) return 'a list';
  if (input instanceof Date) return input.toJSON() ?? 'an invalid date';
  return Object(input) === input ? 'an object' : String(input);
}

/**
 * What a parser gives for bad input. The message is translated under `errors.<code>`.
 *
 * @example refuse('not-a-colour', '{value} is not a colour', { value: quote(input) })
 */
export function refuse(code: string, template: string, values?: TranslateContext['values']): Refusal {
  return { issue: { code, message: translateMessage(code, template, values) } };
}
