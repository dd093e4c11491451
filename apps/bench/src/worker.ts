import { ceilingOf } from './known-misses.js';
import { resultLine } from './report.js';
import { failsRun } from './result.js';
import { suites } from './suites.js';

const [name = ''] = process.argv.slice(2);
const suite = suites.get(name);
if (!suite) throw new Error(`There is no suite "${name}"`);

for await (const measured of await suite()) {
  const ceiling = ceilingOf(name, measured.work);
  const result = ceiling
    ? { ...measured, ceiling, detail: `${measured.detail}; fails the run above ${ceiling}${measured.unit}` }
    : measured;
  console.log(resultLine(result));
  if (failsRun(result)) process.exitCode = 1;
}
