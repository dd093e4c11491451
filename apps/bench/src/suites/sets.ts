import { strictEqual } from 'node:assert';
import pg from 'pg';
import { growth } from '../compare.js';
import { interleave, median, type Side } from '../interleave.js';
import { duration } from '../report.js';
import type { Result } from '../result.js';
import type { Stores } from '../store.js';
import { usersTables } from '../users.js';

const MANY = 100_000;
const FEW = MANY / 10;

/** The most values in one statement that `work` sends, whether they are bound or inline. */
async function mostValuesIn(work: () => Promise<unknown>): Promise<number> {
  const { query } = pg.Client.prototype;
  let most = 0;
  pg.Client.prototype.query = function watched(this: pg.Client, ...args: unknown[]) {
    const text = String(Reflect.get(Object(args[0]), 'text') ?? args[0]);
    most = Math.max(most, text.match(/\b\d+\b/g)?.length ?? 0);
    return Reflect.apply(query, this, args);
  } as typeof query;
  await work().finally(() => Object.assign(pg.Client.prototype, { query }));
  return most;
}

export async function* measure(stores: Stores, client: pg.Client): AsyncIterable<Result> {
  // Of each four users, one has no role, and the others one, two and three.
  await client.query(`${usersTables};
    INSERT INTO users SELECT generate_series(1, ${MANY});
    INSERT INTO user_roles SELECT id, role FROM users, generate_series(0, 2) AS role WHERE role < id % 4`);
  await client.query('VACUUM ANALYZE');

  // A small load is repeated, or the cold start after a collection would swell it and flatter the growth.
  const loading = (count: number): Side<Awaited<ReturnType<Stores['loadUsers']>>> => ({
    async run() {
      for (let done = count; done < MANY; done += count) await stores.loadUsers(count);
      return stores.loadUsers(count);
    },
    check: (users) => strictEqual(users.flatMap(({ roles }) => roles).length, count * 1.5),
  });
  const { many, few } = await interleave(12, { many: loading(MANY), few: loading(FEW) });
  const once = few.map((time) => time / 10);
  yield growth(
    'load 100,000 owners with sets over 10,000',
    many,
    once,
    `${duration(median(many))}, ${duration(median(once))}`,
  );

  const [most, mostOfFew] = [
    await mostValuesIn(() => stores.loadUsers(MANY)),
    await mostValuesIn(() => stores.loadUsers(FEW)),
  ];
  yield {
    work: 'values in one query, 100,000 over 10,000',
    figure: most / mostOfFew,
    unit: '×',
    target: { atMost: 1 },
    detail: `at most ${most} values`,
  };
}
