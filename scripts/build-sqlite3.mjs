// Compiles the native `sqlite3` driver that Sequelize needs, unless it already loads.
import { execFileSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { dirname } from 'node:path';

const require = createRequire(new URL('../packages/conformance/', import.meta.url));

try {
  require('sqlite3');
} catch {
  console.log('Building sqlite3. Without a prebuilt binary this takes a few minutes, once.');
  execFileSync('npm', ['run', 'install'], {
    cwd: dirname(require.resolve('sqlite3/package.json')),
    env: { ...process.env, JOBS: 'max' },
    stdio: 'inherit',
  });
}
