import { currentLocale, quote, UsageError } from '@x/core';
import type { Enum, EnumMember } from '@x/enum-core';
import type { ChoiceField, ChoiceFieldOptions } from './field.types.js';
import { readField } from './read-field.js';

interface Entry {
  readonly value: string;
  readonly label: string;
}

// This is exact, since a stored "Draft" is an unknown value and not the key `draft`.
function memberOf(source: Enum | undefined, value: unknown): EnumMember | undefined {
  if (typeof value === 'string' || typeof value === 'boolean') return source?.byKey(String(value));
  return typeof value === 'object' ? source?.find(value) : source?.byValue(value);
}

function heldEntries(source: Enum | undefined, value: unknown, options: ChoiceFieldOptions): Entry[] {
  const { locale } = options;
  return (value instanceof Set ? [...value] : [value]).flat().flatMap((item) => {
    const member = memberOf(source, item);
    if (source && member) return { value: member.key, label: source.label(member.key, { locale }) };
    // In a record, empty text is a stored value. Given as `value`, it is what a form submits for no choice.
    if (item == null || (item === '' && options.value !== undefined)) return [];
    // A boxed value may look like a key. `enumerate` reads this spelling as "keep what is stored".
    return { value: item instanceof String ? `?${item}` : String(item), label: String(item) };
  });
}

function offeredEntries(attribute: string, source: Enum | undefined, options: ChoiceFieldOptions): Entry[] {
  const { choices, locale } = options;
  if (!choices) {
    if (source) return source.options({ locale });
    throw new UsageError(`${attribute} has no enum, so its field needs choices`);
  }
  return choices.flatMap((choice) => {
    const value = String(typeof choice === 'object' ? choice.value : choice);
    const member = source?.byKey(value);
    if (source && !member) throw new UsageError(`${attribute}: the choice ${quote(value)} is not a key`);
    if (member?.retired) return [];
    const label = typeof choice === 'object' ? choice.label : (source?.label(value, { locale }) ?? value);
    return { value, label };
  });
}

// Different values must give different ids, and an id holds no spaces.
function idPart(value: string): string {
  return value.replace(/[^\p{L}\d_]/gu, (character) => `-${character.codePointAt(0)?.toString(16)}-`);
}

/** The data of a select or a group of radio buttons. */
export function choiceField(
  kind: 'select' | 'radios',
  from: object,
  attribute: string,
  options: ChoiceFieldOptions,
): Omit<ChoiceField, 'html'> {
  const field = readField(from, attribute, options, ['blank', 'choices', 'sort', 'locale', 'multiple']);
  const { name, id, label, column, value, enum: source } = field;
  const isSet = !!(column?.through || column?.array) || column?.bits !== undefined;
  const { multiple = isSet || Array.isArray(value) || value instanceof Set } = options;

  const held = heldEntries(source, value, options);
  const chosen = new Set(held.map((entry) => entry.value));
  const labels = new Map<string, string>();
  for (const entry of [...offeredEntries(attribute, source, options), ...held]) {
    if (!labels.has(entry.value)) labels.set(entry.value, entry.label);
  }
  const entries = [...labels];
  if (options.sort) {
    // English stands in for a locale that Intl lacks, which would otherwise be the host's.
    const { compare } = new Intl.Collator([currentLocale(options.locale) ?? 'en', 'en'], { numeric: true });
    entries.sort((a, b) => compare(a[1], b[1]));
  }

  // With nothing chosen a browser picks the first option, so a select needs a blank one to keep NULL.
  const needsBlank = held.length === 0 || (!!column?.nullable && !source?.byValue(null));
  const { blank = kind === 'select' && needsBlank } = options;
  if (blank !== false && !multiple && !labels.has('')) {
    entries.unshift(['', blank === true ? (kind === 'select' ? '' : 'None') : blank]);
    if (held.length === 0) chosen.add('');
  }

  return {
    name,
    id,
    label,
    multiple,
    value: multiple ? [...chosen] : (held[0]?.value ?? ''),
    choices: entries.map(([key, text]) => ({
      id: `${id}-${idPart(key)}`,
      value: key,
      label: text,
      chosen: chosen.has(key),
    })),
  };
}
