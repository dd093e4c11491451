import { strictEqual } from 'node:assert';
import type pg from 'pg';
import { growthOverPlain, overhead } from '../compare.js';
import { interleave, type Side } from '../interleave.js';
import { checksum, type NewProject, storedProjects, withKeys } from '../projects.js';
import type { Result } from '../result.js';
import type { Store, Stores } from '../store.js';

const ROWS = 10_000;
// PostgreSQL takes 65,535 parameters in a statement, and 10,000 rows have 90,000.
const LARGE_BATCH = ROWS / 2;
const SMALL_BATCH = LARGE_BATCH / 10;

export async function* measure(stores: Stores, client: pg.Client): AsyncIterable<Result> {
  const expected = checksum(storedProjects(ROWS));

  function inserting<Status>(
    store: Store<Status>,
    make: () => NewProject<Status>[],
    batch: number,
  ): Side<void> {
    let rows: NewProject<Status>[] = [];
    return {
      async prepare() {
        // TypeORM writes the new ids into the objects that it is given.
        rows = make();
        await client.query('TRUNCATE projects RESTART IDENTITY');
      },
      async run() {
        for (let at = 0; at < ROWS; at += batch) await store.insert(rows.slice(at, at + batch));
      },
      async check() {
        const stored = await client.query('SELECT * FROM projects ORDER BY id');
        strictEqual(checksum(stored.rows), expected);
      },
    };
  }

  const plain = (batch: number) => inserting(stores.plain, () => storedProjects(ROWS), batch);
  const macros = (batch: number) => inserting(stores.macros, () => withKeys(storedProjects(ROWS)), batch);
  const times = await interleave(12, {
    plain: plain(LARGE_BATCH),
    macros: macros(LARGE_BATCH),
    fewMacros: macros(SMALL_BATCH),
    fewPlain: plain(SMALL_BATCH),
  });
  yield overhead('insert 10,000 rows', times, 1.25);
  yield growthOverPlain('growth from 500 to 5,000 rows, over plain', times);
}
