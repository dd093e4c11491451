import { strictEqual } from 'node:assert';
import type pg from 'pg';
import { overhead } from '../compare.js';
import { onBothClocks, type Side } from '../interleave.js';
import { checksum, fillProjects, type NewProject, storedProjects, withKeys } from '../projects.js';
import type { Result } from '../result.js';
import { statementsOf } from '../statements.js';
import type { Store, Stores } from '../store.js';

const CALLS = 300;
const PAGE = 100;
const ROUNDS = 20;
// An app's write path has run for a long time, and V8 takes some thousand calls to compile one.
const WARM_UP_ROUNDS = 10;

type Pair = Record<'macros' | 'plain', Side<unknown>>;

/** The first side over the second: in CPU time, in wall time and in statements. */
async function* compare(
  work: string,
  sides: Pair,
  atMost: number,
  baseline = 'plain',
): AsyncIterable<Result> {
  const times = await onBothClocks(ROUNDS, sides, WARM_UP_ROUNDS);
  yield overhead(`${work}: CPU time`, times.cpu, atMost, baseline);
  yield overhead(`${work}: wall time`, times.wall, undefined, baseline);
  const counts: number[] = [];
  for (const side of [sides.macros, sides.plain]) {
    await side.prepare?.();
    counts.push((await statementsOf(side.run)) / CALLS);
  }
  const [own = 0, other = 0] = counts;
  const detail = `${own} a call, ${baseline} ${other}`;
  yield { work: `${work}: statements`, figure: own / other, unit: '×', target: { atMost: 1 }, detail };
}

export async function* measure({ plain, macros, mover }: Stores, client: pg.Client): AsyncIterable<Result> {
  const rows = storedProjects(CALLS);
  const drafts = rows.map((row) => ({ ...row, status: 0, billable: true }));
  const holds = (expected: readonly NewProject<number>[]) => async () =>
    strictEqual(
      checksum((await client.query('SELECT * FROM projects ORDER BY id')).rows),
      checksum(expected),
    );

  const creating = <Status>(store: Store<Status>, given: readonly NewProject<Status>[]): Side<unknown> => ({
    prepare: () => fillProjects(client, []),
    async run() {
      for (const row of given) await store.create(row);
    },
    check: holds(rows),
  });
  yield* compare(
    'create one record',
    { plain: creating(plain, rows), macros: creating(macros, withKeys(rows)) },
    1.15,
  );

  function activating(
    load: (count: number) => Promise<object[]>,
    write: (record: object) => Promise<unknown>,
  ): Side<unknown> {
    let records: object[] = [];
    return {
      async prepare() {
        await fillProjects(client, drafts);
        records = await load(CALLS);
      },
      async run() {
        for (const record of records) await write(record);
      },
      check: holds(drafts.map((row) => ({ ...row, status: 1 }))),
    };
  }
  yield* compare(
    'edit one attribute and save',
    {
      plain: activating(plain.load, (record) => plain.edit(record, 1)),
      macros: activating(macros.load, (record) => macros.edit(record, 'active')),
    },
    1.15,
  );
  const moving = { plain: activating(macros.load, mover.change), macros: activating(mover.load, mover.fire) };
  yield* compare('fire, over change', moving, 1.1, 'change');

  await fillProjects(client, rows);
  const sending = (store: Store<unknown>, expected: readonly NewProject<unknown>[]): Side<unknown> => ({
    async run() {
      let text = '';
      for (let call = 0; call < CALLS; call++) text = JSON.stringify(await store.load(PAGE));
      return text;
    },
    check(text) {
      const sent = JSON.parse(String(text), (name, value) =>
        name.endsWith('At') && value ? new Date(value) : value,
      );
      strictEqual(checksum(sent), checksum(expected.slice(0, PAGE)));
    },
  });
  yield* compare(
    'send 100 rows as JSON',
    { plain: sending(plain, rows), macros: sending(macros, withKeys(rows)) },
    1.15,
  );
}
