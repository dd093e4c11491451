import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { PGlite } from '@electric-sql/pglite';
import { afterEach, expect, test, vi } from 'vitest';
import { cleanUp, newDatabase, newFolder, orms, query, spawnDemo, startDemo } from './start-demo.js';

afterEach(cleanUp);

const totalOf = async (demo) => Number(/All (\d+)/.exec((await demo.get('/')).main)[1]);

test('data survives a stop, and a kill amid writes', async () => {
  const env = { DATA_DIR: newFolder() };
  let demo = await startDemo(env);
  const { path } = await demo.post('/projects/new', { title: 'Before the stop' });
  expect(await demo.stop()).toBe(0);
  expect(readdirSync(env.DATA_DIR)).toEqual(['pglite']);

  demo = await startDemo(env);
  expect((await demo.get(path)).main).toContain('Before the stop');
  expect(await totalOf(demo)).toBe(17);

  const saved = [];
  const writers = orms.map(async (orm) => {
    for (let index = 0; ; index++) {
      const title = `Write ${index} by ${orm}`;
      saved.push([(await demo.post(`/projects/new?orm=${orm}`, { title })).path, title]);
    }
  });
  const ended = Promise.allSettled(writers);
  await vi.waitUntil(() => saved.length >= 15, { timeout: 60_000 });
  await demo.stop('SIGKILL');
  await ended;

  demo = await startDemo(env);
  for (const [each, title] of saved) expect((await demo.get(each)).main).toContain(title);
  expect((await demo.post('/projects/new', { title: 'After the kill' })).main).toContain('After the kill');
});

test('a kill during the first start leaves a folder that starts', async () => {
  const env = { DATA_DIR: newFolder() };
  const first = spawnDemo(env);
  const failure = first.ready.catch((error) => error);
  await vi.waitUntil(() => existsSync(join(env.DATA_DIR, 'pglite.new/base')), {
    timeout: 120_000,
    interval: 2,
  });
  await first.stop('SIGKILL');
  expect(await failure).toBeInstanceOf(Error);
  expect(await totalOf(await startDemo(env))).toBe(16);
});

test('a second start on one folder is refused, and the first goes on', async () => {
  const env = { DATA_DIR: newFolder() };
  const demo = await startDemo(env);
  // The third finds the lock still held after the second has left.
  for (const _ of ['second', 'third']) {
    await expect(startDemo(env)).rejects.toThrow(/Exit code 1: .* is in use by process \d+/);
  }
  await demo.post('/projects/new', { title: 'Still here' });
  expect(await totalOf(demo)).toBe(17);
});

test('a database of the first release opens', async () => {
  const folder = newFolder();
  const db = await PGlite.create(join(folder, 'pglite'));
  await db.exec(readFileSync(new URL('first-release.sql', import.meta.url), 'utf8'));
  await db.close();
  // A PGlite with another major version of PostgreSQL cannot open the folders that users already have.
  expect(readFileSync(join(folder, 'pglite/PG_VERSION'), 'utf8').trim()).toBe('19');

  const demo = await startDemo({ DATA_DIR: folder });
  for (const orm of orms) {
    expect((await demo.get(`/projects/1?orm=${orm}`)).main).toMatch(
      /On holdOld project.*KindBugPriorityHighBillingBillableDueFriday, July 4, 2031.*Started Old Team Jan 2, 2026/,
    );
    expect((await demo.get(`/users?orm=${orm}`)).main).toContain('Old TeamNo passwordDesignerAdmin');
    expect((await demo.post(`/projects/new?orm=${orm}`, { title: 'New' })).status).toBe(200);
  }
  expect((await demo.get('/')).main).toContain('All 8Draft 4Active 1On hold 1Done 1Archived 1');
  for (const [index, orm] of orms.entries()) {
    const path = `/projects/${index + 1}`;
    expect((await demo.get(`${path}?orm=${orm}`)).main).toContain('Invoice: Unbilled');
    const { main } = await demo.post(`${path}/invoice?orm=${orm}&actor=1`, { event: 'cancel' });
    expect(main).toContain('Unbilled → Cancelled Old Team');
  }
});

test('a migration that fails leaves none of its tables', async () => {
  const url = await newDatabase();
  await query(url, 'CREATE TABLE users (own text)');
  await expect(startDemo({ DATABASE_URL: url })).rejects.toThrow('relation "users" already exists');
  const tables = await query(url, "SELECT tablename FROM pg_tables WHERE schemaname = 'public' ORDER BY 1");
  expect(tables.map(({ tablename }) => tablename)).toEqual(['demo_migrations', 'users']);
});

test('two demos that start at once on one server migrate and seed it once', async () => {
  const env = { DATABASE_URL: await newDatabase() };
  const demos = await Promise.all([startDemo(env), startDemo(env)]);
  for (const demo of demos) expect(await totalOf(demo)).toBe(16);
  const PORT = new URL(demos[0].url).port;
  await expect(startDemo({ ...env, PORT })).rejects.toThrow(`Cannot listen on port ${PORT}`);
});

test.each([
  [{ PORT: 'eighty' }, 'PORT must be a number'],
  [{ DATABASE_URL: 'sqlite:demo.db' }, 'DATABASE_URL must start with postgres://'],
])('%j is refused with its cause', async (env, message) => {
  await expect(startDemo({ DATA_DIR: newFolder(), ...env })).rejects.toThrow(message);
});
