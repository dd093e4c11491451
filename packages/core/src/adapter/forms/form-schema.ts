import type { StandardJSONSchemaV1, StandardSchemaV1 } from '@standard-schema/spec';
import { DefinitionError, type Issue, UsageError } from '../../errors.js';
import type { Values } from '../../macro.js';
import type { BaseModel } from '../model/base-model.js';
import { bothJsonSchemas } from './json-schema.js';
import type { ModelSchema } from './model-schema.types.js';

/** What a body gave. */
export interface Reading {
  readonly value: Values;
  readonly issues: readonly (Issue & { readonly path: readonly PropertyKey[] })[];
}

/** What a schema is made from. */
export interface Form {
  /** The model's own names among its fields. */
  readonly names: readonly string[];
  read(body: unknown): Reading | Promise<Reading>;
  jsonSchema(side: 'input' | 'output', options: StandardJSONSchemaV1.Options): Values;
  for(record: object): Form;
}

export function isForm(body: unknown): body is object {
  return typeof body === 'object' && body !== null && !Array.isArray(body);
}

/** The fields of a plain object, `FormData` or `URLSearchParams`. A repeated field is a list. */
function fieldsOf(body: object): object {
  if (!('getAll' in body) || typeof body.getAll !== 'function') return body;
  const fields = new Map<string, unknown[]>();
  for (const [name, value] of body as unknown as Iterable<[string, unknown]>) {
    if (!fields.get(name)?.push(value)) fields.set(name, [value]);
  }
  return Object.fromEntries(
    Array.from(fields, ([name, values]) => [name, values.length > 1 ? values : values[0]]),
  );
}

function isPending<Value>(value: Value | PromiseLike<Value>): value is PromiseLike<Value> {
  return typeof (value as PromiseLike<Value>).then === 'function';
}

function merged(names: readonly string[], own: Reading, other: StandardSchemaV1.Result<unknown>): Reading {
  if (!other.issues) {
    if (!isForm(other.value)) throw new UsageError('and: the other schema must give an object');
    const theirs = Object.entries(other.value).filter(([name]) => !names.includes(name));
    return { ...own, value: { ...own.value, ...Object.fromEntries(theirs) } };
  }
  const issues = other.issues.map((issue) => {
    const path = Array.from(issue.path ?? [], (step) => (typeof step === 'object' ? step.key : step));
    const code: unknown = Reflect.get(issue, 'code');
    // The rest of an issue may repeat the input, which may be a secret.
    return {
      attribute: path.map(String).join('.'),
      code: typeof code === 'string' ? code : 'invalid',
      message: issue.message,
      path,
    };
  });
  return { ...own, issues: [...own.issues, ...issues] };
}

function joined(form: Form, other: StandardSchemaV1): Form {
  const standard: (StandardSchemaV1.Props & Partial<StandardJSONSchemaV1.Props>) | undefined =
    other?.['~standard'];
  if (typeof standard?.validate !== 'function') {
    throw new DefinitionError('and: give a Standard Schema, such as one from Zod, Valibot or ArkType');
  }
  return {
    names: form.names,
    read(body) {
      const own = form.read(body);
      if (!isForm(body)) return own;
      const theirs = standard.validate(fieldsOf(body));
      if (!isPending(own) && !isPending(theirs)) return merged(form.names, own, theirs);
      return Promise.all([own, theirs]).then((both) => merged(form.names, ...both));
    },
    jsonSchema(side, options) {
      if (!standard.jsonSchema)
        throw new UsageError(`and: this schema from ${standard.vendor} has no JSON Schema`);
      return bothJsonSchemas(form.jsonSchema(side, options), standard.jsonSchema[side](options));
    },
    for: (record) => joined(form.for(record), other),
  };
}

/** The public face of a form. */
export function schemaOf(model: BaseModel, form: Form): ModelSchema<Values> {
  const resultOf = ({ value, issues }: Reading): StandardSchemaV1.Result<Values> =>
    issues.length > 0 ? { issues } : { value };

  function accepted({ value, issues }: Reading): Values {
    if (issues.length > 0) throw model.error(issues.map(({ path: _path, ...issue }) => issue));
    return value;
  }

  const schema = {
    '~standard': {
      version: 1,
      vendor: '@x/core',
      validate(body: unknown) {
        const reading = form.read(body);
        return isPending(reading) ? reading.then(resultOf) : resultOf(reading);
      },
      jsonSchema: {
        input: (options: StandardJSONSchemaV1.Options) => form.jsonSchema('input', options),
        output: (options: StandardJSONSchemaV1.Options) => form.jsonSchema('output', options),
      },
    },
    parse(body: unknown) {
      const reading = form.read(body);
      if (!isPending(reading)) return accepted(reading);
      // Nobody is left to hear of its failure.
      reading.then(undefined, () => undefined);
      throw new UsageError(`${model.name}.schema: the schema in \`and\` is asynchronous; use parseAsync`);
    },
    parseAsync: async (body: unknown) => accepted(await form.read(body)),
    for: (record: object) => schemaOf(model, form.for(record)),
    and: (other: StandardSchemaV1) => schemaOf(model, joined(form, other)),
  };
  // Whether it waits is known to the types of `and` alone.
  return schema as object as ModelSchema<Values>;
}
