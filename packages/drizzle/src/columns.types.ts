import type { Fields, Macros, Merged } from '@x/core/adapter';

/** One dialect's column builders. Their type arguments differ between Drizzle's versions, and `_` does not. */
export interface BuilderTypes {
  readonly string: unknown;
  readonly other: unknown;
}

// drizzle-zod takes its types from `enumValues`.
type Base<Value, Builders extends BuilderTypes> = [Value] extends [string]
  ? Builders['string'] & (string extends Value ? unknown : { _: { enumValues: [Value, ...Value[]] } })
  : Builders['other'];

export type JoinedName<List extends Macros> = keyof Merged<List, 'joined'> & string;

/** What `columns` gives. */
export type MacroColumns<List extends Macros, Builders extends BuilderTypes> = {
  [Name in Exclude<keyof Fields<List>, JoinedName<List>>]: Base<NonNullable<Fields<List>[Name]>, Builders> & {
    _: { $type: NonNullable<Fields<List>[Name]> } & (null extends Fields<List>[Name]
      ? unknown
      : { notNull: true }) &
      (Name extends keyof Merged<List, 'defaults'> ? { hasDefault: true } : unknown);
  };
};
