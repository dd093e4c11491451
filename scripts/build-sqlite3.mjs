// Compiles the native SQLite drivers, unless they already load.
import { execFileSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { dirname } from 'node:path';

const require = createRequire(new URL('../packages/conformance/', import.meta.url));

const drivers = {
  sqlite3: () => require('sqlite3'),
  // It loads its binary with the first database.
  'better-sqlite3': () => require('better-sqlite3')(':memory:').close(),
};

for (const [name, load] of Object.entries(drivers)) {
  try {
    load();
  } catch {
    console.log(`Building ${name}. Without a prebuilt binary this takes a few minutes, once.`);
    execFileSync('npm', ['run', 'install'], {
      cwd: dirname(require.resolve(`${name}/package.json`)),
      env: { ...process.env, JOBS: 'max' },
      stdio: 'inherit',
    });
  }
}
