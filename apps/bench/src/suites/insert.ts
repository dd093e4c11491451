import { strictEqual } from 'node:assert';
import type pg from 'pg';
import { growth, overhead } from '../compare.js';
import { interleave, ratio, type Side } from '../interleave.js';
import { checksum, type NewProject, storedProjects, withKeys } from '../projects.js';
import type { Result } from '../result.js';
import type { Store, Stores } from '../store.js';

const MANY = 10_000;
const FEW = MANY / 10;

export async function* measure(stores: Stores, client: pg.Client): AsyncIterable<Result> {
  function inserting<Status>(store: Store<Status>, make: () => NewProject<Status>[]): Side<void> {
    let rows: NewProject<Status>[] = [];
    return {
      async prepare() {
        // TypeORM writes the new ids into the objects that it is given.
        rows = make();
        await client.query('TRUNCATE projects RESTART IDENTITY');
      },
      // PostgreSQL takes 65,535 parameters in a statement, and 10,000 rows have 90,000.
      async run() {
        await store.insert(rows.slice(0, rows.length / 2));
        await store.insert(rows.slice(rows.length / 2));
      },
      async check() {
        const stored = await client.query('SELECT * FROM projects ORDER BY id');
        strictEqual(checksum(stored.rows), checksum(storedProjects(rows.length)));
      },
    };
  }

  const times = await interleave(16, {
    plain: inserting(stores.plain, () => storedProjects(MANY)),
    macros: inserting(stores.macros, () => withKeys(storedProjects(MANY))),
    fewMacros: inserting(stores.macros, () => withKeys(storedProjects(FEW))),
    fewPlain: inserting(stores.plain, () => storedProjects(FEW)),
  });
  yield overhead('insert 10,000 rows', times, 1.25);
  const plainGrowth = `plain ${ratio(times.plain, times.fewPlain).toFixed(2)}×`;
  yield growth('insert 10,000 rows over 1,000', times.macros, times.fewMacros, plainGrowth);
}
