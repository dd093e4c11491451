import { once } from 'node:events';
import { resolve } from 'node:path';
import { serve } from '@hono/node-server';
import { createApp } from './app.js';
import { prepare } from './database/prepare.js';
import { servePglite } from './database/serve-pglite.js';
import { configureMacros } from './i18n.js';
import { inDemo } from './in-demo.js';
import { openDrizzle } from './stores/drizzle.js';
import { openSequelize } from './stores/sequelize.js';
import { openTypeorm } from './stores/typeorm.js';

function parsePort(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= 65535) return Number(text);
  throw new Error(`PORT must be a number from 0 to 65535, not "${text}".`);
}

async function openDatabase({ DATABASE_URL: url, DATA_DIR }: NodeJS.ProcessEnv) {
  if (!url) {
    const folder = resolve(DATA_DIR || inDemo('.data'));
    return { ...(await servePglite(folder)), name: `PGlite in ${folder}`, poolSize: 1 };
  }
  if (!/^postgres(ql)?:\/\//.test(url)) throw new Error('DATABASE_URL must start with postgres://.');
  return { url, name: 'PostgreSQL at DATABASE_URL', poolSize: 10, close: async () => {} };
}

async function start(): Promise<void> {
  const port = parsePort(process.env.PORT?.trim() || '3000');
  configureMacros();
  const database = await openDatabase(process.env);
  await prepare(database.url);
  const stores = {
    typeorm: await openTypeorm(database),
    sequelize: await openSequelize(database),
    drizzle: await openDrizzle(database),
  };

  const app = createApp({ stores, oneAtATime: database.poolSize === 1 });
  const server = serve({ fetch: app.fetch, hostname: '127.0.0.1', port }, (address) => {
    console.log(`The demo is at http://127.0.0.1:${address.port}/ (${database.name})`);
  });

  // Under `npm start` a Ctrl-C arrives twice, so the listeners stay.
  const stopped = new Promise((stop) => process.on('SIGINT', stop).on('SIGTERM', stop));
  try {
    await once(server, 'listening').catch((cause: unknown) => {
      throw new Error(`Cannot listen on port ${port}. Set PORT to another.`, { cause });
    });
    await stopped;
  } finally {
    server.close();
    for (const store of Object.values(stores)) await store.close();
    await database.close();
  }
}

function explain(error: unknown): string {
  if (error instanceof AggregateError) return error.errors.map(explain).join('\n');
  if (!(error instanceof Error)) return JSON.stringify(error);
  return error.cause ? `${error.message}\n${explain(error.cause)}` : error.message;
}

try {
  await start();
  process.exit(0);
} catch (error) {
  console.error(`The demo cannot run: ${explain(error)}`);
  process.exit(1);
}
