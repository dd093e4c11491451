import type { StandardJSONSchemaV1, StandardSchemaV1 } from '@standard-schema/spec';

type Flat<Shape> = { [Name in keyof Shape]: Shape[Name] } & {};

/** Two objects as one. A field that both have has the first one's type, and is there if either needs it. */
type Both<Own, Other> = Own extends unknown
  ? Other extends unknown
    ? Flat<
        Own &
          Omit<Other, keyof Own> & {
            [Name in keyof Other as Name & keyof Own]: Required<Own>[Name & keyof Own];
          }
      >
    : never
  : never;

/** What a schema gives for a macro's field is dropped. It is there if that schema takes no body without it. */
type Joined<Output, Named extends PropertyKey, Closed, Other extends StandardSchemaV1> = Both<
  Overlaid<Output, Without<StandardSchemaV1.InferOutput<Other>, Named | Closed>>,
  Only<StandardSchemaV1.InferInput<Other>, Named>
>;

type Without<Shape, Names> = { [Name in keyof Shape as Exclude<Name, Names>]: Shape[Name] };
type Only<Shape, Names> = { [Name in keyof Shape as Extract<Name, Names>]: Shape[Name] };

/** One object spread over another. */
type Overlaid<Under, Over> = Under extends unknown
  ? Over extends unknown
    ? {
        [Name in keyof Under]: Name extends keyof Declared<Over>
          ? Record<never, never> extends Pick<Declared<Over>, Name>
            ? Under[Name] | Declared<Over>[Name]
            : Declared<Over>[Name]
          : Under[Name];
      } & Without<Over, keyof Declared<Under>>
    : never
  : never;

/** An object less its index signature. */
type Declared<Shape> = { [Name in keyof Shape as string extends Name ? never : Name]: Shape[Name] };

/** Refuses a schema that asks for a macro's field which the form does not name, and which it would never see. */
type Unnamed<Asked> = [Asked] extends [never] ? unknown : { 'name this field in schema()': Asked };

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
 * `and` has joined it to a schema that does not. `Named` are the macros' fields that it reads, and `Closed` their others.
 */
export interface ModelSchema<
  Output,
  Input = unknown,
  Sync extends boolean = true,
  Named extends PropertyKey = keyof Output,
  Closed = never,
> extends StandardSchemaV1<Input, Output> {
  readonly '~standard': Omit<StandardSchemaV1.Props<Input, Output>, 'validate'> & {
    readonly validate: (body: unknown) => Answer<Output, Sync>;
    readonly jsonSchema: StandardJSONSchemaV1.Converter;
  };
  /** Gives the attributes, or throws the model's validation error. */
  parse(body: unknown): Output;
  /** `parse`, for a schema that may have to wait. */
  parseAsync(body: unknown): Promise<Output>;
  /** The schema for an edit of `record`: any attribute may be absent, and its current value is accepted. */
  for(
    record: object,
  ): ModelSchema<Partial<Output>, unknown extends Input ? unknown : Partial<Input>, Sync, Named, Closed>;
  /** Adds the fields of any Standard Schema. It gives both outputs merged, or the issues of both. */
  and<Other extends StandardSchemaV1>(
    other: Other & Unnamed<Extract<keyof Declared<StandardSchemaV1.InferInput<Other>>, Closed>>,
  ): ModelSchema<
    Joined<Output, Named, Closed, Other>,
    Both<Input, StandardSchemaV1.InferInput<Other>>,
    Sync extends true ? IsSync<Other> : false,
    Named,
    Closed
  >;
}
