import type { Macro } from '../../macro.js';
import type { MacroTypes } from '../../macro.types.js';
import type { ModelSchema } from '../forms/model-schema.types.js';

/** A list of macros, as `withMacros` takes it. */
export type Macros = readonly Macro[];

// These run for every model, and `infer` instantiates again all that it matches. `npm run bench -- types` counts it.

type TypesOf<Each> = Each extends unknown ? Each['~types' & keyof Each] : never;

type KeysOf<Each> = Each extends unknown ? keyof Each : never;

/** Each function is an `object`, which spares TypeScript from comparing the members with one another. */
type Intersect<Union> = (Union extends unknown ? (part: Union) => void : never) extends
  | ((all: infer All) => void)
  | object
  ? All
  : never;

type OptionalParts<Types> = Types extends unknown ? Types[keyof Types] & undefined : never;

/** All parts in one pass. An optional part would count there, so a macro that has one makes each part `never`. */
type AllParts<Types> = [OptionalParts<Types>] extends [never]
  ? // `NonNullable` would leave `keyof` unresolved on a `NoInfer` type.
    Intersect<Exclude<Types, undefined>>
  : Record<keyof MacroTypes, never>;

type PartOf<Types, Part extends PropertyKey> = Types extends { readonly [Name in Part]: infer Value }
  ? Value
  : never;

/** The part from the one pass. If that is `never`, `any` or a union, each macro's part is taken in turn. */
type Settled<Types, Part extends PropertyKey, Found> = symbol extends keyof Found
  ? Intersect<PartOf<Types, Part>>
  : KeysOf<Found> extends keyof Found
    ? Found
    : Intersect<PartOf<Types, Part>>;

type MergedPart<Types, Part> = Part extends keyof AllParts<Types>
  ? Settled<Types, Part, AllParts<Types>[Part]>
  : unknown;

/** One part of `MacroTypes`, merged over a list of macros. */
export type Merged<List extends Macros, Part extends keyof MacroTypes> = MergedPart<
  TypesOf<List[number]>,
  Part
> &
  Record<never, never>;

export type Writable<Shape> = { -readonly [Name in keyof Shape]: Shape[Name] };

/** The stored attributes. */
export type Fields<List extends Macros> = Writable<Merged<List, 'fields'>>;

/** The stored attributes, and the inputs that write them. */
export type Assignable<List extends Macros> = Writable<Merged<List, 'fields'> & Merged<List, 'inputs'>>;

/** Attributes to write. `undefined` leaves one as it is. */
export type Changes<Shape> = { [Name in keyof Shape]?: Shape[Name] | undefined };

/** Whether an input, such as `dueAtString` or `password`, could stand in for a field of this type. */
type MayComeFromInput<Inputs, Value> = [Inputs] extends [never]
  ? false
  : Date extends Value
    ? true
    : string extends Value
      ? true
      : false;

type OptionalNames<Shape, Name extends keyof Shape, Defaults, Inputs> = Name extends Defaults
  ? Name
  : null extends Shape[Name]
    ? Name
    : MayComeFromInput<Inputs, Shape[Name]> extends true
      ? Name
      : never;

/** The fields that an insert may leave out. */
export type OptionalFields<List extends Macros> = OptionalNames<
  Merged<List, 'fields'>,
  keyof Merged<List, 'fields'>,
  keyof Merged<List, 'defaults'>,
  keyof Merged<List, 'inputs'>
>;

/** The record that each reference leads to, where its target is a class. */
export type Relations<List extends Macros> = {
  [Name in keyof Merged<List, 'references'>]?: Merged<List, 'references'>[Name] extends abstract new (
    ...args: never
  ) => infer Instance
    ? Instance | null
    : object | null;
};

type Includable<List extends Macros> = keyof (Merged<List, 'members'> & Merged<List, 'inputs'>) & string;

/** What `toJSON` takes. */
export interface JsonOptions<Name extends string = string> {
  /** Members to add to the columns, such as `statusLabel`. */
  readonly include?: readonly Name[];
}

type Unshown<List extends Macros> = Includable<List> | keyof Merged<List, 'hidden'>;

/** The options of a record's last `toJSON`. They tell a record that nests it which names its JSON lacks. */
export interface OwnJsonOptions<List extends Macros, Internal = never> extends JsonOptions<Includable<List>> {
  /** Carries the names, and is never set. */
  readonly '~unshown'?: readonly (Unshown<List> | Internal)[];
}

/** A field's value in JSON, where a record with macros is its own JSON. */
export type Nested<Value> = 0 extends 1 & Value
  ? Value
  : Value extends readonly { toJSON: unknown }[]
    ? { [At in keyof Value]: Nested<Value[At]> }
    : Value extends { toJSON(options?: infer Options): unknown }
      ? '~unshown' extends Extract<keyof NonNullable<Options>, '~unshown'>
        ? NonNullable<Options> extends { readonly '~unshown'?: readonly (infer Names)[] }
          ? Shown<OwnFields<Value, never>, Names, never>
          : Value
        : Value
      : Value;

type Shown<Self, Lacking, Included> = {
  -readonly [Name in keyof Self as Name extends Included
    ? Name
    : Name extends Lacking | symbol
      ? never
      : unknown extends Self[Name]
        ? Name
        : Self[Name] extends (...args: never) => unknown
          ? never
          : Name]: Nested<Self[Name]>;
};

type IsReadonly<Self, Name extends keyof Self> =
  (<Each>() => Each extends Pick<Self, Name> ? 1 : 2) extends <Each>() => Each extends Readonly<
    Pick<Self, Name>
  >
    ? 1
    : 2
    ? true
    : false;

type ReadonlyNames<Self> = keyof {
  [Name in keyof Self as IsReadonly<Self, Name> extends true ? Name : never]: true;
};

/** An instance's fields. JSON lacks a getter, which types cannot tell from a `readonly` field, so both are optional. */
export type OwnFields<Self, Kept> = Omit<Self, Exclude<ReadonlyNames<Self>, Kept>> &
  Partial<Pick<Self, Exclude<ReadonlyNames<Self>, Kept> & keyof Self>>;

/** The fields of a record's JSON, and the members that were included. Any other name is `unknown`. */
export type Json<List extends Macros, Self, Included = never> = (unknown extends Self
  ? unknown
  : Shown<Self, Unshown<List>, Included>) &
  Record<string, unknown>;

/** `toJSON` as every record has it. With two signatures, a class may override it with one that gives anything. */
export interface JsonRecord<List extends Macros> {
  toJSON<Self, const Name extends Includable<List> = never>(
    this: Self,
    options?: JsonOptions<Name>,
  ): Json<List, unknown extends Self ? unknown : OwnFields<Self, Name>, Name>;
  toJSON(options?: OwnJsonOptions<List>): Record<string, unknown>;
}

/** `toJSON` for a record that is no instance of a class. What serializes it then sees its fields. */
export interface JsonRow<List extends Macros, Row> {
  toJSON<const Name extends Includable<List> = never>(
    options?: JsonOptions<Name>,
  ): Json<List, Row & Merged<List, 'members'> & Merged<List, 'inputs'>, Name>;
  toJSON(options?: OwnJsonOptions<List>): Json<List, Row>;
}

/** The scopes, giving an ORM's own condition. */
export type Scopes<List extends Macros, Native> = {
  readonly [Name in keyof Merged<List, 'scopes'>]: Merged<List, 'scopes'>[Name] extends infer Args extends
    readonly unknown[]
    ? (...args: Args) => Native
    : never;
};

/** `Exclude`, in one step where nothing is left. */
type Without<Names, Others> = [Names] extends [Others] ? never : Exclude<Names, Others>;

/** What a schema gives: each named attribute that an insert needs, and perhaps the others. */
type FormValues<List extends Macros, Name extends keyof Assignable<List>> = Partial<
  Pick<Assignable<List>, Name>
> &
  Pick<Fields<List>, Exclude<Name & keyof Fields<List>, OptionalFields<List>>>;

/** What a schema takes. A time may come as text, as it does in JSON. */
type FormInput<Values> = {
  [Name in keyof Values]:
    | Values[Name]
    | (Values[Name] extends infer Each ? (Each extends Date ? string : never) : never);
};

/** What every model has, whatever its ORM. */
export type ModelStatics<List extends Macros, Native> = PlainStatics<List> & {
  /** Each scope gives a fresh condition of the ORM's own kind. */
  readonly where: Scopes<List, Native>;
};

/** What a model has even with no ORM. */
export type PlainStatics<List extends Macros> = Merged<List, 'statics'> & {
  /** The enum behind each attribute. */
  readonly enums: Merged<List, 'enums'>;
  /** A Standard Schema that turns a form's body into these attributes alone. */
  schema<const Name extends keyof Assignable<List>>(
    ...names: Name[]
  ): ModelSchema<
    FormValues<List, Name>,
    FormInput<FormValues<List, Name>>,
    true,
    Name,
    Without<keyof Assignable<List>, Name>
  >;
};

/** What every action takes. */
export interface ActionOptions {
  /** Who acts: a record, an id, or `null` for nobody. The default is the current actor. */
  readonly actor?: object | string | number | bigint | null | undefined;
  /** Text for the history, of at most 2,000 characters. */
  readonly note?: string | null | undefined;
}

type ActorId<Actor> = Actor extends { id: infer Id } ? ([Id] extends [never] ? number | string : Id) : number;

/** One row of a log. */
export type LogEntry<List extends Macros, Name extends keyof Merged<List, 'logs'>> = Merged<
  List,
  'logs'
>[Name] & {
  readonly actorId: ActorId<Merged<List, 'actor'>> | null;
  readonly at: Date;
  readonly note: string | null;
};
