import { choiceField } from './choice-field.js';
import type { AttributeOf, ChoiceField, ChoiceFieldOptions } from './field.types.js';
import { element, escapeHtml, hiddenHtml, labelHtml } from './html.js';

/**
 * Radio buttons for an enum attribute, as data and as HTML. A set gives checkboxes.
 *
 * @example radios(project, 'status', { sort: 'label' }).html;
 */
export function radios<Source extends object>(
  source: Source,
  attribute: AttributeOf<Source>,
  options: ChoiceFieldOptions = {},
): ChoiceField {
  const field = choiceField('radios', source, attribute, options);
  const { name, multiple } = field;
  const type = multiple ? 'checkbox' : 'radio';
  const inputs = field.choices.map(
    ({ id, value, label, chosen }) =>
      element('input', { ...options.attributes, type, name, id, value, checked: chosen }) +
      labelHtml(id, label),
  );
  const content =
    (field.label === null ? '' : element('legend', {}, escapeHtml(field.label))) +
    (multiple ? hiddenHtml(name, '', options.attributes) : '') +
    inputs.join('');
  return { ...field, html: element('fieldset', { id: field.id }, content) };
}
