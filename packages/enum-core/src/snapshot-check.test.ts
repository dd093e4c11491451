import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';
import { expect, onTestFinished, test } from 'vitest';

const fromRoot = (path) => fileURLToPath(new URL(`../../../${path}`, import.meta.url));
const page = readFileSync(fromRoot('docs/changing-enums.md'), 'utf8');
const sample = (name) => page.split(`// ${name}\n`)[1].split('```')[0];

test('the documented script fails on a breaking change, and on no other', () => {
  const cwd = mkdtempSync(join(tmpdir(), 'enum-check-'));
  onTestFinished(() => rmSync(cwd, { recursive: true }));

  function check(roles, ...args) {
    writeFileSync(join(cwd, 'enums.ts'), sample('enums.ts').replace('reader: 0, editor: 1', roles));
    buildSync({
      stdin: { contents: sample('check-enums.ts'), loader: 'ts', resolveDir: cwd },
      tsconfig: fromRoot('tsconfig.json'),
      bundle: true,
      platform: 'node',
      outfile: join(cwd, 'check.cjs'),
    });
    const { status, stdout } = spawnSync(process.execPath, ['check.cjs', ...args], { cwd, encoding: 'utf8' });
    return [status, stdout];
  }

  expect(check('reader: 0, editor: 1', '--update')).toEqual([0, '']);
  expect(check('reader: 0, editor: 1, admin: 2')).toEqual([0, 'safe role: "admin" was added as 2\n']);
  expect(check('reader: 0, editor: 2')).toEqual([
    1,
    'BREAKING role: "editor" was stored as 1 and is now 2\n',
  ]);
});
