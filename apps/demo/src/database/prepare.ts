import { sql } from 'drizzle-orm';
import { drizzle } from 'drizzle-orm/node-postgres';
import { migrate } from 'drizzle-orm/node-postgres/migrator';
import pg from 'pg';
import { inDemo } from '../in-demo.js';
import { users } from '../stores/drizzle.js';
import { seed } from './seed.js';

/** Runs the pending migrations in one transaction, and fills a new database with sample data in another. */
export async function prepare(url: string): Promise<void> {
  const client = new pg.Client({ connectionString: url, connectionTimeoutMillis: 30_000 });
  await client.connect();
  try {
    const db = drizzle({ client });
    // Two demos may start on one server at once.
    await db.execute(sql`select pg_advisory_lock(hashtext('demo_migrations'))`);
    await migrate(db, {
      migrationsFolder: inDemo('migrations'),
      migrationsSchema: 'public',
      migrationsTable: 'demo_migrations',
    });
    if ((await db.$count(users)) === 0) await db.transaction(seed);
  } finally {
    await client.end();
  }
}
