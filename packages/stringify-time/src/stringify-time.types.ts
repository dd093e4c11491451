import type { PascalCase, UnknownOption } from '@x/core';
import type { FormatTimeOptions, ParseTimeOptions } from './options.types.js';

/** A limit: an instant, text that `parseTime` reads, or a function that is asked at each write. */
export type TimeBound = Date | string | (() => Date | string);

/** A date as dropdowns send it. A month is 1 to 12, or its name. */
export interface TimeParts {
  readonly year?: string | number | null | undefined;
  readonly month?: string | number | null | undefined;
  readonly day?: string | number | null | undefined;
  readonly hour?: string | number | null | undefined;
  readonly minute?: string | number | null | undefined;
  readonly second?: string | number | null | undefined;
}

/** What `stringifyTime` takes. */
export interface StringifyTimeOptions extends ParseTimeOptions, FormatTimeOptions {
  /** The column's name, for a single attribute. */
  readonly column?: string | undefined;
  /** The default is `true`. With `false`, blank text fails. */
  readonly nullable?: boolean | undefined;
  /** Uses a date column, and `YYYY-MM-DD` strings instead of `Date`s. */
  readonly dateOnly?: boolean | undefined;
  /** Like `dateOnly`, but a date typed with no year keeps none: `--MM-DD`, in a string column. */
  readonly optionalYear?: boolean | undefined;
  /** The earliest value allowed. */
  readonly min?: TimeBound | undefined;
  /** The latest value allowed. A day with no time allows all of that day. */
  readonly max?: TimeBound | undefined;
}

// Without `strict`, `undefined` would pass for `true`.
type Flag<Options, Name extends string, Absent = false> = Name extends keyof Options ? Options[Name] : Absent;

type Value<DayFlags> = [DayFlags] extends [false | undefined] ? Date : string;

type ValueOf<Options> =
  | ([Flag<Options, 'optionalYear'>] extends [true]
      ? string
      : [Flag<Options, 'dateOnly'>] extends [true]
        ? string
        : Date | Value<Flag<Options, 'dateOnly' | 'optionalYear'>>)
  | ([Flag<Options, 'nullable', true>] extends [false] ? never : null);

/** What `stringifyTime` adds to a model's types. */
export interface StringifyTimeTypes<Attribute extends string, Options> {
  readonly fields: { [Name in Attribute]: ValueOf<Options> };
  readonly inputs: { [Name in `${Attribute}String`]: string } & { [Name in `${Attribute}Parts`]: TimeParts };
  readonly members: { readonly [Name in `is${PascalCase<Attribute>}Invalid`]: boolean };
}

/** Makes an option that does not exist a compile error, which a generic parameter alone would not. */
export type OnlyKnown<Options> = Options &
  StringifyTimeOptions & {
    readonly [Name in Exclude<keyof Options, keyof StringifyTimeOptions>]: UnknownOption<Name>;
  };
