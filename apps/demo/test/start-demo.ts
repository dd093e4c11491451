import { spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import pg from 'pg';

export const orms = ['typeorm', 'sequelize', 'drizzle'];

const main = fileURLToPath(new URL('../dist/main.js', import.meta.url));
const cleanups = [];

/** Ends the processes, and removes the folders and databases, that a test file made. */
export async function cleanUp() {
  for (const cleanup of cleanups.splice(0).reverse()) await cleanup();
}

export function newFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'x-demo-'));
  cleanups.push(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export async function query(url, statement) {
  const client = new pg.Client(url);
  await client.connect();
  return (await client.query(statement).finally(() => client.end())).rows;
}

/** The URL of an empty database on the PostgreSQL server. */
export async function newDatabase() {
  const server = process.env.POSTGRES_URL ?? 'postgres://postgres@127.0.0.1:5432/postgres';
  const name = `x_test_${randomUUID().replaceAll('-', '')}`;
  await query(server, `CREATE DATABASE ${name}`);
  cleanups.push(() => query(server, `DROP DATABASE ${name} WITH (FORCE)`));
  return Object.assign(new URL(server), { pathname: name }).href;
}

/** Runs the built demo. `ready` gives its URL, or rejects with what it printed. */
export function spawnDemo(env) {
  const child = spawn(process.execPath, [main], {
    // The host's zone is far from UTC, so that any use of it shows.
    env: { ...process.env, TZ: 'America/St_Johns', PORT: '0', DATABASE_URL: '', ...env },
  });
  const closed = once(child, 'close');
  let output = '';
  const ready = new Promise((resolve, reject) => {
    for (const stream of [child.stdout, child.stderr]) {
      stream.on('data', (data) => {
        output += data;
        const url = /is at (http:\/\/127\.0\.0\.1:\d+)\//.exec(output)?.[1];
        if (url) resolve(url);
      });
    }
    closed.then(([code]) => reject(new Error(`Exit code ${code}: ${output}`)));
  });
  async function stop(signal = 'SIGTERM') {
    child.kill(signal);
    return (await closed)[0];
  }
  cleanups.push(() => stop('SIGKILL'));
  return { ready, stop, output: () => output };
}

const entities = { '&lt;': '<', '&gt;': '>', '&quot;': '"', '&#39;': "'", '&amp;': '&' };

/** The text of some HTML, with each run of spaces as one. */
export function textOf(html = '') {
  return html
    .replace(/<[^>]*>/g, '')
    .replace(/&[^;]+;/g, (entity) => entities[entity] ?? entity)
    .replace(/\s+/g, ' ');
}

async function pageOf(response) {
  const html = await response.text();
  const part = (pattern) => textOf(pattern.exec(html)?.[1]);
  return {
    status: response.status,
    path: new URL(response.url).pathname,
    html,
    main: part(/<main[^>]*>(.*)<\/main>/s),
    sql: part(/id="sql">(.*?)<\/section>/s),
    error: (name) => part(new RegExp(`id="${name}-note" class="note"><p class="error">(.*?)</p>`)),
  };
}

/** Starts the demo, and gives a client for it. A post follows its redirect, as a browser would. */
export async function startDemo(env) {
  const demo = spawnDemo(env);
  const url = await demo.ready;
  const get = async (path, headers) => pageOf(await fetch(url + path, { headers }));
  async function post(path, fields, headers) {
    const body = new URLSearchParams(fields);
    const response = await fetch(url + path, { method: 'POST', body, headers, redirect: 'manual' });
    if (response.status !== 303) return pageOf(response);
    const cookie = response.headers.getSetCookie()[0].split(';')[0];
    return get(response.headers.get('location') + new URL(path, url).search, { cookie });
  }
  return { ...demo, url, get, post };
}
