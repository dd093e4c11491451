import type { Fields, LogEntry, Macros, Merged } from '@x/core/adapter';
import type { Table } from 'drizzle-orm';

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

type Configured<Config> = { _: Config };
type Typed<Value> = { $type: Value };
type NotNull = { notNull: true };
type HasDefault = { hasDefault: true };

// Drizzle instantiates a builder's type many times over, so this one names its own field and not the whole list.
type ColumnFor<Value, Default, Builder, TextBuilder> = BuilderFor<NonNullable<Value>, Builder, TextBuilder> &
  Configured<Typed<NonNullable<Value>> & (null extends Value ? unknown : NotNull) & Default>;

/** What `columns` gives. A builder's type arguments differ between Drizzle's versions, and its `_` does not. */
export type MacroColumns<List extends Macros, Builder, TextBuilder> = {
  [Name in Exclude<keyof Fields<List>, JoinedName<List>>]: ColumnFor<
    Fields<List>[Name],
    Name extends keyof Merged<List, 'defaults'> ? HasDefault : unknown,
    Builder,
    TextBuilder
  >;
};

/** The method that reads a log, such as `history`. */
export type LogName<List extends Macros> = keyof Merged<List, 'logs'> & string;

type KeyValue<Column> = Column extends { _: { isPrimaryKey: true; data: infer Value } } ? Value : never;

/** The type of a table's key. It is `unknown` where no column's type is marked as the key. */
type OwnerId<Own extends Table, Value = KeyValue<Own['_']['columns'][keyof Own['_']['columns']]>> = [
  Value,
] extends [never]
  ? unknown
  : Value;

type Columns<Row, Builder, TextBuilder> = {
  -readonly [Name in keyof Row]: ColumnFor<Row[Name], unknown, Builder, TextBuilder>;
};

/** The columns of a log's table. `Time` is what its dialect gives for `at`. */
export type LogColumns<
  List extends Macros,
  Name extends LogName<List>,
  Own extends Table,
  Time,
  Builder,
  TextBuilder,
> = {
  id: ColumnFor<number, HasDefault, Builder, TextBuilder>;
  ownerId: Builder & Configured<Typed<OwnerId<Own>> & NotNull>;
} & Columns<Omit<LogEntry<List, Name>, 'at'> & { at: Time }, Builder, TextBuilder>;
