import { createRequire } from 'node:module';
import { join } from 'node:path';
import { root } from './workspace.mjs';

const require = createRequire(join(root, 'packages/conformance/'));
const { PGlite } = require('@electric-sql/pglite');
const { PGLiteSocketServer } = require('@electric-sql/pglite-socket');

/** Serves PGlite on loopback. `use` lends its URL to one caller at a time, with no tables in it. */
export async function startDatabase() {
  const db = await PGlite.create();
  const server = new PGLiteSocketServer({ db, host: '127.0.0.1', port: 0, maxConnections: 100 });
  await server.start();
  let previous = Promise.resolve();
  return {
    use(work) {
      const turn = previous.then(async () => {
        await db.exec('DROP SCHEMA public CASCADE; CREATE SCHEMA public');
        return work(`postgres://postgres@${server.getServerConn()}/postgres`);
      });
      previous = turn.catch(() => undefined);
      return turn;
    },
    stop: () => server.stop().then(() => db.close()),
  };
}
