import { DefinitionError } from '@x/core';
import { expect, test } from 'vitest';
import { emptyDatabase, join, target } from '../harness.js';
import { legacyTypes } from '../matrix/legacy-types.js';
import { subjects } from '../matrix/subjects.js';
import { specOf, tryCell } from '../matrix/try-cell.js';

function preparationOf({ sql }) {
  if (target.dialect !== 'postgres') return undefined;
  if (sql === 'citext') return 'CREATE EXTENSION IF NOT EXISTS citext';
  if (sql.startsWith('enum')) return `CREATE TYPE legacy AS ${sql}`;
  if (!sql.endsWith('blind')) return undefined;
  return "CREATE COLLATION blind (provider = icu, locale = 'und-u-ks-level1', deterministic = false)";
}

// PGlite has neither citext nor ICU, and is otherwise the server.
const isPglite = target.dialect === 'postgres' && !target.concurrent;

test.skipIf(isPglite).each(legacyTypes(target.dialect, target.orm))('every macro on $sql', async (type) => {
  const cells = type.outcomes.split(' ').flatMap((outcomes, half) =>
    Object.entries(subjects).map(([name, subject], at) => ({
      name: `${name}, ${half === 0 ? 'declared' : 'undeclared'}`,
      table: `t${half}_${at}`,
      type,
      subject,
      isDeclared: half === 0,
      outcome: outcomes[at],
    })),
  );
  const database = await emptyDatabase();
  const open = (some) =>
    join(database, Object.fromEntries(some.map((cell) => [cell.table, specOf(cell)])), { create: false });

  for (const cell of cells.filter(({ outcome }) => outcome === 'r')) {
    const error = await open([cell]).catch((thrown) => thrown);
    expect(error, cell.name).toBeInstanceOf(DefinitionError);
    expect(error.message, cell.name).toMatch(/(is declared as .*; |must be declared with)/);
  }

  const served = cells.filter(({ outcome }) => outcome !== 'r');
  const session = await open(served);
  const preparation = preparationOf(type);
  if (preparation) await session.sql(preparation);
  for (const cell of served) {
    const outcome = await tryCell(session, cell).catch((cause) => {
      throw new Error(`${cell.name}: ${cause.message}`, { cause });
    });
    expect(outcome, cell.name).toBe(cell.outcome);
  }
});
