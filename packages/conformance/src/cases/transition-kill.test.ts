import { fork } from 'node:child_process';
import { once } from 'node:events';
import { rm } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { expect, onTestFinished, test } from 'vitest';
import { open, target } from '../harness.js';
import { machine } from './machine.js';

const local = (path) => fileURLToPath(new URL(path, import.meta.url));

// The process kills itself as it is about to send its second write, whichever that is.
const contents = `
  import { driver } from '../drivers/${target.orm}.js';
  import { machine } from './machine.js';
  process.once('message', async ({ database, isBulk }) => {
    const { stores: { Project }, log } = await driver(database, { Project: { macros: machine() } }, { create: false });
    const project = await Project.get(1);
    let writes = 0;
    log.push = (line) => /^(insert|update)/i.test(line) && ++writes === 2 && process.kill(process.pid, 'SIGKILL');
    await (isBulk ? Project.fireAll('submit') : Project.fire(project, 'submit'));
    process.exit();
  });`;

test.runIf(target.concurrent)(
  'a process that is killed halfway leaves the state and the history as they were',
  async () => {
    // Under node_modules, so that the bundle finds the ORM and the database's client.
    const outfile = `${target.home}node_modules/.cache/killed-${crypto.randomUUID()}.mjs`;
    onTestFinished(() => rm(outfile, { force: true }));
    await build({
      stdin: { contents, resolveDir: local('.') },
      tsconfig: local('../../../../tsconfig.json'),
      ...{ outfile, bundle: true, packages: 'external', platform: 'node', format: 'esm', target: 'node20' },
    });
    const { stores, database } = await open({ Project: { macros: machine() } });
    const project = await stores.Project.create({});
    for (const isBulk of [false, true]) {
      const child = fork(outfile, { execArgv: [] });
      child.send({ database, isBulk });
      expect(await once(child, 'exit')).toEqual([null, 'SIGKILL']);
      expect([(await stores.Project.get(1)).status, await stores.Project.history(project)]).toEqual([
        'draft',
        [],
      ]);
    }
    expect(await stores.Project.fire(project, 'submit')).toBe(true);
  },
);
