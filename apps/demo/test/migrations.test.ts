import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll, expect, test } from 'vitest';
import { cleanUp, newFolder } from './start-demo.js';

const demo = fileURLToPath(new URL('..', import.meta.url));
const migrations = join(demo, 'migrations');
afterAll(cleanUp);

test('the migrations match the macros', () => {
  const copy = newFolder();
  cpSync(migrations, copy, { recursive: true });
  const { scripts } = JSON.parse(readFileSync(join(demo, 'package.json'), 'utf8'));
  const options = scripts.migration.split(' ').slice(1).with(-1, relative(demo, copy));
  const kit = join(demo, 'node_modules/drizzle-kit/bin.cjs');
  const output = execFileSync(process.execPath, [kit, ...options], { cwd: demo, encoding: 'utf8' });
  expect(output).toContain('No schema changes');
  expect(readdirSync(copy)).toEqual(readdirSync(migrations));
});

// A database that has run a migration never sees an edit to it. Add each new one here.
test('a committed migration is never edited', () => {
  const hashOf = (name) =>
    createHash('sha256')
      .update(readFileSync(join(migrations, name), 'utf8').replaceAll('\r', ''))
      .digest('hex')
      .slice(0, 16);
  const { entries } = JSON.parse(readFileSync(join(migrations, 'meta/_journal.json'), 'utf8'));
  expect(entries.map(({ tag, when }) => [tag, when, hashOf(`${tag}.sql`)])).toEqual([
    ['0000_users_and_projects', 1797833370687, '2e78dfde1434a6cb'],
    ['0001_invoices', 1798135257513, '043f19360ca87b10'],
  ]);
});
