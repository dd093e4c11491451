import type { ColumnType } from '@x/core';
import type { Dialect } from '@x/core/adapter';
import type { Column, SQL, Table } from 'drizzle-orm';

/** A column builder. Drizzle's own types differ by dialect and version, and hide `build` and `config`. */
export interface Builder {
  readonly config: Record<string, unknown>;
  notNull(): Builder;
  default(value: SQL | number | boolean): Builder;
  references(target: () => Column, actions: { onDelete: 'cascade' | 'no action' }): Builder;
  build(table: Table): Column;
  buildExtraConfigColumn?(table: Table): object;
}

/** What differs between Drizzle's dialects. */
export interface Flavour {
  readonly dialect: Dialect;
  /** The SQL type of a column whose values a macro maps. */
  sqlType(type: ColumnType, length: number): string;
  /** A builder for such a type. */
  custom(name: string, sqlType: () => string): unknown;
  /** Drizzle's own builder, where one holds this type as macros do. */
  native(name: string, type: ColumnType, length: number): unknown;
  /** A generated integer key named `id`. */
  serial(): unknown;
  index(name: string): { on(column: never): unknown };
  check(name: string, expression: SQL): unknown;
  /** The class of what `db.insert(table)` gives. */
  readonly insertBuilder: { readonly prototype: object };
  /** Defines a table beside `owner`. */
  tableBeside(owner: Table, name: string, columns: object, extras: (table: object) => unknown[]): Table;
  primaryKey(config: never): unknown;
  foreignKey(config: never): { onDelete(action: 'cascade'): { onUpdate(action: 'cascade'): unknown } };
  describe(table: Table): {
    readonly schema?: string | undefined;
    readonly primaryKeys: readonly { columns: Column[] }[];
  };
}
