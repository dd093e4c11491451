import type { JoinTable } from '@x/core';
import type { LabelOptions } from './bind-enum.js';
import type { EnumMember, MemberOf } from './enum.types.js';
import type { EnumOf, LiveKey, NoOptions, Stem } from './enumerate.types.js';
import type { NamingOptions } from './name-stems.js';

/** What `enumerateMany` takes beside the attribute and its enum. */
export interface EnumerateManyOptions<Member extends EnumMember = EnumMember>
  extends NamingOptions,
    LabelOptions {
  /** The keys of new records. */
  readonly default?: readonly LiveKey<Member>[] | undefined;
  /** Names for the join table and its columns. */
  readonly through?: JoinTable | undefined;
  /** `false` leaves out the CHECK of the join table or the array. */
  readonly check?: boolean | undefined;
  /**
   * Stores the set in one integer column. With `true` a member's value is its bit's position, 0 to 30,
   * and with `'flags'` it is the bit itself: 1, 2, 4.
   */
  readonly bitmask?: boolean | 'flags' | undefined;
  /** Stores the set in a PostgreSQL array. */
  readonly array?: boolean | undefined;
  /** The name of the bitmask's or the array's column, where it is not the attribute's. */
  readonly column?: string | undefined;
}

/** What `enumerateMany` adds to a model's types. */
export interface EnumerateManyTypes<
  Attribute extends string,
  Source,
  Options,
  Member extends EnumMember = MemberOf<Source>,
> {
  readonly fields: { [Name in Attribute]: readonly Member['key'][] };
  readonly defaults: Record<Attribute, true>;
  readonly joined: Options extends { readonly bitmask: true | 'flags' } | { readonly array: true }
    ? NoOptions
    : Record<Attribute, true>;
  readonly members: {
    readonly [Name in `has${Stem<Attribute, Member['key'], Options, 'predicates'>}`]: boolean;
  } & { readonly [Name in `${Attribute}Labels`]: string[] } & {
    readonly [Name in `${Attribute}Members`]: Member[];
  } & {
    readonly [Name in `add${Capitalize<Attribute>}`]: <R>(
      this: R,
      ...items: (LiveKey<Member> | Member)[]
    ) => R;
  } & {
    readonly [Name in `remove${Capitalize<Attribute>}`]: <R>(
      this: R,
      ...items: (Member['key'] | Member)[]
    ) => R;
  };
  readonly scopes: {
    [Name in `${'has' | 'notHas'}${Stem<Attribute, Member['key'], Options, 'scopes'>}`]: [];
  } & { [Name in `${Attribute}${'Any' | 'All' | 'None' | 'NotAll'}Of`]: Member['key'][] };
  readonly enums: { readonly [Name in Attribute]: EnumOf<Source> };
}
