import type {
  Assignable,
  Changes,
  Fields,
  JsonRow,
  Macros,
  Merged,
  Nested,
  PlainStatics,
} from '../adapter/model/model.types.js';
import type { Issue } from '../errors.js';

export interface PlainOptions {
  /** The model's name in errors and translations. */
  readonly name?: string | undefined;
}

type Shown<List extends Macros> = Omit<Fields<List>, keyof Merged<List, 'hidden'>>;

/** The fields that no macro owns. Those of an untyped row are as untyped as it is. */
type Others<List extends Macros, Row> = 0 extends 1 & Row
  ? // biome-ignore lint/suspicious/noExplicitAny: `response.json()` gives `any`, and its fields stay so.
    Record<string, any>
  : unknown extends Row
    ? Record<string, unknown>
    : {
        [Name in keyof Row as Exclude<
          Name,
          keyof Assignable<List> | keyof Merged<List, 'members'> | 'toJSON'
        >]: Row[Name];
      };

/** A row with the members of its macros. */
export type PlainRecord<List extends Macros, Row = object> = Others<List, Row> &
  Assignable<List> &
  Merged<List, 'members'> &
  JsonRow<List, Others<List, Row> & Shown<List>>;

/** A missing row stays missing. An untyped one is taken for a row. */
type Wrapped<List extends Macros, Row> = unknown extends Row
  ? PlainRecord<List, Row>
  : Row extends null | undefined
    ? Row
    : PlainRecord<List, Nested<Row>>;

/** What `withMacros` gives. */
export type PlainModel<List extends Macros> = PlainStatics<List> & {
  /** A copy of a record's JSON, with the members, and with its times as `Date`s again. */
  wrap<Row>(this: void, row: Row): Wrapped<List, Row>;
  /** A new record, with the defaults, and NULL in the other fields that take it. */
  build<Row extends object = object>(
    this: void,
    values?: Row & Changes<Assignable<List>>,
  ): PlainRecord<List, Row>;
  /** The input that a record has refused, and that nothing has replaced. */
  issues(this: void, record: object): Issue[];
};
