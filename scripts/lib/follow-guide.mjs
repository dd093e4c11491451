import assert from 'node:assert/strict';
import { cpSync, mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { parseMarkdown } from './markdown.mjs';
import { runOutside, scratch } from './outside.mjs';
import { root, scope } from './workspace.mjs';

/** The blocks under an adapter's heading in docs/getting-started.md. */
function stepsOf(adapter) {
  const sections = readFileSync(join(root, 'docs/getting-started.md'), 'utf8').split(/^## /m);
  const section = sections.find((text) => text.toLowerCase().startsWith(`${adapter}\n`));
  const { blocks } = parseMarkdown(section ?? '');
  assert.deepEqual(
    blocks.map(({ language }) => language),
    ['sh', 'ts', 'sh', 'text'],
    `The section on ${adapter} needs its install commands, a program, its run command and its output`,
  );
  const [install, program, start, output] = blocks.map(({ lines }) => lines.join('\n'));
  return { install, program, start, output };
}

/** Follows an adapter's section in a new folder, and gives what it printed and what the page shows. */
export async function followGuide(adapter, { tarballs, registry }) {
  const { install, program, start, output } = stepsOf(adapter);
  const folder = mkdtempSync(join(scratch, `guide-${adapter}-`));
  // This stands for the page's `npm run tarballs`, which would build and pack them again.
  for (const tarball of Object.values(tarballs)) cpSync(tarball, join(folder, 'vendor', basename(tarball)));
  // A package that the page forgets must not come from a public registry.
  writeFileSync(join(folder, '.npmrc'), `${scope}:registry=${registry.url}\n`);

  // The test runner may force colours, which `console.log` would put in the output.
  const shell = (commands) => runOutside(folder, ['sh', '-ec', commands], { FORCE_COLOR: '0' });
  await shell(install);
  const [, file] =
    /^\/\/ (\S+)\n/.exec(program) ?? assert.fail("The program's first line must name its file");
  writeFileSync(join(folder, file), program);
  return { printed: await shell(start), shown: output };
}
