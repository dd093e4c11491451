import type { Macro, Values } from '@x/core';

export type Orm = 'typeorm' | 'sequelize' | 'drizzle';
export type Dialect = 'postgres' | 'mysql' | 'sqlite';

/** The suite is about behaviour at run time; the type tests cover the types. */
// biome-ignore lint/suspicious/noExplicitAny: each ORM has its own record and condition types.
export type Loose = any;

/** A column that the model declares itself. Under a macro's attribute name, the macro adopts it. */
export interface ColumnSpec {
  /** `bit` is BIT(1) on MySQL and a boolean elsewhere. A list is a native enum, or text on SQLite. */
  type:
    | 'integer'
    | 'smallint'
    | 'bigint'
    | 'string'
    | 'boolean'
    | 'bit'
    | 'instant'
    | 'date'
    | readonly string[]
    /** A PostgreSQL array of this SQL type, or of a native enum. */
    | { readonly of: string | readonly string[] }
    /** A type as SQL writes it, declared as the ORM's users would. The test makes its table. */
    | { readonly sql: string };
  name?: string;
  /** The default is `true`. */
  nullable?: boolean;
  /** A stored value. */
  default?: string | number | boolean;
  unique?: boolean;
}

/** `foreignKey` names an integer column in `columns`: this model's, or for `hasMany` the other's. */
export type RelationSpec =
  { belongsTo: string; foreignKey: string } | { hasMany: string; foreignKey: string };

/** A model with a generated integer `id`, a nullable string `title`, and what is listed here. */
export interface ModelSpec {
  /** A function is for references: `(model) => [workflowStamps(stages, { actor: model('User') })]`. */
  macros?: readonly Macro[] | ((model: (name: string) => () => Loose) => readonly Macro[]);
  /** The default is the model's name in lower case, plus `s`. */
  table?: string;
  /** An `id` of this type that the test gives, in place of the generated one. */
  id?: 'bigint' | 'uuid' | 'string';
  columns?: Record<string, ColumnSpec>;
  relations?: Record<string, RelationSpec>;
}

export interface FindOptions {
  /** Relations to load, nested with dots: `['works.editions.publisher']`. */
  with?: readonly string[];
  /** Leaves the join-table attributes out. By default they are loaded. */
  withoutSets?: boolean;
}

/** One model, through the calls that its ORM's users would make. Lists come in `id` order. */
export interface Store {
  /** The entity class, the model class, or what Drizzle's `withMacros` gave: `where`, `enums`, `schema`. */
  readonly model: Loose;
  readonly table: string;
  /** An unsaved record. */
  build(values?: Values): Loose;
  /** Inserts one row and gives its record. */
  create(values?: Values): Promise<Loose>;
  /** Assigns several attributes as the ORM does: `merge`, `set`, `Object.assign`. */
  merge(record: Loose, values: Values): void;
  save(record: Loose): Promise<void>;
  /** Refreshes the record in place; on Drizzle it gives a new one. Use the result. */
  reload(record: Loose): Promise<Loose>;
  insertMany(rows: Values[]): Promise<void>;
  /** With no condition it updates every row. */
  updateMany(values: Values, condition?: Loose): Promise<void>;
  /** Inserts the rows, or updates those whose `id` exists. */
  upsert(rows: Values | Values[]): Promise<void>;
  get(id: number, options?: FindOptions): Promise<Loose>;
  find(condition?: Loose, options?: FindOptions): Promise<Loose[]>;
  ids(condition?: Loose): Promise<number[]>;
  change(record: Loose, changes: Values, options?: { when?: Loose }): Promise<boolean>;
  fire(record: Loose, event: string, options?: Values): Promise<boolean>;
  fireAll(event: string, options?: Values): Promise<number>;
  history(record: Loose): Promise<Loose[]>;
  audit(options?: { limit?: number }): Promise<Loose[]>;
  syncChecks(): Promise<void>;
  checkStatements(): { name: string; add: string; drop: string }[];
  /** The ORM's own operators. */
  and(...conditions: Loose[]): Loose;
  or(...conditions: Loose[]): Loose;
  eq(attribute: string, value: unknown): Loose;
  ne(attribute: string, value: unknown): Loose;
  in(attribute: string, values: unknown[]): Loose;
  notIn(attribute: string, values: unknown[]): Loose;
  /** The ids of this model's rows whose `belongsTo` relation meets a condition of the other model. */
  idsJoining(relation: string, condition: Loose): Promise<number[]>;
}

export type Stores<Name extends string> = Record<Name, Store>;

/** A connection to a set of models whose tables exist. */
export interface Session<Name extends string = string> {
  readonly stores: Stores<Name>;
  readonly database: Database;
  /** The ORM's own connection: a `DataSource`, a `Sequelize` or a Drizzle database. */
  readonly native: Loose;
  /** What the ORM's schema tool ran when the session opened. */
  readonly migration: readonly string[];
  /** The statements sent so far, each with its parameters. Tests may empty it. */
  readonly log: string[];
  /** Raw SQL, with no mapping. Write identifiers in double quotes on every database. */
  sql(text: string): Promise<Values[]>;
  /** Rolls back if `work` throws. */
  transaction(work: (stores: Stores<Name>) => Promise<void>): Promise<void>;
  close(): Promise<void>;
}

export interface Database {
  readonly dialect: Dialect;
  /** A connection URL, or an SQLite file's path. */
  readonly url: string;
  /** Whether several connections can work at once, as on a real server. */
  readonly concurrent: boolean;
}

export interface OpenOptions {
  /** `false` joins tables that exist. By default they are made by the ORM's own schema tool. */
  create?: boolean;
  /** The models that made the tables, which are then migrated. */
  before?: Record<string, ModelSpec>;
  /** More options for TypeORM's data source, or for Sequelize. */
  connection?: object;
}

export type Driver = <Name extends string>(
  database: Database,
  models: Record<Name, ModelSpec>,
  options?: OpenOptions,
) => Promise<Session<Name>>;
