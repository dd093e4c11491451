import { createClient } from '@libsql/client';
import type { Values } from '@x/core';
import { sql } from 'drizzle-orm';
import { drizzle as libsql } from 'drizzle-orm/libsql';
import { drizzle as mysql2 } from 'drizzle-orm/mysql2';
import { drizzle as postgres } from 'drizzle-orm/node-postgres';
import type { Database, Loose } from '../driver.js';

export interface Connection {
  readonly db: Loose;
  run(text: string): Promise<Values[]>;
  /** A transaction whose work may wait. */
  transaction(work: (tx: Loose) => Promise<unknown>): Promise<Loose>;
  close(): Promise<void>;
}

/** The Drizzle driver of this run, where it is not node-postgres, mysql2 or libsql. */
export const otherDriver: string | undefined = process.env.TARGET_DRIVER || undefined;
const other: Loose = otherDriver && (await import(/* @vite-ignore */ `drizzle-orm/${otherDriver}`));

function betterSqlite(url: string, options: object): Connection {
  const db = other.drizzle({ connection: url, ...options });
  return {
    db,
    async run(text) {
      const statement = db.$client.prepare(text);
      return statement.reader ? statement.all() : statement.run() && [];
    },
    // Its own transactions end when their callback returns.
    async transaction(work) {
      db.$client.exec('SAVEPOINT test');
      try {
        return await work(db);
      } catch (error) {
        db.$client.exec('ROLLBACK TO test');
        throw error;
      } finally {
        db.$client.exec('RELEASE test');
      }
    },
    close: async () => db.$client.close(),
  };
}

export function connect({ dialect, url }: Database, options: object = {}): Connection {
  if (otherDriver === 'better-sqlite3') return betterSqlite(url, options);
  const open = (db: Loose, run: Connection['run']): Connection => ({
    db,
    run,
    transaction: (work) => db.transaction(work),
    close: async () =>
      dialect === 'sqlite' ? db.$client.close() : (db.$client.promise?.() ?? db.$client).end(),
  });
  if (dialect === 'sqlite') {
    const db = libsql({ client: createClient({ url: `file:${url}` }), ...options });
    return open(db, async (text) => db.all(sql.raw(text)));
  }
  if (otherDriver === 'postgres-js') {
    const db = other.drizzle({ connection: { url, onnotice: () => undefined }, ...options });
    return open(db, async (text) => [...(await db.execute(sql.raw(text)))]);
  }
  const db: Loose =
    dialect === 'mysql'
      ? mysql2({ connection: { uri: url, supportBigNumbers: true }, ...options })
      : postgres({ connection: url, ...options });
  return open(db, (text) => db.execute(sql.raw(text)).then((result: Loose) => result.rows ?? result[0]));
}
