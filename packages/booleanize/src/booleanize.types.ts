import type { PascalCase, UnknownOption } from '@x/core';

/** The labels of `true` and of `false`. */
export type BooleanLabels = readonly [whenTrue: string, whenFalse: string];

/** What `booleanize` takes for an attribute. */
export interface BooleanizeOptions {
  /** The default is `['True', 'False']`. */
  readonly labels?: BooleanLabels | undefined;
  /** The value on insert, and the column's default. */
  readonly default?: boolean | undefined;
  /** Allows NULL, which counts as false. */
  readonly nullable?: boolean | undefined;
  /** Makes NULL a third state. A text is its label, and `true` labels it "Unknown". */
  readonly unknown?: boolean | string | undefined;
  /** The column's name, where it is not the attribute's. */
  readonly column?: string | undefined;
  /** What the column holds for true and for false, such as `['Y', 'N']`. Any other value loads as `null`. */
  readonly stored?:
    | readonly [whenTrue: string, whenFalse: string]
    | readonly [whenTrue: number, whenFalse: number]
    | undefined;
  /** With `stored`: `true` adds the CHECK to a column that the model declares, and `false` leaves it out. */
  readonly check?: boolean | undefined;
  /** A word before the attribute in generated names: `account` gives `isAccountActive`. */
  readonly prefix?: string | undefined;
  /** A word after the attribute in generated names: `now` gives `isActiveNow`. */
  readonly suffix?: string | undefined;
  /** `false` keeps the labels as they are written, in every locale. */
  readonly translate?: boolean | undefined;
}

/** Several attributes, each with its labels or its options. */
export type BooleanAttributes = Readonly<Record<string, BooleanLabels | BooleanizeOptions>>;

/** Makes a mistyped option fail to compile, which inference of `Options` alone would let through. */
export type Known<Options> = Options extends BooleanLabels
  ? unknown
  : { readonly [Name in Exclude<keyof Options, keyof BooleanizeOptions>]: UnknownOption<Name> };

export type Merged<Own, Shared> = Own extends BooleanLabels ? Shared : Own & Omit<Shared, keyof Own>;

// Without `strict`, `undefined` would pass for any type.
type Option<Options, Name, Absent = false> = Name extends keyof Options ? Options[Name] : Absent;

type Affix<Word> = Word extends string ? PascalCase<Word> : '';

type Verb = 'Is' | 'Has' | 'Can' | 'Should';

type AfterVerb<Name, Each extends Verb = Verb> = Each extends Verb
  ? Name extends `${Each}${infer Rest}`
    ? Rest extends Exclude<Capitalize<Rest>, ''>
      ? [Each, Rest]
      : never
    : never
  : never;

type Split<Name extends string> = [AfterVerb<Name>] extends [never] ? ['Is', Name] : AfterVerb<Name>;

type Names<Attribute extends string, Options> =
  Split<PascalCase<Attribute>> extends [infer First extends string, infer Rest extends string]
    ? `${Affix<Option<Options, 'prefix'>>}${Rest}${Affix<Option<Options, 'suffix'>>}` extends infer Noun extends
        string
      ? { predicate: `${Lowercase<First>}${Noun}`; stem: First extends 'Is' ? Noun : `${First}${Noun}` }
      : never
    : never;

type State<Options> = Option<Options, 'unknown'> extends false | undefined ? '' : '' | 'False' | 'Unknown';

type Predicates<Attribute extends string, Options> = Exclude<
  `${Names<Attribute, Options>['predicate']}${State<Options>}`,
  Attribute
>;

type Scopes<Stem extends string, Options> = `${Uncapitalize<Stem> | `not${Stem}`}${State<Options>}`;

type Value<Options> = Option<Options, 'nullable'> | Option<Options, 'unknown'> extends false | undefined
  ? boolean
  : boolean | null;

/** What `booleanize` adds to a model's types, given the options of each attribute. */
export type BooleanizeTypes<Each> = {
  fields: { -readonly [A in keyof Each]: Value<Each[A]> };
  defaults: { [A in keyof Each as Option<Each[A], 'default', 'none'> extends boolean ? A : never]: true };
  members: { readonly [A in keyof Each & string as Predicates<A, Each[A]>]: boolean } & {
    readonly [A in keyof Each & string as `${A}Label`]: string;
  } & { [A in keyof Each & string as `toggle${Names<A, Each[A]>['stem']}`]: <R>(this: R) => R };
  scopes: { [A in keyof Each & string as Scopes<Names<A, Each[A]>['stem'], Each[A]>]: [] };
};
