import type { Fields, Macros, Merged } from '@x/core/adapter';

export type JoinedName<List extends Macros> = keyof Merged<List, 'joined'> & string;

/** What `text()` gives, or `Otherwise` in a version of Drizzle where its overloads do not tell. */
export type PlainText<Text, Otherwise> = Text extends {
  (): infer Built;
  (config: never): unknown;
  (name: never, config: never): unknown;
}
  ? Built
  : Otherwise;

/** Validators such as drizzle-zod type a column by its `enumValues`, which only a text builder can have. */
type BuilderFor<Value, Builder, TextBuilder> = [Value] extends [string]
  ? string extends Value
    ? Builder
    : TextBuilder & { _: { enumValues: [Value, ...Value[]] } }
  : Builder;

/** What `columns` gives. A builder's type arguments differ between Drizzle's versions, and its `_` does not. */
export type MacroColumns<List extends Macros, Builder, TextBuilder> = {
  [Name in Exclude<keyof Fields<List>, JoinedName<List>>]: BuilderFor<
    NonNullable<Fields<List>[Name]>,
    Builder,
    TextBuilder
  > & {
    _: { $type: NonNullable<Fields<List>[Name]> } & (null extends Fields<List>[Name]
      ? unknown
      : { notNull: true }) &
      (Name extends keyof Merged<List, 'defaults'> ? { hasDefault: true } : unknown);
  };
};

/** The method that reads a log, such as `history`. */
export type LogName<List extends Macros> = keyof Merged<List, 'logs'> & string;
