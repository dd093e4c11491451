import { randomUUID } from 'node:crypto';
import { rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import mysql from 'mysql2/promise';
import pg from 'pg';
import type { Database, Dialect } from './driver.js';

export type Engine = 'pglite' | Dialect;

const servers = {
  postgres: process.env.POSTGRES_URL ?? 'postgres://postgres@127.0.0.1:5432/postgres',
  mysql: process.env.MYSQL_URL ?? 'mysql://root@127.0.0.1:3306/mysql',
};

async function send(dialect: 'postgres' | 'mysql', url: string, statement: string): Promise<void> {
  const connecting = dialect === 'mysql' ? mysql.createConnection(url) : new pg.Client(url).connect();
  const client = await connecting.catch((cause: unknown) => {
    const variable = dialect === 'mysql' ? 'MYSQL_URL' : 'POSTGRES_URL';
    throw new Error(`Cannot reach the ${dialect} server; start it, or set ${variable}`, { cause });
  });
  await (client as pg.Client).query(statement).finally(() => client.end());
}

/** An empty database, and what gives it back. */
export interface Lease {
  readonly database: Database;
  release(): Promise<void>;
}

const uniqueName = (): string => `x_test_${randomUUID().replaceAll('-', '')}`;

// Making a PostgreSQL database is slow, so one that a test is done with is emptied for the next.
const idle: Record<'pglite' | 'postgres', Database[]> = { pglite: [], postgres: [] };

async function createOnServer(dialect: 'postgres' | 'mysql'): Promise<Database> {
  const url = new URL(servers[dialect]);
  url.pathname = uniqueName();
  const charset = dialect === 'mysql' ? ' CHARACTER SET utf8mb4' : '';
  await send(dialect, servers[dialect], `CREATE DATABASE ${url.pathname.slice(1)}${charset}`);
  return { dialect, url: url.href, concurrent: true };
}

function dropOnServer({ dialect, url }: Database): Promise<void> {
  const server = dialect as 'postgres' | 'mysql';
  const force = dialect === 'postgres' ? ' WITH (FORCE)' : '';
  return send(server, servers[server], `DROP DATABASE ${new URL(url).pathname.slice(1)}${force}`);
}

async function startPglite(): Promise<Database> {
  const { PGlite } = await import('@electric-sql/pglite');
  const { PGLiteSocketServer } = await import('@electric-sql/pglite-socket');
  const server = new PGLiteSocketServer({
    db: await PGlite.create(),
    host: '127.0.0.1',
    port: 0,
    maxConnections: 100,
  });
  await server.start();
  return {
    dialect: 'postgres',
    url: `postgres://postgres@${server.getServerConn()}/postgres`,
    concurrent: false,
  };
}

export async function lease(engine: Engine): Promise<Lease> {
  if (engine === 'sqlite') {
    const url = join(tmpdir(), `${uniqueName()}.sqlite`);
    return { database: { dialect: engine, url, concurrent: false }, release: () => rm(url, { force: true }) };
  }
  if (engine === 'mysql') {
    const database = await createOnServer(engine);
    return { database, release: () => dropOnServer(database) };
  }
  const database =
    idle[engine].pop() ?? (await (engine === 'pglite' ? startPglite() : createOnServer(engine)));
  return {
    database,
    async release() {
      await send('postgres', database.url, 'DROP SCHEMA public CASCADE; CREATE SCHEMA public');
      idle[engine].push(database);
    },
  };
}

/** Drops the databases that wait on the PostgreSQL server. PGlite's end with the process. */
export async function dropIdle(): Promise<void> {
  for (const database of idle.postgres.splice(0)) await dropOnServer(database);
}
