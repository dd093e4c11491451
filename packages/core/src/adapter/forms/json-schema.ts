import { UsageError } from '../../errors.js';
import type { MacroColumn, Values } from '../../macro.js';
import { humanize } from '../../names.js';
import type { BaseModel } from '../model/base-model.js';
import { columnBehind } from './read-fields.js';

const targets = ['draft-2020-12', 'draft-07', 'openapi-3.0'];

const byType = {
  integer: { type: 'integer' },
  bigint: { type: 'string', pattern: '^-?[0-9]+$' },
  string: { type: 'string' },
  text: { type: 'string' },
  uuid: { type: 'string', format: 'uuid' },
  boolean: { type: 'boolean' },
  instant: { type: 'string', format: 'date-time' },
  date: { type: 'string', format: 'date' },
};

function columnSchema(model: BaseModel, column: MacroColumn, isOpenApi: boolean): Values {
  const isList = !!(column.through || column.array) || column.bits !== undefined;
  const choices = column.choices?.(model);
  const takesNull = !isList && column.nullable;
  let item: Values = column.choices
    ? { type: typeof (choices?.[0]?.value ?? '') }
    : { ...byType[column.type], ...(column.length && { maxLength: column.length }) };
  if (choices?.length) {
    const all: readonly { value: unknown; label?: string }[] = takesNull
      ? [...choices, { value: null }]
      : choices;
    // OpenAPI 3.0 has no `const`, and most tools read `enum` alone.
    const oneOf = all.map(({ value, label }) => ({
      ...(isOpenApi ? { enum: [value] } : { const: value }),
      ...(label && { title: label }),
    }));
    item = { ...item, enum: all.map(({ value }) => value), oneOf };
  }

  if (isList) return { type: 'array', items: item };
  if (!takesNull) return item;
  return isOpenApi ? { ...item, nullable: true } : { ...item, type: [item.type, 'null'] };
}

/** The JSON Schema of some attributes and inputs. It names the keys, though loose spellings are accepted too. */
export function jsonSchemaOf(
  model: BaseModel,
  names: readonly string[],
  required: readonly string[],
  { target }: { readonly target: string },
): Values {
  if (!targets.includes(target))
    throw new UsageError(`A JSON Schema's target must be one of ${targets.join(', ')}`);
  const properties = names.map((name) => {
    const column = columnBehind(model, name);
    const own = column
      ? columnSchema(model, column, target === 'openapi-3.0')
      : model.definition.inputs.get(name)?.jsonSchema;
    return [name, { title: humanize(name), ...own }];
  });
  return {
    type: 'object',
    properties: Object.fromEntries(properties),
    ...(required.length > 0 && { required }),
  };
}

/** The schema of an object that meets both. A field that both describe is the other's, unless it `meetsBoth`. */
export function bothJsonSchemas(own: Values, other: Values, meetsBoth: (name: string) => boolean): Values {
  if (other.type !== 'object' || !other.properties) {
    const { $schema, $defs, definitions, ...rest } = other;
    const roots = Object.entries({ $schema, $defs, definitions }).filter(([, value]) => value);
    return { ...Object.fromEntries(roots), allOf: [own, rest] };
  }
  const [ours, theirs] = [own.properties, other.properties] as [Values, Values];
  const properties = { ...ours, ...theirs };
  for (const [name, schema] of Object.entries(ours)) {
    if (Object.hasOwn(theirs, name) && meetsBoth(name))
      properties[name] = { ...(schema as Values), allOf: [theirs[name]] };
  }
  const required = [...new Set([own.required ?? [], other.required ?? []].flat())];
  return { ...other, properties, ...(required.length > 0 && { required }) };
}
