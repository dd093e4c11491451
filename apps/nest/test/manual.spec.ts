import { readFileSync } from 'node:fs';
import { join } from 'node:path';

// The suite also runs from a copy, so the repository is found through a package that lives in it.
const root = join(require.resolve('@x/typeorm/package.json'), '../../..');
const read = (path: string) => readFileSync(join(root, path), 'utf8');
const samples = [...read('docs/nestjs.md').matchAll(/^```ts\n(.*)\n([\s\S]*?)^```$/gm)];

test.each(samples.map(([, heading, text]) => [heading, text]))(
  "the manual's sample %s is the app's file",
  (heading, text) => {
    expect(text).toBe(read(`apps/nest/src/${heading.replace('// ', '')}`));
  },
);
