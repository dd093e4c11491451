// Checks each package as it would be published: its tarball, its imports, and its use in a browser.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { build } from 'esbuild';
import { boundaryFaults } from './lib/boundary-faults.mjs';
import { pack, unpack } from './lib/pack.mjs';
import { run, scratchFolder } from './lib/run.mjs';
import { runInBrowser } from './lib/run-in-browser.mjs';
import { nodeOnlyEntries, packages, readJson, root } from './lib/workspace.mjs';

const scratch = scratchFolder();
const tarballs = await pack(scratch);
const tool = (name, ...args) => run(root, [join(root, 'node_modules/.bin', name), ...args]);
const textOf = (...path) => readFileSync(join(...path), 'utf8');

for (const item of packages) {
  const folder = await unpack(tarballs[item.id]);

  describe(item.name, { concurrency: 2 }, () => {
    it('passes publint', () => tool('publint', 'run', tarballs[item.id], '--strict'));

    it('passes are-the-types-wrong on every entry', () =>
      tool('attw', tarballs[item.id], '--no-definitely-typed', '--profile', 'strict'));

    it('holds its build, a README and the MIT licence, and nothing else', () => {
      assert.deepEqual(
        readdirSync(folder)
          .filter((name) => name !== 'CHANGELOG.md')
          .sort(),
        ['LICENSE', 'README.md', 'dist', 'package.json'],
      );
      assert.match(textOf(folder, 'LICENSE'), /^MIT License/);
      assert.equal(textOf(folder, 'LICENSE'), textOf(root, 'LICENSE'));
      assert.match(textOf(folder, 'README.md'), /^```ts/m, 'The README shows no use');
    });

    it('has the manifest that installers and bundlers need', () => {
      const { license, sideEffects, scripts } = item.manifest;
      assert.deepEqual({ license, sideEffects }, { license: 'MIT', sideEffects: false });
      assert.ok(scripts.prepack, 'An install from git needs the prepack script');
      assert.doesNotMatch(JSON.stringify(readJson(folder, 'package.json')), /workspace:/);
      for (const { conditions } of item.entries)
        assert.deepEqual(Object.keys(conditions), ['import', 'require']);
    });

    it('imports only what its role allows', () => assert.deepEqual(boundaryFaults(item), []));
  });
}

/** For each entry, an expression over its exports and the value that it must give. */
const browserUses = {
  core: ['x.humanize("in_review")', 'In review'],
  'enum-core': ['x.defineEnum({ draft: 0, active: 1 }).parse(" ACTIVE ")', 'active'],
  symbolize: ['x.symbolize("kind", ["bug"]).columns.map((column) => column.attribute)', ['kind']],
  'symbolize/forms': ['x.select(defineEnum(["bug"]), "kind").choices.at(-1).label', 'Bug'],
  booleanize: ['x.booleanize("paid").columns.map((column) => column.attribute)', ['paid']],
  'stringify-time': [
    'x.parseTime("Dec 21 2026 3pm", { zone: "America/New_York" }).date',
    '2026-12-21T20:00:00.000Z',
  ],
  'stringify-time/natural': ['x.parseTime("tomorrow 5pm", { zone: "Asia/Tokyo" }).date.getUTCHours()', 8],
  'core/plain': [
    'x.withMacros([{ columns: [{ attribute: "at", type: "instant" }] }]).wrap({ at: "2026-12-21T15:00:00Z" }).at.getUTCHours()',
    15,
  ],
  transitions: [
    'typeof x.transitions("kind", ["a", "b"], { go: { from: "a", to: "b" } }).derive',
    'function',
  ],
  'workflow-stamps': [
    'x.workflowStamps(["paid"]).columns.map((column) => column.attribute).sort()',
    ['paidAt', 'paidById'],
  ],
  virtuals: ['x.sentence(["violin", "cello"])', 'violin and cello'],
};

async function bundle({ id, specifier }, resolveDir) {
  assert.ok(browserUses[id], `Add ${id} to browserUses`);
  const [expression] = browserUses[id];
  const helper = id === 'symbolize/forms' ? "import { defineEnum } from '@x/enum-core';" : '';
  // Exporting `x` keeps the whole entry in the bundle.
  const contents = `import * as x from '${specifier}'; ${helper} export { x }; export default ${expression};`;
  const { outputFiles } = await build({
    stdin: { contents, resolveDir },
    bundle: true,
    minify: true,
    platform: 'browser',
    globalName: 'output',
    // The root's tsconfig would send the packages' names to their source.
    tsconfigRaw: {},
    write: false,
    logLevel: 'silent',
  });
  return outputFiles[0].text;
}

it('each feature bundles for the browser and runs there', async () => {
  const entries = packages
    .filter(({ role }) => role !== 'adapter')
    .flatMap(({ entries, directory }) => entries.map((entry) => ({ ...entry, directory })))
    .filter(({ id }) => id !== 'core/adapter' && !nodeOnlyEntries.includes(id));
  const scripts = await Promise.all(entries.map((entry) => bundle(entry, entry.directory)));
  const results = await runInBrowser(scratch, scripts);
  assert.deepEqual(
    Object.fromEntries(entries.map(({ id }, index) => [id, results[index]])),
    Object.fromEntries(Object.entries(browserUses).map(([id, [, expected]]) => [id, expected])),
  );
});

it('the lockfile names no registry', () => {
  assert.deepEqual(textOf(root, 'pnpm-lock.yaml').match(/tarball: .*/g) ?? [], []);
});
