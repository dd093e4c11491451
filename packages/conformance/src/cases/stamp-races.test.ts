import { fork } from 'node:child_process';
import { once } from 'node:events';
import { rm } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { open, target } from '../harness.js';
import { models } from './stamp-racer.js';

const processes = 4;
const writersEach = 5;
const rounds = 20;
const local = (path) => fileURLToPath(new URL(path, import.meta.url));

describe.runIf(target.concurrent)('20 writers in 4 processes, each on its own connection', () => {
  // Under node_modules, so that the bundle finds the ORM and the database's client.
  const program = `${target.home}node_modules/.cache/stamp-racer-${crypto.randomUUID()}.mjs`;

  beforeAll(async () => {
    const contents = `
      import { driver } from '../drivers/${target.orm}.js';
      import { serve } from './stamp-racer.js';
      process.once('message', ({ database, writers }) => serve(driver, database, writers));`;
    await build({
      stdin: { contents, resolveDir: local('.') },
      tsconfig: local('../../../../tsconfig.json'),
      outfile: program,
      bundle: true,
      packages: 'external',
      platform: 'node',
      format: 'esm',
      target: 'node20',
    });
  });

  afterAll(() => rm(program, { force: true }));

  /** Starts a process, and gives a function that sends it a message and awaits the answer. */
  function start() {
    const child = fork(program, { execArgv: [], serialization: 'advanced' });
    const exit = once(child, 'exit');
    onTestFinished(async () => {
      child.kill();
      await exit;
    });
    return async (message) => {
      child.send(message);
      const died = exit.then(([code]) => Promise.reject(new Error(`A writer exited with ${code}`)));
      const [answer] = await Promise.race([once(child, 'message'), died]);
      return answer;
    };
  }

  /** Each round is on a row of its own, which every writer has loaded before any of them writes. */
  async function* race(writes, row) {
    const session = await open(models);
    const { Project } = session.stores;
    const children = Array.from({ length: processes }, start);
    const tellAll = async (message) => (await Promise.all(children.map((ask, n) => ask(message(n))))).flat();
    await tellAll((n) => ({
      database: session.database,
      writers: Array.from({ length: writersEach }, (_, seat) => 100 + n * writersEach + seat),
    }));
    for (const write of writes) {
      for (let round = 0; round < rounds; round++) {
        const { id } = await Project.create(row(round));
        await tellAll(() => ({ load: id }));
        const reports = await tellAll(() => ({ write }));
        const { approvedById, approvedAt } = await Project.get(id);
        expect(reports).toHaveLength(20);
        yield { write, reports, stored: { approvedById, approvedAt } };
      }
    }
  }

  test('exactly one wins a claim', { timeout: 180_000 }, async () => {
    for await (const { reports, stored } of race(['claim'], () => ({ title: 'open' }))) {
      const winners = reports.filter(({ result }) => result).map(({ writer }) => writer);
      expect(winners).toEqual([stored.approvedById]);
      expect(stored.approvedAt).toBeInstanceOf(Date);
      for (const report of reports) expect(report).toMatchObject(stored);
    }
  });

  test('setting one actor stamps the time once, by every route', { timeout: 180_000 }, async () => {
    const row = (round) => (round % 2 ? { approvedById: 6, approvedAt: new Date(0) } : { title: 'open' });
    for await (const { write, reports, stored } of race(['save', 'change', 'bulk', 'upsert'], row)) {
      expect([stored.approvedById, stored.approvedAt?.getUTCFullYear()], write).toEqual([7, 2026]);
      for (const report of reports) expect(report, write).toMatchObject(stored);
    }
  });
});
