import { strictEqual } from 'node:assert';
import type pg from 'pg';
import { overhead, rowGrowth } from '../compare.js';
import { retainedBy } from '../heap.js';
import { giving, interleave, onBothClocks, type Side } from '../interleave.js';
import { checksum, fillProjects, type NewProject, storedProjects, withKeys } from '../projects.js';
import type { Result } from '../result.js';
import type { Stores } from '../store.js';

const MANY = 100_000;
const FEW = MANY / 10;

/** Fills the table past the ORMs, and gives the checksums that each model must load. */
async function fill(client: pg.Client) {
  const rows = storedProjects(MANY);
  await fillProjects(client, rows);
  await client.query('VACUUM ANALYZE projects');
  const sums = (all: NewProject<unknown>[]) => ({
    [MANY]: checksum(all),
    [FEW]: checksum(all.slice(0, FEW)),
  });
  return { plain: sums(rows), macros: sums(withKeys(rows)) };
}

export async function* measure(stores: Stores, client: pg.Client): AsyncIterable<Result> {
  const expected = await fill(client);
  type Model = keyof typeof expected;

  // A small load is repeated, or the cold start after a collection would swell it and flatter the growth.
  const loading = (model: Model, count: number): Side<NewProject<unknown>[]> => ({
    async run() {
      for (let done = count; done < MANY; done += count) await stores[model].load(count);
      return stores[model].load(count);
    },
    check: (rows) => strictEqual(checksum(rows), expected[model][count]),
  });
  const { wall: times, cpu } = await onBothClocks(12, {
    plain: loading('plain', MANY),
    macros: loading('macros', MANY),
    fewMacros: loading('macros', FEW),
    fewPlain: loading('plain', FEW),
  });
  yield overhead('load 100,000 rows: wall time', times, 1.15);
  yield overhead('load 100,000 rows: CPU time', cpu);

  const plain = await retainedBy(() => stores.plain.load(MANY));
  const macros = await retainedBy(() => stores.macros.load(MANY));
  yield {
    work: 'load 100,000 rows: heap',
    figure: macros / plain,
    unit: '×',
    target: { atMost: 1.15 },
    detail: `${Math.round(macros / MANY)} bytes a row, plain ${Math.round(plain / MANY)}`,
  };

  yield rowGrowth('load 100,000 rows over 10,000', times);

  // An adapter may leave work until an attribute is read, which the figures above would not show.
  const reading = (model: Model): Side<unknown> =>
    giving(expected[model][FEW], async () => checksum(await stores[model].load(FEW)));
  yield overhead(
    'load 10,000 rows and read every column',
    await interleave(12, { plain: reading('plain'), macros: reading('macros') }),
  );
}
