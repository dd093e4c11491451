import { resultLine } from './report.js';
import { failsRun } from './result.js';
import { suites } from './suites.js';

const [name = ''] = process.argv.slice(2);
const suite = suites.get(name);
if (!suite) throw new Error(`There is no suite "${name}"`);

for await (const result of await suite()) {
  console.log(resultLine(result));
  if (failsRun(result)) process.exitCode = 1;
}
