import { quote, UsageError } from '@x/core';
import type { HtmlAttributes } from './field.types.js';

/** Makes text safe in an element and in a quoted attribute. */
export function escapeHtml(text: string): string {
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** An element around `content`, which is HTML already. With no content it has no end tag. */
export function element(tag: string, attributes: HtmlAttributes, content?: string): string {
  const written = Object.entries(attributes).map(([name, value]) => {
    if (!/^[a-z_:@][\w:.@-]*$/i.test(name))
      throw new UsageError(`${quote(name)} is not an HTML attribute's name`);
    if (value === false || value == null) return '';
    return value === true ? ` ${name}` : ` ${name}="${escapeHtml(String(value))}"`;
  });
  return `<${tag}${written.join('')}>${content === undefined ? '' : `${content}</${tag}>`}`;
}

/** A `label` tied to an input, or nothing where there is no text. */
export function labelHtml(id: string, text: string | null): string {
  return text === null ? '' : element('label', { for: id }, escapeHtml(text));
}

/** Submits `value` even when nothing is ticked or chosen. */
export function hiddenHtml(name: string, value: string, { disabled, form }: HtmlAttributes = {}): string {
  // Were it to stay enabled beside a disabled control, submitting the form would clear the attribute.
  return element('input', { type: 'hidden', name, value, disabled, form });
}
