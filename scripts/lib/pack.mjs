import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { run } from './run.mjs';
import { packages, root } from './workspace.mjs';

export const pnpm = join(root, 'node_modules/pnpm/bin/pnpm.cjs');

/** Packs every published package into `folder`, and gives the tarballs by package id. */
export async function pack(folder) {
  // pnpm turns `workspace:^` into a version range; `npm pack` would leave it.
  const filters = packages.flatMap(({ name }) => ['--filter', name]);
  await run(root, [process.execPath, pnpm, ...filters, 'pack', '--pack-destination', folder]);
  const fileOf = ({ name, version }) => `${name.replace('@', '').replace('/', '-')}-${version}.tgz`;
  return Object.fromEntries(packages.map(({ id, manifest }) => [id, join(folder, fileOf(manifest))]));
}

/** Unpacks a tarball beside itself, and gives the folder. */
export async function unpack(tarball) {
  const folder = tarball.replace(/\.tgz$/, '');
  mkdirSync(folder);
  await run(folder, ['tar', '-xzf', tarball, '--strip-components=1']);
  return folder;
}
