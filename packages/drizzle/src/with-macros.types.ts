import type {
  ActionOptions,
  AuditFinding,
  AuditOptions,
  Changes,
  Fields,
  JsonRecord,
  JsonRow,
  LogEntry,
  Macros,
  Merged,
  ModelStatics,
  OptionalFields,
  Writable,
} from '@x/core/adapter';
import type { SQL, Table } from 'drizzle-orm';
import type { JoinedName } from './schema/columns.types.js';

/** A Drizzle database or transaction, of any driver. */
export interface Database {
  readonly select: unknown;
  readonly update: unknown;
  readonly transaction: unknown;
}

export interface ModelOptions {
  /** The model's name in errors and translations. The default is the table's. */
  readonly name?: string;
}

type Inputs<List extends Macros> = Writable<Merged<List, 'inputs'>>;
type Sets<List extends Macros> = Pick<Fields<List>, JoinedName<List> & keyof Fields<List>>;
type Relations<List extends Macros> = { [Name in keyof Merged<List, 'references'>]?: object | null };
type OrSql<Shape> = { [Name in keyof Shape]: Shape[Name] | SQL };

/** A row with the members of its macros. */
export type MacroRow<List extends Macros, Row> = Row &
  Inputs<List> &
  Sets<List> &
  Omit<Relations<List>, keyof Row> &
  Merged<List, 'members'> &
  JsonRow<List, Row & Sets<List>>;

// Drizzle 1.0 declares these on each table, and no longer on `Table`.
type InsertOf<Own> = Own[keyof Own & '$inferInsert'];
type SelectOf<Own> = Own[keyof Own & '$inferSelect'];

type Optional<List extends Macros, Own extends Table> = OptionalFields<List> & keyof InsertOf<Own>;

/** The columns of a new row, and the inputs that may stand in for them. */
type NewRow<List extends Macros, Own extends Table> = OrSql<Omit<InsertOf<Own>, Optional<List, Own>>> &
  Changes<OrSql<Pick<InsertOf<Own>, Optional<List, Own>>> & Inputs<List> & Relations<List>>;

type Edits<List extends Macros, Own extends Table> = Changes<
  OrSql<InsertOf<Own>> & Inputs<List> & Relations<List>
>;
type Assignments<Own extends Table> = Partial<OrSql<InsertOf<Own>>>;
type Saved<List extends Macros, Own extends Table> = MacroRow<List, SelectOf<Own>>;
type WithSets<List extends Macros, Shape> = Shape & Changes<Sets<List>>;

type ActionMethods<List extends Macros, Own extends Table> = {
  [Name in keyof Merged<List, 'actions'>]: (
    db: Database,
    record: Partial<SelectOf<Own>>,
    action: Merged<List, 'actions'>[Name],
    options?: ActionOptions & {
      readonly when?: SQL | undefined;
      readonly changes?: WithSets<List, Edits<List, Own>> | undefined;
    },
  ) => Promise<boolean>;
} & {
  [Name in keyof Merged<List, 'bulkActions'>]: (
    db: Database,
    action: Merged<List, 'bulkActions'>[Name],
    options?: ActionOptions & { readonly when?: SQL | undefined },
  ) => Promise<number>;
} & {
  [Name in keyof Merged<List, 'logs'>]: (
    db: Database,
    record: Partial<SelectOf<Own>>,
  ) => Promise<LogEntry<List, Name>[]>;
};

/** What `withMacros` gives. */
export type MacroTable<List extends Macros, Own extends Table> = ModelStatics<List, SQL> &
  ActionMethods<List, Own> & {
    /** A copy of a row, with the macros' members. Assignments to it are parsed, and `save` writes them. */
    wrap<Row extends Partial<SelectOf<Own>>>(this: void, row: Row): MacroRow<List, Row>;
    /** Wraps rows, and loads their join-table attributes with one query for each. */
    load<Row extends Partial<SelectOf<Own>>>(
      db: Database,
      rows: readonly Row[],
    ): Promise<MacroRow<List, Row>[]>;
    /** An unsaved record, as for an empty form. */
    build(values?: WithSets<List, Edits<List, Own>>): Saved<List, Own>;

    /** Parses and validates rows for `db.insert(table).values(…)`. */
    forInsert(rows: readonly NewRow<List, Own>[]): Promise<InsertOf<Own>[]>;
    forInsert(row: NewRow<List, Own>): Promise<InsertOf<Own>>;
    /** Parses and validates changes for `db.update(table).set(…)`. */
    forUpdate(changes: Edits<List, Own>): Promise<Assignments<Own>>;
    /** The `values` and the `set` of an upsert. All rows must give the same attributes. */
    forUpsert(
      rows: NewRow<List, Own> | readonly NewRow<List, Own>[],
    ): Promise<{ values: InsertOf<Own>[]; set: Assignments<Own> }>;

    /** Inserts rows with their join-table attributes, and gives their records. */
    insert(db: Database, rows: readonly WithSets<List, NewRow<List, Own>>[]): Promise<Saved<List, Own>[]>;
    insert(db: Database, row: WithSets<List, NewRow<List, Own>>): Promise<Saved<List, Own>>;
    /** Inserts a built record, or writes what was assigned to a wrapped one. */
    save<Record extends JsonRecord<List>>(db: Database, record: Record): Promise<Record>;
    /** One UPDATE of just these attributes. It resolves to whether a row matched, and then updates `record`. */
    change(
      db: Database,
      record: Partial<SelectOf<Own>>,
      changes: WithSets<List, Edits<List, Own>>,
      options?: { readonly when?: SQL | undefined },
    ): Promise<boolean>;
    /** The stored values that the macros do not allow. */
    audit(db: Database, options?: AuditOptions): Promise<AuditFinding[]>;
  };
