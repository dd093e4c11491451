import type { StandardJSONSchemaV1, StandardSchemaV1 } from '@standard-schema/spec';

type Flat<Shape> = { [Name in keyof Shape]: Shape[Name] } & {};

/** Two objects as one. A field that both have has the first one's type, and is there if either needs it. */
type Both<Own, Other> = Other extends unknown
  ? Flat<Own & Omit<Other, keyof Own> & { [Name in keyof Other as Name & keyof Own]: Own[Name & keyof Own] }>
  : never;

/** Whether a schema's `validate` is declared to answer at once. */
type IsSync<Other extends StandardSchemaV1> = [
  Extract<ReturnType<Other['~standard']['validate']>, Promise<unknown>>,
] extends [never]
  ? true
  : false;

type Answer<Output, Sync> = Sync extends true
  ? StandardSchemaV1.Result<Output>
  : StandardSchemaV1.Result<Output> | Promise<StandardSchemaV1.Result<Output>>;

/**
 * A Standard Schema for some attributes of a model, and a Standard JSON Schema. It validates synchronously, unless
 * `and` has joined it to a schema that does not.
 */
export interface ModelSchema<Output, Input = unknown, Sync extends boolean = true>
  extends StandardSchemaV1<Input, Output> {
  readonly '~standard': Omit<StandardSchemaV1.Props<Input, Output>, 'validate'> & {
    readonly validate: (body: unknown) => Answer<Output, Sync>;
    readonly jsonSchema: StandardJSONSchemaV1.Converter;
  };
  /** Gives the attributes, or throws the model's validation error. */
  parse(body: unknown): Output;
  /** `parse`, for a schema that may have to wait. */
  parseAsync(body: unknown): Promise<Output>;
  /** The schema for an edit of `record`: any attribute may be absent, and its current value is accepted. */
  for(record: object): ModelSchema<Partial<Output>, unknown extends Input ? unknown : Partial<Input>, Sync>;
  /** Adds the fields of any Standard Schema. It gives both outputs merged, or the issues of both. */
  and<Other extends StandardSchemaV1>(
    other: Other,
  ): ModelSchema<
    Both<Output, StandardSchemaV1.InferOutput<Other>>,
    Both<Input, StandardSchemaV1.InferInput<Other>>,
    Sync extends true ? IsSync<Other> : false
  >;
}
