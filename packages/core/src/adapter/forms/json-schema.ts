import { UsageError } from '../../errors.js';
import type { MacroColumn, Values } from '../../macro.js';
import { humanize } from '../../names.js';
import type { BaseModel } from '../model/base-model.js';
import { columnBehind } from './read-fields.js';

const targets = ['draft-2020-12', 'draft-07', 'openapi-3.0'];

/** A type that is not listed is plain text. */
const byType: Record<string, Values> = {
  integer: { type: 'integer' },
  bigint: { pattern: '^-?[0-9]+$' },
  uuid: { format: 'uuid' },
  boolean: { type: 'boolean' },
  instant: { format: 'date-time' },
  date: { format: 'date' },
};

function columnSchema(model: BaseModel, column: MacroColumn, isOpenApi: boolean): Values {
  const isList = column.through || column.array || column.bits !== undefined;
  const choices = column.choices?.(model);
  const takesNull = !isList && column.nullable;
  let item: Values = column.choices
    ? { type: typeof (choices?.[0]?.value ?? '') }
    : { type: 'string', ...byType[column.type], ...(column.length && { maxLength: column.length }) };
  if (choices?.[0]) {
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
  const properties: Values = {};
  for (const name of names) {
    const column = columnBehind(model, name);
    const own = column
      ? columnSchema(model, column, target === 'openapi-3.0')
      : model.definition.inputs.get(name)?.jsonSchema;
    properties[name] = { title: humanize(name), ...own };
  }
  return {
    type: 'object',
    properties,
    ...(required[0] && { required }),
  };
}

/** The keywords that say which objects a schema takes. */
interface Shape extends Values {
  readonly $ref?: string;
  readonly $defs?: Values;
  readonly definitions?: Values;
  readonly allOf?: readonly Shape[];
  readonly anyOf?: readonly Shape[];
  readonly oneOf?: readonly Shape[];
  readonly properties?: Readonly<Record<string, Shape>>;
  readonly required?: readonly string[];
}

/**
 * The schema of an object that meets them all: one object, or one for each member of a union. An input meets each
 * schema of a field. An output has the last one. `counts` tells the fields on which the others have a say.
 */
export function allJsonSchemas(
  form: Shape,
  others: readonly Shape[],
  counts: (name: string) => boolean,
  isInput: boolean,
): Values {
  const roots: Values = {};
  const defined: Record<string, Shape> = {};

  function both(own: Shape, other: Shape = {}): Shape {
    if (own.anyOf) return { anyOf: own.anyOf.map((each) => both(each, other)) };
    const {
      $schema: _dialect,
      $defs,
      definitions,
      $ref,
      allOf = [],
      oneOf,
      anyOf = oneOf,
      required: needed = [],
      // The other's rule for further fields would reach those of the form.
      additionalProperties: _further,
      properties: theirs = {},
      ...rest
    } = other;
    if ($defs ?? definitions)
      roots[$defs ? '$defs' : 'definitions'] = Object.assign(defined, $defs, definitions);
    const properties = { ...own.properties };
    for (const [name, schema] of Object.entries(theirs)) {
      const ours = properties[name];
      const { default: _unapplied, ...rule } = schema;
      if (counts(name))
        properties[name] = isInput && ours ? { ...ours, allOf: [...(ours.allOf ?? []), rule] } : schema;
    }
    const required = [...new Set([...(own.required ?? []), ...needed.filter(counts)])];
    const merged = { ...own, ...rest, properties, ...(required[0] && { required }) };
    const joined = allOf.reduce(both, anyOf ? { anyOf: anyOf.map((each) => both(merged, each)) } : merged);
    return $ref ? both(joined, defined[$ref.replace(/.*\//, '')]) : joined;
  }

  return { ...others.reduce(both, form), ...roots };
}
