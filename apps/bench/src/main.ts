import { spawnSync } from 'node:child_process';
import { availableParallelism, cpus, loadavg } from 'node:os';
import { fileURLToPath } from 'node:url';
import { heading } from './report.js';
import { suites } from './suites.js';

const args = process.argv.slice(2);
const flags = args.filter((arg) => arg === '--cpu');
const filters = args.filter((arg) => arg !== '--cpu');
const names = [...suites.keys()];

const stranger = filters.find((filter) => !names.some((name) => name.includes(filter)));
if (stranger !== undefined) {
  console.error(`"${stranger}" matches none of ${names.join(', ')}`);
  console.error('Usage: npm run bench -- [--cpu] [part of a name …]');
  process.exit(2);
}

const load = (): string => `load average ${loadavg()[0]?.toFixed(2)}`;
const machine = `${availableParallelism()} × ${cpus()[0]?.model}`;
console.log(`Node ${process.versions.node}, ${machine}, ${flags[0] ? 'CPU' : 'wall-clock'} time, ${load()}`);
console.log(`\n${heading}`);

const worker = fileURLToPath(new URL('worker.js', import.meta.url));
const failed: string[] = [];
for (const name of names) {
  if (filters.length > 0 && !filters.some((filter) => name.includes(filter))) continue;
  console.log(`\n[${name}]`);
  // In a process of its own, no suite inherits the heap or the compiled code of another.
  const { status } = spawnSync(process.execPath, ['--expose-gc', worker, name, ...flags], {
    stdio: 'inherit',
  });
  if (status !== 0) failed.push(name);
}

const verdict = failed.length > 0 ? `Failed: ${failed.join(', ')}` : 'Done';
console.log(`\n${verdict} (${Math.round(process.uptime())} s, ${load()})`);
process.exitCode = failed.length > 0 ? 1 : 0;
