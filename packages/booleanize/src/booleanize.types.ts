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

interface Named<First extends string, Noun extends string> {
  predicate: `${Lowercase<First>}${Noun}`;
  stem: First extends 'Is' ? Noun : `${First}${Noun}`;
}

type Affixed<
  Name extends string,
  Before extends string,
  After extends string,
> = Name extends `${Verb}${string}`
  ? Split<Name> extends [infer First extends string, infer Rest extends string]
    ? Named<First, `${Before}${Rest}${After}`>
    : never
  : Named<'Is', `${Before}${Name}${After}`>;

type Names<Attribute extends string, Options> = Affixed<
  PascalCase<Attribute>,
  Affix<Option<Options, 'prefix'>>,
  Affix<Option<Options, 'suffix'>>
>;

type State<Options> = Option<Options, 'unknown'> extends false | undefined ? '' : '' | 'False' | 'Unknown';

type Predicates<Each, A extends keyof Each> = A extends string
  ? Exclude<`${Names<A, Each[A]>['predicate']}${State<Each[A]>}`, A>
  : never;

type Stems<Each, A extends keyof Each> = A extends string ? Names<A, Each[A]>['stem'] : never;

type Scopes<Each, A extends keyof Each> = A extends string
  ? `${Uncapitalize<Stems<Each, A>> | `not${Stems<Each, A>}`}${State<Each[A]>}`
  : never;

type Defaulted<Each, A extends keyof Each> = A extends unknown
  ? Option<Each[A], 'default', 'none'> extends boolean
    ? A
    : never
  : never;

type Value<Options> = Option<Options, 'nullable'> | Option<Options, 'unknown'> extends false | undefined
  ? boolean
  : boolean | null;

/** What `booleanize` adds to a model's types, given the options of each attribute. */
export type BooleanizeTypes<Each> = {
  fields: { -readonly [A in keyof Each]: Value<Each[A]> };
  defaults: { [A in Defaulted<Each, keyof Each>]: true };
  members: { readonly [Name in Predicates<Each, keyof Each>]: boolean } & {
    readonly [Name in `${keyof Each & string}Label`]: string;
  } & { [Name in `toggle${Stems<Each, keyof Each>}`]: <R>(this: R) => R };
  scopes: { [Name in Scopes<Each, keyof Each>]: [] };
};
