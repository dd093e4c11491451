import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import type { Result } from '../result.js';

const whole = (entry: string): string => `export * from '${entry}';`;
const enumCore = (names: string): string => `export { ${names} } from '@x/enum-core';`;

const bundles: readonly (readonly [work: string, source: string, atMost?: number, ceiling?: number])[] = [
  ['defineEnum alone', enumCore('defineEnum'), 3.5],
  ['enumerate with defineEnum', enumCore('enumerate, defineEnum'), 6],
  ['enumerateMany with defineEnum', enumCore('enumerateMany, defineEnum'), 6],
  ['enumerate with lookupEnum', enumCore('enumerate, lookupEnum'), 6, 6.5],
  ['all of @x/enum-core', whole('@x/enum-core')],
  [
    '@x/core/plain with enumerate and booleanize',
    whole('@x/core/plain') + enumCore('enumerate, defineEnum') + whole('@x/booleanize'),
    12,
    14.9,
  ],
  ['@x/symbolize', whole('@x/symbolize'), 6, 6.6],
  ['@x/symbolize/forms', whole('@x/symbolize/forms'), 6],
  ['@x/booleanize', whole('@x/booleanize'), 6],
  ['@x/workflow-stamps', whole('@x/workflow-stamps'), 6],
  ['@x/transitions', whole('@x/transitions'), 4],
  ['@x/virtuals', whole('@x/virtuals'), 6],
  ['@x/virtuals/password', whole('@x/virtuals/password'), 6],
  ['parseTime alone', "export { parseTime } from '@x/stringify-time';", 18],
  ['@x/stringify-time', whole('@x/stringify-time')],
];

export async function* measure(): AsyncIterable<Result> {
  for (const [work, contents, atMost, ceiling] of bundles) {
    const { outputFiles } = await build({
      stdin: { contents, resolveDir: fileURLToPath(new URL('.', import.meta.url)) },
      bundle: true,
      minify: true,
      format: 'esm',
      target: 'es2022',
      external: ['node:*'],
      // The repository's own tsconfig would lead to the sources, and not to the built packages.
      tsconfigRaw: {},
      write: false,
    });
    const minified = Buffer.concat(outputFiles.map((file) => file.contents));
    const { length } = gzipSync(minified, { level: 9 });
    yield {
      work: `min+gzip of ${work}`,
      figure: length / 1000,
      unit: ' kB',
      target: atMost === undefined ? undefined : { atMost },
      ceiling,
      detail: `${length} bytes${ceiling ? `; a known miss, which fails the run above ${ceiling} kB` : ''}`,
    };
  }
}
