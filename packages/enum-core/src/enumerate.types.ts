import type { PascalCase } from '@x/core';
import type { LabelOptions } from './bind-enum.js';
import type { Enum, EnumMember, MemberOf } from './enum.types.js';
import type { NamingOptions } from './name-stems.js';

/** The keys of the members that are not retired. */
export type LiveKey<Member extends EnumMember> = Exclude<Member, { readonly retired: true }>['key'];

/** What `enumerate` takes beside the attribute and its enum. */
export interface EnumerateOptions<Member extends EnumMember = EnumMember>
  extends NamingOptions,
    LabelOptions {
  /** The key of new records, and the column's default. */
  readonly default?: LiveKey<Member> | undefined;
  /** Allows NULL. An enum with a member for NULL is always nullable. */
  readonly nullable?: boolean | undefined;
  /** The column's name, where it is not the attribute's. */
  readonly column?: string | undefined;
  /** `true` adds the CHECK to a column that the model declares, and `false` leaves it out. */
  readonly check?: boolean | undefined;
  /** The key that an unknown stored value reads as. It is not written back. */
  readonly fallback?: Member['key'] | undefined;
  /** Reads a stored NULL as the `default`, in scopes too. It is not written back. */
  readonly nullAsDefault?: boolean | undefined;
  /** Turns invalid input into the `default` instead of refusing it. */
  readonly coerce?: boolean | undefined;
}

/** The options of a call that gave none. */
export type NoOptions = Record<never, never>;

type Affix<Attribute extends string, Options, Name extends string> =
  Options extends Record<Name, infer Given>
    ? PascalCase<Given extends true ? Attribute : Given extends string ? Given : ''>
    : '';

type Digit = '0' | '1' | '2' | '3' | '4' | '5' | '6' | '7' | '8' | '9';

type Signed = `${string}+${string}` | `${string}-` | `${string}-${Digit}${string}`;

type SpellSigns<Text> = Text extends `${infer First}${infer Rest}`
  ? `${First extends '+' ? ' Plus ' : First extends '-' ? (Rest extends '' | `${Digit}${string}` ? ' Minus ' : First) : First}${SpellSigns<Rest>}`
  : '';

/** Whether a key with a sign has the name of another key. */
type Clashing<All extends string, Key extends string = All> = Key extends Signed
  ? PascalCase<Key> extends PascalCase<Exclude<All, Key>>
    ? true
    : never
  : never;

type Spelt<Key extends string, All extends string> = true extends Clashing<All> ? SpellSigns<Key> : Key;

/** `Draft` in `isDraft`, or `never` where the option `Switch` is off or the keys are not known. */
export type Stem<
  Attribute extends string,
  Key extends string,
  Options,
  Switch extends string,
  All extends string = Key,
> =
  Options extends Record<Switch, false>
    ? never
    : string extends Key
      ? never
      : `${Affix<Attribute, Options, 'prefix'>}${PascalCase<Spelt<Key, All>>}${Affix<Attribute, Options, 'suffix'>}`;

/** What `Model.enums[attribute]` is. */
export type EnumOf<Source> = Source extends { readonly isLoaded: boolean; refresh(): unknown }
  ? Source
  : Enum<MemberOf<Source>>;

type Null<Options> = Options extends { readonly nullable: infer Given }
  ? true extends Given
    ? null
    : never
  : never;

// A member that stands for NULL takes the place of `null` on the record.
type Absent<Member extends EnumMember, Options> = [Extract<Member, { readonly value: null }>] extends [never]
  ? Options extends { readonly nullAsDefault: true }
    ? never
    : Null<Options>
  : never;

/** What `enumerate` adds to a model's types. */
export interface EnumerateTypes<
  Attribute extends string,
  Source,
  Options,
  Member extends EnumMember = MemberOf<Source>,
> {
  readonly fields: { [Name in Attribute]: Member['key'] | Absent<Member, Options> };
  readonly defaults: Options extends { readonly default: string }
    ? Record<Attribute, true>
    : [Extract<Member, { readonly value: null }>] extends [never]
      ? NoOptions
      : Record<Attribute, true>;
  readonly members: {
    readonly [Name in `is${Stem<Attribute, Member['key'], Options, 'predicates'>}`]: boolean;
  } & {
    readonly [Name in `to${Stem<Attribute, LiveKey<Member>, Options, 'predicates', Member['key']>}`]: <R>(
      this: R,
    ) => R;
  } & { readonly [Name in `${Attribute}Label`]: string | Absent<Member, Options> } & {
    readonly [Name in `${Attribute}Value`]: Member['value'] | Absent<Member, Options>;
  } & { readonly [Name in `${Attribute}Member`]: Member | Absent<Member, Options> };
  readonly scopes: {
    [Name in
      | Uncapitalize<Stem<Attribute, Member['key'], Options, 'scopes'>>
      | `not${Stem<Attribute, Member['key'], Options, 'scopes'>}`]: [];
  } & { [Name in Attribute | `not${PascalCase<Attribute>}`]: (Member['key'] | Null<Options>)[] };
  readonly enums: { readonly [Name in Attribute]: EnumOf<Source> };
}
