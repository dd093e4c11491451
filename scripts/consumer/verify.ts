import { deepStrictEqual } from 'node:assert';
import { expected } from './feature.js';

/** Compares a reloaded row with what the feature expects. The parameter checks the row's type too. */
export function verify(row: typeof expected): void {
  const names = Object.keys(expected) as (keyof typeof expected)[];
  deepStrictEqual(Object.fromEntries(names.map((name) => [name, row[name]])), expected);
  console.log('saved and reloaded');
}
