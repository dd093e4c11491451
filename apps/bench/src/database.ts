import pg from 'pg';
import { projectsTable } from './projects.js';
import type { Result } from './result.js';
import type { Stores } from './store.js';

const serverUrl = process.env.POSTGRES_URL || 'postgres://postgres@127.0.0.1:5432/postgres';

/** Runs a suite on a new PostgreSQL database that holds an empty projects table, and drops it after. */
export async function* onDatabase(
  openStores: (url: string) => Promise<Stores>,
  measure: (stores: Stores, client: pg.Client) => AsyncIterable<Result>,
): AsyncIterable<Result> {
  const name = `bench_${process.pid}_${Date.now()}`;
  const url = Object.assign(new URL(serverUrl), { pathname: name }).href;
  const server = new pg.Client(serverUrl);
  await server.connect().catch((cause) => {
    throw new Error('This suite needs PostgreSQL: start it, or set POSTGRES_URL', { cause });
  });
  const client = new pg.Client(url);
  let stores: Stores | undefined;
  try {
    await server.query(`CREATE DATABASE ${name}`);
    await client.connect();
    await client.query(projectsTable);
    stores = await openStores(url);
    yield* measure(stores, client);
  } finally {
    await stores?.close();
    await client.end();
    await server.query(`DROP DATABASE IF EXISTS ${name}`).finally(() => server.end());
  }
}
