// Compares each package's built declarations with its report in api/. With --update, rewrites the reports.
import { spawnSync } from 'node:child_process';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { apiReport } from './lib/api-report.mjs';
import { scratchFolder } from './lib/run.mjs';
import { packages, root } from './lib/workspace.mjs';

const reports = packages.map((item) => [`${item.id}.md`, apiReport(item)]);
const isUpdate = process.argv.includes('--update');
const folder = join(isUpdate ? root : scratchFolder(), 'api');

rmSync(folder, { recursive: true, force: true });
mkdirSync(folder);
for (const [file, report] of reports) writeFileSync(join(folder, file), report);

const diff = ['--no-pager', 'diff', '--no-index', '--ignore-cr-at-eol', 'api', folder];
if (isUpdate) console.log(`Wrote ${reports.length} API reports`);
else if (spawnSync('git', diff, { cwd: root, stdio: 'inherit' }).status === 0) {
  console.log(`${reports.length} API reports are up to date`);
} else {
  console.error('The public API changed. If you meant it, run `npm run update:api` and `npm run changeset`.');
  process.exitCode = 1;
}
