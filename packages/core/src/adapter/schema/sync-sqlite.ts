import { UsageError } from '../../errors.js';
import type { Values } from '../../macro.js';
import { cellsOf, literal } from '../queries/sql.js';
import { type CheckedTable, tablePath } from './check-statements.js';
import { withChecks } from './sqlite-definition.js';

export type Run = (statement: string) => Promise<Values[]>;

/** Turns a driver's own guard against editing the schema off (`true`) and on again, where it has one. */
export type Unlock = (isUnlocked: boolean) => unknown;

const wayOut = "change its CHECK constraints with your ORM's migration tool, which rebuilds the table";

async function firstCells(run: Run, statement: string): Promise<unknown[]> {
  return (await run(statement)).map((row) => cellsOf(row)[0]);
}

async function storedDefinition(table: CheckedTable, run: Run): Promise<unknown> {
  return (await firstCells(run, `SELECT sql FROM sqlite_master WHERE ${rowOf(table)}`))[0];
}

function rowOf({ name }: CheckedTable): string {
  return `type = 'table' AND name = ${literal(name, 'sqlite')} COLLATE NOCASE`;
}

async function refuseBrokenRows(table: CheckedTable, run: Run): Promise<void> {
  for (const { name, expression } of table.checks) {
    // Alone, the quoted name of a missing column would pass for text.
    const broken = await run(`SELECT 1 FROM ${tablePath(table)} AS t WHERE NOT (t.${expression}) LIMIT 1`);
    if (broken.length > 0) throw new UsageError(`Stored rows break ${name}; audit() lists their values`);
  }
}

async function replace(table: CheckedTable, run: Run, before: string, after: string): Promise<void> {
  await run('PRAGMA writable_schema = ON');
  try {
    const [from, to] = [before, after].map((text) => literal(text, 'sqlite'));
    await run(`UPDATE sqlite_master SET sql = ${to} WHERE ${rowOf(table)} AND sql = ${from}`);
    const [version] = await firstCells(run, 'SELECT schema_version FROM pragma_schema_version');
    await run(`PRAGMA schema_version = ${Number(version) + 1}`);
  } finally {
    await run('PRAGMA writable_schema = RESET');
  }
}

/**
 * SQLite cannot alter constraints. Its manual allows editing the stored definition for a change that
 * leaves the file's content alone, which spares a rebuild and the cascading deletes that one can cause.
 */
export async function syncSqlite(table: CheckedTable, run: Run, unlock?: Unlock): Promise<void> {
  const before = await storedDefinition(table, run);
  if (before === undefined)
    throw new UsageError(`There is no table ${table.name} to add CHECK constraints to`);
  const after = typeof before === 'string' ? withChecks(table, before) : undefined;
  if (typeof before !== 'string' || after === undefined) {
    throw new UsageError(`syncChecks cannot read the definition of ${table.name}; ${wayOut}`);
  }
  if (after === before) return;
  await refuseBrokenRows(table, run);

  async function store(from: string, to: string): Promise<void> {
    try {
      await replace(table, run, from, to).catch(async (error: unknown) => {
        if (!unlock) throw error;
        unlock(true);
        await replace(table, run, from, to).finally(() => unlock(false));
      });
    } catch (cause) {
      throw new UsageError(`This driver did not let syncChecks edit ${table.name}; ${wayOut}`, { cause });
    }
  }
  // A definition that does not parse would make the whole file unreadable. The table exists, so this only parses.
  await run(after.replace(/^CREATE TABLE/i, 'CREATE TABLE IF NOT EXISTS'));
  await store(before, after);
  if ((await storedDefinition(table, run)) !== after) {
    throw new UsageError(`${table.name} was altered while syncChecks ran; run it again`);
  }
  // Another connection may have written a row in between.
  await refuseBrokenRows(table, run).catch(async (error: unknown) => {
    await store(after, before);
    throw error;
  });
}
