import { fork } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { runOutside, scratch } from './outside.mjs';

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** Starts an empty verdaccio on loopback. It has no uplinks, so nothing passes through it in either direction. */
export async function startRegistry() {
  const folder = join(scratch, 'registry');
  mkdirSync(folder);
  writeFileSync(join(folder, 'package.json'), '{}');
  await runOutside(folder, ['pnpm', 'add', 'verdaccio@6.8.0']);

  const address = `127.0.0.1:${await freePort()}`;
  const config = {
    storage: 'storage',
    listen: address,
    web: { enable: false },
    auth: { htpasswd: { file: 'htpasswd' } },
    packages: { '**': { access: '$all', publish: '$all' } },
    log: { type: 'stdout', level: 'fatal' },
  };
  // JSON is YAML too.
  writeFileSync(join(folder, 'config.yaml'), JSON.stringify(config));
  const server = fork('node_modules/verdaccio/bin/verdaccio', ['--config', 'config.yaml'], {
    cwd: folder,
    execArgv: ['--no-warnings'],
    stdio: ['ignore', 'ignore', 'inherit', 'ipc'],
  });
  const stop = () => server.kill();
  process.on('exit', stop);
  const [message] = await Promise.race([once(server, 'message'), once(server, 'exit')]);
  if (!message?.verdaccio_started) throw new Error('verdaccio did not start');
  return { address, url: `http://${address}/`, stop };
}
