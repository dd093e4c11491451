import pg from 'pg';

/** How many statements some work sends. Every ORM here goes through this one driver. */
export async function statementsOf(work: () => unknown): Promise<number> {
  const { prototype } = pg.Client;
  const { query } = prototype;
  let count = 0;
  prototype.query = function counting(this: pg.Client, ...args: unknown[]) {
    count++;
    return Reflect.apply(query, this, args);
  } as typeof query;
  try {
    await work();
    return count;
  } finally {
    prototype.query = query;
  }
}
