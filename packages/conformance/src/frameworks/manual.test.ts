import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { format } from 'node:util';
import { afterAll, expect, test, vi } from 'vitest';

const page = readFileSync(new URL('../../../../docs/forms.md', import.meta.url), 'utf8');
// Here the samples' imports find this package's dependencies.
const folder = mkdtempSync(join(import.meta.dirname, '../../.samples-'));
afterAll(() => rmSync(folder, { recursive: true }));

const samples = [...page.matchAll(/^```ts\n([\s\S]*?)^```$/gm)].map(([, text], index) => {
  const name = /^\/\/ (\w+\.ts)\n/.exec(text)?.[1] ?? `sample-${index}.ts`;
  writeFileSync(join(folder, name), text);
  return { name, printed: [...text.matchAll(/^console\.log\(.*\); \/\/ (.*)$/gm)].map(([, line]) => line) };
});

test.each(samples)('$name of the page on forms runs, and prints what it says', async ({ name, printed }) => {
  const log = vi.spyOn(console, 'log').mockImplementation(() => {});
  await import(join(folder, name));
  const lines = log.mock.calls.map((values) => format(...values));
  log.mockRestore();
  expect(lines).toEqual(printed);
});
