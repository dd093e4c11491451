import { quote, UsageError } from '@x/core';
import type { AttributeOf, CheckboxField, CheckboxOptions } from './field.types.js';
import { element, hiddenHtml, labelHtml } from './html.js';
import { readField } from './read-field.js';

/**
 * A checkbox for a boolean attribute, as data and as HTML. A hidden input submits 0 when it is unticked.
 *
 * @example checkbox(project, 'billable', { label: 'Bill the client' }).html;
 */
export function checkbox<Source extends object>(
  source: Source,
  attribute: AttributeOf<Source>,
  options: CheckboxOptions = {},
): CheckboxField {
  const { name, id, label, value, column } = readField(source, attribute, options, []);
  if (column && column.type !== 'boolean') {
    throw new UsageError(`${attribute} is not a boolean; use select or radios`);
  }
  if (value != null && typeof value !== 'boolean' && value !== 0 && value !== 1) {
    throw new UsageError(`${attribute}: a checkbox cannot show ${quote(value)}`);
  }
  const checked = !!value;
  const html =
    hiddenHtml(name, '0', options.attributes) +
    element('input', { ...options.attributes, type: 'checkbox', name, id, value: '1', checked }) +
    labelHtml(id, label);
  return { name, id, label, checked, value: '1', hiddenValue: '0', html };
}
