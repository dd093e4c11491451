import type { PlaceOptions } from './options.types.js';

/** What `weekday` takes. */
export interface WeekdayOptions extends PlaceOptions {
  /** The default is `long`: "Monday". */
  readonly width?: 'long' | 'short' | 'narrow' | undefined;
  /** Says that a `string` attribute that `stringifyTime` does not declare holds `YYYY-MM-DD`. */
  readonly dateOnly?: boolean | undefined;
}

/** The names of a record's attributes whose values are of this type. */
export type AttributeOf<Item, Value> = {
  [Name in keyof Item & string]-?: [NonNullable<Item[Name]>] extends [never]
    ? never
    : NonNullable<Item[Name]> extends Value
      ? Name
      : never;
}[keyof Item & string];

type Declared<Item, Name> = Name extends string ? (`${Name}Parts` extends keyof Item ? Name : never) : never;

/** The names of a record's `Date` attributes, and of the days that `stringifyTime` declares. */
export type DateAttribute<Item> = AttributeOf<Item, Date> | Declared<Item, AttributeOf<Item, string>>;

/** A `Date` always has a weekday. NULL has none, and neither has a day with no year. */
export type WeekdayOf<Value> = [Value] extends [Date] ? string : string | null;
