import { choiceField } from './choice-field.js';
import type { AttributeOf, ChoiceField, ChoiceFieldOptions } from './field.types.js';
import { element, escapeHtml, hiddenHtml, labelHtml } from './html.js';

/**
 * A select for an enum attribute, as data and as HTML. A set gives a multiple select.
 *
 * @example
 * select(project, 'status').html;
 * select(Status, 'status', { value: 'draft', blank: 'Any' }).choices;
 */
export function select<Source extends object>(
  source: Source,
  attribute: AttributeOf<Source>,
  options: ChoiceFieldOptions = {},
): ChoiceField {
  const field = choiceField('select', source, attribute, options);
  const { name, id, multiple } = field;
  const choices = field.choices.map(({ value, label, chosen }) =>
    element('option', { value, selected: chosen }, escapeHtml(label)),
  );
  const html =
    labelHtml(id, field.label) +
    (multiple ? hiddenHtml(name, '', options.attributes) : '') +
    element('select', { ...options.attributes, name, id, multiple }, choices.join(''));
  return { ...field, html };
}
