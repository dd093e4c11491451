import { cpSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { runOutside, scratch } from './outside.mjs';
import { root } from './workspace.mjs';

export async function commitAll(folder, message) {
  await runOutside(folder, ['git', 'add', '--all']);
  await runOutside(folder, ['git', 'commit', '--no-gpg-sign', '--no-verify', '--message', message]);
}

/** A new repository whose `main` holds the working tree. It has no remote, so nothing can flow back. */
export async function copyRepository(name) {
  const folder = join(scratch, name);
  const listed = await runOutside(root, [
    'git',
    'ls-files',
    '-z',
    '--cached',
    '--others',
    '--exclude-standard',
  ]);
  for (const file of listed.split('\0')) {
    if (file && existsSync(join(root, file))) cpSync(join(root, file), join(folder, file));
  }
  await runOutside(folder, ['git', 'init', '--initial-branch', 'main']);
  await commitAll(folder, 'Copy the working tree');
  return folder;
}
