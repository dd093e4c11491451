import { UsageError } from '../../errors.js';
import type { Values } from '../../macro.js';
import { type Dialect, literal, quoteName } from '../queries/sql.js';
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

type Run = (statement: string) => Promise<Values[]>;

/** The statements that add and drop one CHECK constraint. */
export interface CheckStatements extends CheckConstraint {
  readonly add: string;
  readonly drop: string;
}

function tablePath({ schema, name, dialect }: CheckedTable): string {
  return (schema ? `${quoteName(schema, dialect)}.` : '') + quoteName(name, dialect);
}

function clause({ name, expression }: CheckConstraint, dialect: Dialect): string {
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

function isOurs(table: CheckedTable, name: string): boolean {
  const prefix = name.replace(/[\da-f]{8}$/, '');
  return prefix !== name && table.columns.some((column) => checkPrefix(table.name, column) === prefix);
}

// A named constraint with one level of brackets inside, as any ORM spells it.
const sqliteCheck = /,\s*CONSTRAINT ["`](\w+)["`] CHECK\s*\((?:"[^"]*"|\((?:'[^']*'|[^')])*\)|[^"()])*\)/g;

// SQLite cannot alter constraints. Its manual allows editing the stored definition for a change that
// leaves the file's content alone, which spares a rebuild and the cascading deletes that one can cause.
async function syncSqlite(table: CheckedTable, run: Run): Promise<void> {
  const where = `WHERE type = 'table' AND name = ${literal(table.name, 'sqlite')}`;
  const [row] = await run(`SELECT sql FROM sqlite_master ${where}`);
  if (!row) throw new UsageError(`There is no table ${table.name} to add CHECK constraints to`);
  const before = String(row.sql);
  const bare = before.replace(sqliteCheck, (whole, name: string) => (isOurs(table, name) ? '' : whole));
  const end = bare.lastIndexOf(')');
  const clauses = table.checks.map((check) => `, ${clause(check, 'sqlite')}`).join('');
  const after = bare.slice(0, end) + clauses + bare.slice(end);
  if (after === before) return;

  for (const { name, expression } of table.checks) {
    const broken = await run(`SELECT 1 FROM ${tablePath(table)} WHERE NOT (${expression}) LIMIT 1`);
    if (broken.length > 0) throw new UsageError(`Stored rows break ${name}; audit() lists their values`);
  }
  const [version] = await run('SELECT schema_version FROM pragma_schema_version');
  await run('PRAGMA writable_schema = ON');
  try {
    await run(`UPDATE sqlite_master SET sql = ${literal(after, 'sqlite')} ${where}`);
    await run(`PRAGMA schema_version = ${Number(version?.schema_version) + 1}`);
  } finally {
    await run('PRAGMA writable_schema = RESET');
  }
}

/** Adds a table's missing CHECK constraints and drops its outdated ones. Other constraints stay. */
export async function syncTableChecks(table: CheckedTable, run: Run): Promise<void> {
  const { dialect, schema, checks } = table;
  if (dialect === 'sqlite') return syncSqlite(table, run);
  const current = dialect === 'mysql' ? 'DATABASE()' : 'current_schema()';
  const rows = await run(
    "SELECT constraint_name AS name FROM information_schema.table_constraints WHERE constraint_type = 'CHECK' " +
      `AND table_schema = ${schema ? literal(schema, dialect) : current} ` +
      `AND table_name = ${literal(table.name, dialect)}`,
  );
  const present = rows.map((row) => String(row.name)).filter((name) => isOurs(table, name));
  const changes = [
    ...present
      .filter((name) => !checks.some((check) => check.name === name))
      .map((name) => `DROP CONSTRAINT ${quoteName(name, dialect)}`),
    ...checks.filter(({ name }) => !present.includes(name)).map((check) => `ADD ${clause(check, dialect)}`),
  ];
  // One statement, so the old constraint stays if stored rows break the new one.
  if (changes.length > 0) await run(`ALTER TABLE ${tablePath(table)} ${changes.join(', ')}`);
}
