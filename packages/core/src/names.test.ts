import { fileURLToPath } from 'node:url';
import fc from 'fast-check';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { camelCase, humanize, pascalCase } from './names.js';

test.each(['in_review', 'in-review', 'IN_REVIEW', 'inReview', 'in review'])(
  '%s has the usual names',
  (key) => {
    expect([pascalCase(key), camelCase(key), humanize(key)]).toEqual(['InReview', 'inReview', 'In review']);
  },
);

test.each([
  ['top10List', 'Top10 list'],
  ['HTTPServer', 'Http server'],
  ['URLs', 'Urls'],
  ['3D', '3d'],
  ['éléphantRosé', 'Éléphant rosé'],
  ["o'clock", "O'clock"],
  ['__proto__', 'Proto'],
  ['-1', '-1'],
  ['A-', 'A-'],
  ['A--', 'A--'],
  ['A- stable', 'A- stable'],
  ['in - review', 'In review'],
  ['_', '_'],
])('%s is humanized as %s', (key, label) => {
  expect(humanize(key)).toBe(label);
});

/** What the compiler makes of `PascalCase` and `CamelCase` for each key. */
function namesByTheCompiler(keys) {
  const file = fileURLToPath(new URL('names.types.ts', import.meta.url));
  const probes = keys
    .map((key) => JSON.stringify(key))
    .map((key) => `[PascalCase<${key}>, CamelCase<${key}>]`);
  const options = { strict: true, types: [], lib: ['lib.es5.d.ts'] };
  const host = ts.createCompilerHost(options);
  const { readFile } = host;
  host.readFile = (name) =>
    readFile(name) + (name.endsWith('names.types.ts') ? `type Probe = [${probes}];` : '');
  const program = ts.createProgram([file], options, host);
  const checker = program.getTypeChecker();
  const probe = checker.getTypeAtLocation(program.getSourceFile(file).statements.at(-1));
  return checker
    .getTypeArguments(probe)
    .map((pair) => checker.getTypeArguments(pair).map(({ value }) => value));
}

test('pascalCase and camelCase agree with their types', () => {
  const ascii = Array.from({ length: 128 }, (_, code) => `a${String.fromCharCode(code)}b`);
  const mixed = fc.string({ unit: fc.constantFrom(...'abAB19_- .éÉßİıǅΣς日😀𐐨\u00a0'), maxLength: 8 });
  const keys = [...ascii, ...fc.sample(mixed, { seed: 1, numRuns: 500 })];
  expect(namesByTheCompiler(keys)).toEqual(keys.map((key) => [pascalCase(key), camelCase(key)]));
});
