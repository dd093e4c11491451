import { cellsOf, literal, quoteName } from '../queries/sql.js';
import { inTurn } from '../writes/in-turn.js';
import { type CheckedTable, clause, isOurs, tablePath } from './check-statements.js';
import { type Run, syncSqlite, type Unlock } from './sync-sqlite.js';

/** Adds a table's missing CHECK constraints and drops its outdated ones. Other constraints stay. */
export async function syncTableChecks(table: CheckedTable, run: Run, unlock?: Unlock): Promise<void> {
  const { dialect, schema, checks } = table;
  // One would lock the schema again while another edits it.
  if (dialect === 'sqlite') return inTurn(syncSqlite, () => syncSqlite(table, run, unlock));
  const current = dialect === 'mysql' ? 'DATABASE()' : 'current_schema()';
  const rows = await run(
    "SELECT constraint_name AS name FROM information_schema.table_constraints WHERE constraint_type = 'CHECK' " +
      `AND table_schema = ${schema ? literal(schema, dialect) : current} ` +
      `AND table_name = ${literal(table.name, dialect)}`,
  );
  const present = rows.map((row) => String(cellsOf(row)[0])).filter((name) => isOurs(table, name));
  const changes = [
    ...present
      .filter((name) => !checks.some((check) => check.name === name))
      .map((name) => `DROP CONSTRAINT ${quoteName(name, dialect)}`),
    ...checks.filter(({ name }) => !present.includes(name)).map((check) => `ADD ${clause(check, dialect)}`),
  ];
  // One statement, so the old constraint stays if stored rows break the new one.
  if (changes.length > 0) await run(`ALTER TABLE ${tablePath(table)} ${changes.join(', ')}`);
}
