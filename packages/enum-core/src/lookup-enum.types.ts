import type { Enum, EnumMember } from './enum.types.js';

/** A column of a loaded row, or a function that works a value out from the row. */
export type RowField<Row, Value> = (keyof Row & string) | ((row: Row) => Value);

/** What `lookupEnum` takes beside the function that reads the rows. */
export interface LookupOptions<Row> {
  /** Names the lookup in errors, and translates its labels under `labels.<name>.<key>`. */
  readonly name?: string | undefined;
  /** What records hold. The default is the column `name`. */
  readonly key?: RowField<Row, string> | undefined;
  /** What is stored. The default is the column `id`. */
  readonly value?: RowField<Row, string | number | bigint> | undefined;
  /** The default is the key, as it is written. */
  readonly label?: RowField<Row, string | null | undefined> | undefined;
  /** Whether the row's member is retired. */
  readonly retired?: RowField<Row, boolean> | undefined;
  /** The type of `value`, and so of a column that the lookup backs. The default is `'integer'`. */
  readonly type?: 'integer' | 'bigint' | 'string' | 'uuid' | undefined;
}

/** A member of a lookup. Its `meta` is the row. */
export type LookupMember<Row> = EnumMember<string, string | number, Row>;

/** An enum that is read from a table, which may be empty. Use before `load()` throws a `UsageError`. */
export interface LookupEnum<Row = unknown>
  extends Omit<Enum<LookupMember<Row>>, 'keys' | 'members' | 'first' | 'last' | 'match'> {
  readonly keys: readonly string[];
  readonly members: { readonly [key: string]: LookupMember<Row> | undefined };
  readonly first: LookupMember<Row> | undefined;
  readonly last: LookupMember<Row> | undefined;
  readonly isLoaded: boolean;
  /** Reads the rows unless that has been done. Concurrent calls share one query. */
  load(): Promise<void>;
  /** Reads the rows again. If that fails, it rejects and the old members stay. */
  refresh(): Promise<void>;
}
