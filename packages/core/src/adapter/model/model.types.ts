import type { Macro } from '../../macro.js';
import type { MacroTypes } from '../../macro.types.js';
import type { ModelSchema } from './model-schema.js';

/** A list of macros, as `withMacros` takes it. */
export type Macros = readonly Macro[];

type Intersect<Union> = (Union extends unknown ? (part: Union) => void : never) extends (
  all: infer All,
) => void
  ? All
  : never;

type PartOf<Each, Part extends keyof MacroTypes> = Each extends { readonly '~types'?: infer Types }
  ? Types extends { readonly [Name in Part]: infer Value }
    ? Value
    : never
  : never;

/** One part of `MacroTypes`, merged over a list of macros. */
export type Merged<List extends Macros, Part extends keyof MacroTypes> = Intersect<
  PartOf<List[number], Part>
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
type MayComeFromInput<List extends Macros, Value> = [keyof Merged<List, 'inputs'>] extends [never]
  ? false
  : Date extends Value
    ? true
    : string extends Value
      ? true
      : false;

/** The fields that an insert may leave out. */
export type OptionalFields<List extends Macros> = {
  [Name in keyof Fields<List>]: Name extends keyof Merged<List, 'defaults'>
    ? Name
    : null extends Fields<List>[Name]
      ? Name
      : MayComeFromInput<List, Fields<List>[Name]> extends true
        ? Name
        : never;
}[keyof Fields<List>];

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

/** `toJSON` as every record has it. */
export interface JsonRecord<List extends Macros> {
  toJSON(options?: JsonOptions<Includable<List>>): Record<string, unknown>;
}

/** The scopes, giving an ORM's own condition. */
export type Scopes<List extends Macros, Native> = {
  readonly [Name in keyof Merged<List, 'scopes'>]: Merged<List, 'scopes'>[Name] extends infer Args extends
    readonly unknown[]
    ? (...args: Args) => Native
    : never;
};

/** What a schema gives: each named attribute that an insert needs, and perhaps the others. */
type FormValues<List extends Macros, Name extends keyof Assignable<List>> = Partial<
  Pick<Assignable<List>, Name>
> &
  Pick<Fields<List>, Exclude<Name & keyof Fields<List>, OptionalFields<List>>>;

/** What every model has, whatever its ORM. */
export type ModelStatics<List extends Macros, Native> = Merged<List, 'statics'> & {
  /** Each scope gives a fresh condition of the ORM's own kind. */
  readonly where: Scopes<List, Native>;
  /** The enum behind each attribute. */
  readonly enums: Merged<List, 'enums'>;
  /** A Standard Schema that turns a form's body into these attributes alone. */
  schema<const Name extends keyof Assignable<List>>(...names: Name[]): ModelSchema<FormValues<List, Name>>;
};
