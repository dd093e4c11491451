import type { PascalCase, UnknownOption } from '@x/core';
import type {
  Enum,
  EnumerateOptions,
  EnumerateTypes,
  EnumMember,
  MemberDefinition,
  MemberOf,
} from '@x/enum-core';

/** A symbol written out in full. */
export interface SymbolDefinition extends Omit<MemberDefinition, 'value'> {
  /** The stored text, where it is not the key, as after a rename. */
  readonly value?: string | null | undefined;
}

/** Keys, or keys with their labels or full definitions. */
export type SymbolList = readonly string[] | { readonly [key: string]: string | SymbolDefinition };

/** What `symbolize` takes beside a list of strings. */
export interface SymbolizeOptions<Member extends EnumMember = EnumMember> extends EnumerateOptions<Member> {
  /** `false` labels a key with itself, where the list gives no label. */
  readonly humanize?: boolean | undefined;
}

/** What `symbolize` takes beside `[true, false]`. */
export interface BooleanSymbolOptions
  extends Omit<SymbolizeOptions, 'default' | 'fallback' | 'check' | 'nullAsDefault'> {
  readonly default?: boolean | undefined;
  /** A label for `null` makes NULL a third member, and the column nullable. */
  readonly labels?: { readonly true?: string; readonly false?: string; readonly null?: string } | undefined;
}

/** What `symbolize` takes when there is no list. */
export interface OpenSymbolOptions {
  readonly default?: string | undefined;
  /** `false` refuses blank input. */
  readonly nullable?: boolean | undefined;
  /** The column's name, where it is not the attribute's. */
  readonly column?: string | undefined;
  /** The most characters that the column holds. The default is 255. */
  readonly length?: number | undefined;
}

export type AnyList = SymbolList | readonly [true, false] | readonly [false, true] | null | undefined;

export type OptionsFor<List> = [List] extends [SymbolList]
  ? SymbolizeOptions<SymbolOf<List>>
  : [List] extends [readonly boolean[]]
    ? BooleanSymbolOptions
    : OpenSymbolOptions;

export type NoOptions = Record<never, never>;

/** Makes an unknown option a compile error, which inference alone would let through. */
export type OnlyKnown<Given, Known> = {
  readonly [Name in Exclude<keyof Given, keyof Known>]: UnknownOption<Name>;
};

/** Makes a misspelt name in a symbol's definition a compile error. */
export type CheckedList<List> = List extends readonly unknown[]
  ? unknown
  : {
      readonly [Key in keyof List]: List[Key] extends object
        ? OnlyKnown<List[Key], SymbolDefinition>
        : unknown;
    };

type Entry<Key extends string, Given> = Given extends { readonly value: string | null }
  ? Given
  : Given extends object
    ? Omit<Given, 'value'> & { readonly value: Key }
    : Key;

/** The enum definition that a list stands for. */
export type DefinitionOf<List> = List extends readonly (infer Key extends string)[]
  ? { readonly [Each in Key]: Each }
  : { readonly [Key in keyof List & (string | number)]: Entry<`${Key}`, List[Key]> };

export type SymbolOf<List> = MemberOf<DefinitionOf<List>>;

export type Attributes = string | readonly string[];

type Each<Names extends Attributes> = Names extends readonly string[] ? Names[number] : Names;

type Prefixed<Options> = Options extends
  | { readonly prefix: string | boolean }
  | { readonly suffix: string | boolean }
  ? Options
  : Options & { readonly prefix: true };

/** What `symbolize` adds to a model's types, given a list of strings. */
export type SymbolizeTypes<Names extends Attributes, List, Options> = EnumerateTypes<
  Each<Names>,
  DefinitionOf<List>,
  Names extends string ? Options : Prefixed<Options>
>;

type BooleanDefinition<Options> = Options extends { readonly labels: { readonly null: string } }
  ? { true: 1; false: 0; null: null }
  : { true: 1; false: 0 };

type BooleanValue<Options> = Options extends
  | { readonly labels: { readonly null: string } }
  | { readonly nullable: true }
  ? boolean | null
  : boolean;

type KeyedScope<Name extends string> = Name | `not${PascalCase<Name>}`;

type OverKeys<Name extends string, Options> = EnumerateTypes<
  Name,
  BooleanDefinition<Options>,
  Prefixed<Options>
>;

/** What `symbolize` adds to a model's types, given `[true, false]`. */
export interface BooleanSymbolTypes<Names extends Attributes, Options, Name extends string = Each<Names>> {
  readonly fields: { [Field in Name]: BooleanValue<Options> };
  readonly defaults: Options extends { readonly default: boolean } ? Record<Name, true> : NoOptions;
  readonly members: Omit<OverKeys<Name, Options>['members'], `${Name}Value`> & {
    readonly [Member in `${Name}Value`]: BooleanValue<Options>;
  };
  readonly scopes: Omit<OverKeys<Name, Options>['scopes'], KeyedScope<Name>> & {
    [Scope in KeyedScope<Name>]: BooleanValue<Options>[];
  };
  readonly enums: { readonly [Field in Name]: Enum<MemberOf<BooleanDefinition<Options>>> };
}

type Text<Options> = Options extends { readonly nullable: false } ? string : string | null;

/** What `symbolize` adds to a model's types, given no list. */
export interface OpenSymbolTypes<Names extends Attributes, Options, Name extends string = Each<Names>> {
  readonly fields: { [Field in Name]: Text<Options> };
  readonly defaults: Options extends { readonly default: string } ? Record<Name, true> : NoOptions;
  readonly members: { readonly [Member in `${Name}Label`]: Text<Options> };
  readonly scopes: { [Scope in KeyedScope<Name>]: Text<Options>[] };
}
