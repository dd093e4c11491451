import { existsSync } from 'node:fs';
import { rename, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { PGlite } from '@electric-sql/pglite';
import { PGLiteSocketServer } from '@electric-sql/pglite-socket';
import { lockFolder } from './lock-folder.js';

// The rename is atomic, so a kill during the first start leaves no half-made database.
async function create(path: string): Promise<void> {
  const draft = `${path}.new`;
  await rm(draft, { recursive: true, force: true });
  await (await PGlite.create(draft)).close();
  await rename(draft, path);
}

/** Serves the PGlite database in `folder` on a free loopback port, where any PostgreSQL driver reaches it. */
export async function servePglite(folder: string): Promise<{ url: string; close(): Promise<void> }> {
  const unlock = lockFolder(folder);
  process.once('exit', unlock);

  const path = join(folder, 'pglite');
  if (!existsSync(path)) await create(path);
  const db = await PGlite.create(path);
  const server = new PGLiteSocketServer({ db, host: '127.0.0.1', port: 0, maxConnections: 10 });
  await server.start();

  return {
    url: `postgres://postgres@${server.getServerConn()}/postgres`,
    async close() {
      await server.stop();
      await db.close();
    },
  };
}
