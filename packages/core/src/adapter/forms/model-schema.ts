import type { StandardJSONSchemaV1, StandardSchemaV1 } from '@standard-schema/spec';
import { DefinitionError, UsageError } from '../../errors.js';
import type { Values } from '../../macro.js';
import type { BaseModel } from '../model/base-model.js';
import { allJsonSchemas, jsonSchemaOf } from './json-schema.js';
import type { ModelSchema } from './model-schema.types.js';
import { isForm, type Reading, readFields } from './read-fields.js';
import { after, isPending, readOther } from './read-other.js';

/** A schema that `and` has added. */
type Other = StandardSchemaV1.Props & Partial<StandardJSONSchemaV1.Props>;

function schemaOf(
  model: BaseModel,
  names: readonly string[],
  others: readonly Other[],
  record?: object,
): object {
  function read(body: unknown): Reading | Promise<Reading> {
    let reading: Reading | Promise<Reading> = readFields(model, names, body, record);
    if (!isForm(body)) return reading;
    const asked = others[1] && new Set<string>();
    for (const other of others) {
      reading = after(reading, (before) => readOther(model, body, before, other, asked));
    }
    return reading;
  }

  function accepted({ value, issues }: Reading): Values {
    if (issues[0]) throw model.error(issues.map(({ path: _path, ...issue }) => issue));
    return value;
  }

  const converter = (side: 'input' | 'output') => (options: StandardJSONSchemaV1.Options) =>
    allJsonSchemas(
      jsonSchemaOf(
        model,
        names,
        readFields(model, names, {}, record).issues.map(({ attribute }) => attribute),
        options,
      ),
      others.map(({ jsonSchema, vendor }) => {
        if (!jsonSchema) throw new UsageError(`and: this schema from ${vendor} has no JSON Schema`);
        return jsonSchema[side](options);
      }),
      (name) => side === 'input' || !model.accepts(name),
      side === 'input',
    );

  return {
    '~standard': {
      version: 1,
      vendor: '@x/core',
      validate: (body: unknown) =>
        after(read(body), ({ value, issues }) => (issues[0] ? { issues } : { value })),
      jsonSchema: { input: converter('input'), output: converter('output') },
    },
    parse(body: unknown) {
      const reading = read(body);
      if (!isPending(reading)) return accepted(reading);
      // Nobody is left to hear of its failure.
      reading.then(undefined, () => undefined);
      throw new UsageError(`${model.name}.schema: the schema in \`and\` is asynchronous; use parseAsync`);
    },
    parseAsync: async (body: unknown) => accepted(await read(body)),
    for: (edited: object) => schemaOf(model, names, others, edited),
    and(schema: StandardSchemaV1 | undefined) {
      const other = schema?.['~standard'];
      if (!other?.validate) {
        throw new DefinitionError('and: give a Standard Schema, such as one from Zod, Valibot or ArkType');
      }
      return schemaOf(model, names, [...others, other], record);
    },
  };
}

/** What `Model.schema(...names)` gives. */
export function modelSchema(
  model: BaseModel,
  names: readonly string[],
  record?: object,
): ModelSchema<Values> {
  const { columns, inputs } = model.definition;
  const known = [...columns.keys(), ...inputs.keys()];
  for (const name of names) {
    if (!known.includes(name))
      throw new DefinitionError(`${model.name}.schema: "${name}" is not one of ${known.join(', ')}`);
  }
  // Whether it waits is known to the types of `and` alone.
  return schemaOf(model, names, [], record) as ModelSchema<Values>;
}
