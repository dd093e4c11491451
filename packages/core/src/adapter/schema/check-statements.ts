import { type Dialect, quoteName } from '../queries/sql.js';
import { type CheckConstraint, checkPrefix } from './checks.js';

/** A table and the CHECK constraints that it should have. */
export interface CheckedTable {
  readonly dialect: Dialect;
  readonly schema?: string | undefined;
  readonly name: string;
  /** The names of its macro columns, whose outdated constraints are dropped. */
  readonly columns: readonly string[];
  readonly checks: readonly CheckConstraint[];
}

/** The statements that add and drop one CHECK constraint. */
export interface CheckStatements extends CheckConstraint {
  readonly add: string;
  readonly drop: string;
}

export function tablePath({ schema, name, dialect }: CheckedTable): string {
  return (schema ? `${quoteName(schema, dialect)}.` : '') + quoteName(name, dialect);
}

export function clause({ name, expression }: CheckConstraint, dialect: Dialect): string {
  return `CONSTRAINT ${quoteName(name, dialect)} CHECK (${expression})`;
}

/** The SQL of a table's CHECK constraints, to paste into a migration. */
export function checkStatements(table: CheckedTable): CheckStatements[] {
  const alter = `ALTER TABLE ${tablePath(table)}`;
  return table.checks.map((check) => ({
    ...check,
    add: `${alter} ADD ${clause(check, table.dialect)}`,
    drop: `${alter} DROP CONSTRAINT ${quoteName(check.name, table.dialect)}`,
  }));
}

/** Whether a constraint's name is one that a macro gave a column of this table. */
export function isOurs(table: CheckedTable, name: string): boolean {
  const prefix = name.replace(/[\da-f]{8}$/, '');
  return prefix !== name && table.columns.some((column) => checkPrefix(table.name, column) === prefix);
}
