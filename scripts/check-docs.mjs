// Type-checks the samples in the docs and follows their relative links. Arguments name the pages to check.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import { checkSamples } from './lib/check-samples.mjs';
import { parseMarkdown } from './lib/markdown.mjs';
import { foldersOf, root } from './lib/workspace.mjs';

function allPages() {
  const docs = readdirSync(join(root, 'docs'), { recursive: true }).filter((name) => name.endsWith('.md'));
  const readmes = ['.', ...foldersOf('packages'), ...foldersOf('apps')].map((folder) =>
    join(root, folder, 'README.md'),
  );
  return [...readmes.filter(existsSync), ...docs.map((name) => join(root, 'docs', name))];
}

const read = (path) => ({ path, ...parseMarkdown(readFileSync(path, 'utf8')) });

function linkFault(path, target) {
  const [file, anchor] = target.split('#').map(decodeURIComponent);
  const linked = file ? join(file.startsWith('/') ? root : dirname(path), file) : path;
  if (!existsSync(linked)) return `${target} does not exist`;
  if (anchor && linked.endsWith('.md') && !read(linked).anchors.has(anchor)) {
    return `${target} names no heading`;
  }
}

// npm runs a script in the root, and keeps the caller's folder in INIT_CWD.
const named = process.argv.slice(2).map((path) => resolve(process.env.INIT_CWD ?? '.', path));
const pages = (named.length > 0 ? named : allPages()).map(read);

const links = pages
  .flatMap(({ path, links }) => links.map((link) => ({ path, ...link })))
  .filter(({ target }) => !/^([a-z][a-z\d+.-]*:|\/\/)/i.test(target));
const samples = checkSamples(pages);
const faults = [
  ...links.map((link) => ({ ...link, message: linkFault(link.path, link.target) })),
  ...samples.faults,
].filter(({ message }) => message);

for (const { path, line, message } of faults) console.error(`${relative(root, path)}:${line}: ${message}`);
console.log(
  `${pages.length} pages, ${samples.count} samples, ${links.length} links, ${faults.length} faults`,
);
if (faults.length > 0) process.exitCode = 1;
