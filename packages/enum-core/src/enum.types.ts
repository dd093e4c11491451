import type { StandardJSONSchemaV1, StandardSchemaV1 } from '@standard-schema/spec';
import type { Setting, UnknownOption } from '@x/core';

/** What a member is stored as. One member of an enum may be `null`. */
export type EnumValue = string | number | null;

/** One member of an enum. It is frozen, and only `key`, `value`, `label` and `meta` are enumerable. */
export interface EnumMember<
  Key extends string = string,
  Value extends EnumValue = EnumValue,
  Meta = unknown,
  Retired extends boolean = boolean,
> {
  readonly key: Key;
  readonly value: Value;
  /** Translated when it is read. */
  readonly label: string;
  readonly meta: Meta;
  /** The label before translation. */
  readonly defaultLabel: string;
  readonly retired: Retired;
  readonly aliases: readonly string[];
}

/** Which choices `options()` gives, and in what order. */
export interface ChoiceOptions<Key extends string = string> {
  readonly only?: readonly Key[] | undefined;
  readonly except?: readonly Key[] | undefined;
  /** Collates by label in the current locale. The default is definition order. */
  readonly sort?: 'label' | undefined;
  /** What a record holds now. It is listed even if it is retired or filtered out. */
  readonly current?: Key | readonly Key[] | null | undefined;
  readonly locale?: Setting<string> | undefined;
}

/** What `toJSON()` gives and `diffEnums` reads. It is the same in every locale. */
export interface EnumSnapshot {
  /** The version of this format. */
  readonly version: number;
  readonly members: readonly {
    readonly key: string;
    readonly value: EnumValue;
    readonly label: string;
    readonly retired: boolean;
    readonly aliases: readonly string[];
  }[];
}

/** A closed set of members. `Member` is the union of their types. */
export interface Enum<Member extends EnumMember = EnumMember> extends Iterable<Member> {
  /** Labels translate under `labels.<name>.<key>`. */
  readonly name: string | undefined;
  readonly keys: readonly [Member['key'], ...Member['key'][]];
  readonly values: readonly Member['value'][];
  /** In the current locale. */
  readonly labels: readonly string[];
  readonly members: { readonly [Each in Member as Each['key']]: Each };
  /** Each key under itself, for libraries that expect a TypeScript enum. */
  readonly enum: { readonly [Key in Member['key']]: Key };
  readonly first: Member;
  readonly last: Member;
  readonly size: number;
  /** The member with exactly this key. */
  byKey(key: unknown): Member | undefined;
  /** The member with exactly this stored value. */
  byValue(value: unknown): Member | undefined;
  /** Whether this is exactly one of the keys. */
  has(key: unknown): key is Member['key'];
  /** The one member that a key, alias or label in any case or spacing, a member or a stored value means. */
  find(input: unknown): Member | undefined;
  /** The key for whatever `find` takes. Throws a `ValidationError` otherwise, and for a retired member. */
  parse(input: unknown): Member['key'];
  /** `parse` for each input, in the same order. One error carries an issue for each bad input. */
  parseMany(inputs: readonly unknown[]): Member['key'][];
  /** The label in the current locale. A value that is not a key is its own label. */
  label(key: Member['key'], options?: { readonly locale?: Setting<string> | undefined }): string;
  /** The choices of a select, without the retired members. */
  options(options?: ChoiceOptions<Member['key']>): { value: Member['key']; label: string }[];
  /** Calls the handler of `key`. Leaving one out does not compile. */
  match<Handlers extends { readonly [Each in Member as Each['key']]: (member: Each) => unknown }>(
    key: Member['key'],
    handlers: Handlers,
  ): ResultOf<Handlers[keyof Handlers]>;
  /** Plain objects by key, with the given fields, or else `key`, `value`, `label` and `meta`. */
  toObject<Field extends keyof EnumMember = 'key' | 'value' | 'label' | 'meta'>(
    ...fields: Field[]
  ): { [Each in Member as Each['key']]: Pick<Each, Field> };
  toJSON(): EnumSnapshot;
  readonly '~standard': StandardSchemaV1.Props<Member['key']> & StandardJSONSchemaV1.Props<Member['key']>;
}

type ResultOf<Handler> = Handler extends (member: never) => infer Result ? Result : never;

/** Any enum, a lookup included, for functions that take one and keep its type. */
export interface AnyEnum<Member extends EnumMember = EnumMember> extends Iterable<Member> {
  readonly name: string | undefined;
  readonly '~standard': StandardSchemaV1.Props<string>;
  toJSON(): EnumSnapshot;
}

/** A member written out in full. */
export interface MemberDefinition {
  readonly value: EnumValue;
  readonly label?: string | undefined;
  readonly meta?: unknown;
  /** It still loads, labels and queries, and cannot be newly assigned. */
  readonly retired?: boolean | undefined;
  /** Old keys that are accepted as input. */
  readonly aliases?: readonly string[] | undefined;
}

/** A member in a definition. With no `value`, it takes the previous one's plus one. */
export interface MemberEntry extends Omit<MemberDefinition, 'value'> {
  readonly value?: EnumValue;
}

/** A list of keys, an object of values or of full members, or a TypeScript `enum`. */
export type EnumDefinition = readonly string[] | { readonly [key: string]: EnumValue | MemberEntry };

/** An enum, or a definition in its place. */
export type EnumSource = AnyEnum | EnumDefinition;

// A member that keeps an alias is instantiated anew with each type that holds it. One read from here has none.
interface Unaliased<Key extends string, Value extends EnumValue, Meta, Retired extends boolean> {
  readonly member: EnumMember<Key, Value, Meta, Retired>;
}

/** The member that one entry of a definition gives. */
export type DefinedMember<Key extends string, Entry> = Unaliased<
  Key,
  Entry extends { readonly value: infer Value extends EnumValue }
    ? Value
    : Entry extends object
      ? number
      : Extract<Entry, EnumValue>,
  Entry extends object ? ('meta' extends keyof Entry ? Entry['meta'] : undefined) : undefined,
  Entry extends { readonly retired: infer Retired extends boolean } ? Retired : false
>['member'];

type Listed<Key> = Key extends string ? DefinedMember<Key, number> : never;

type Entries<Definition, Key = keyof Definition> = Key extends keyof Definition & (string | number)
  ? DefinedMember<`${Key}`, Definition[Key]>
  : never;

/** The union of the members of an enum or a definition. */
export type MemberOf<Source> =
  Source extends AnyEnum<infer Member>
    ? Member
    : Source extends readonly (infer Key)[]
      ? Listed<Key>
      : Entries<Source>;

/** The union of the keys of an enum or a definition: `KeyOf<typeof Status>`. */
export type KeyOf<Source> = MemberOf<Source>['key'];

/** Makes a misspelt name in a member's definition a compile error. */
export type CheckedDefinition<Definition, Known = MemberDefinition> = Definition extends
  | AnyEnum
  | readonly unknown[]
  ? unknown
  : {
      readonly [Key in keyof Definition]: Definition[Key] extends object
        ? OnlyKnown<Definition[Key], Known>
        : unknown;
    };

/** Makes an unknown option a compile error, which inference alone would let through. */
export type OnlyKnown<Given, Known> = {
  readonly [Name in Exclude<keyof Given, keyof Known>]: UnknownOption<Name>;
};
