import { checkOptions, humanize, type MacroColumn, modelOf, UsageError } from '@x/core';
import type { Enum } from '@x/enum-core';
import type { FieldOptions } from './field.types.js';

/** What all fields are made from. */
export interface FieldSource {
  readonly name: string;
  readonly id: string;
  readonly label: string | null;
  readonly value: unknown;
  readonly column: MacroColumn | undefined;
  readonly enum: Enum | undefined;
}

/** Reads an attribute from a record, a model or an enum. `own` lists the helper's own options. */
export function readField(
  source: object,
  attribute: string,
  options: FieldOptions & { readonly value?: unknown },
  own: readonly string[],
): FieldSource {
  checkOptions(attribute, options, ['name', 'id', 'label', 'attributes', 'value', ...own]);
  const model = modelOf(source);
  const column = model?.column(attribute);
  const isEnum = !model && '~standard' in source;
  const isRecord = !isEnum && !(model && 'where' in source && 'enums' in source);

  let { value } = options;
  if (value === undefined && isRecord) {
    value = Reflect.get(source, attribute);
    // The field would show nothing as chosen, and submitting it would erase what is stored.
    if (value === undefined && column && model?.identify(source)?.some((key) => key != null)) {
      throw new UsageError(`${model.name}.${attribute} was not loaded, so a form cannot show it`);
    }
  }

  const { name = attribute, label = humanize(attribute) } = options;
  return {
    name,
    id: options.id ?? name.replaceAll(']', '').replace(/[[\s]+/g, '_'),
    label: label === false ? null : label,
    value: value === undefined ? column?.default : value,
    column,
    enum: (isEnum ? source : model && column?.enum?.(model)) as Enum | undefined,
  };
}
