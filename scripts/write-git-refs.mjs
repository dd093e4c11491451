// npm cannot install one folder of a repository. This tags a commit per package that holds its unpacked tarball.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pack, unpack } from './lib/pack.mjs';
import { run, scratchFolder } from './lib/run.mjs';
import { packages, readJson, root } from './lib/workspace.mjs';

const git = (...args) => run(root, ['git', ...args]);

if (await git('status', '--porcelain')) {
  console.error('Commit your changes first: a tag must hold the build of a commit.');
  process.exit(1);
}

const source = await git('rev-parse', 'HEAD');
const repository = await git('rev-parse', '--absolute-git-dir');
const tarballs = await pack(scratchFolder());

async function treeOf(folder) {
  // Given scripts or development dependencies, npm would try to build the package again.
  const { scripts: _scripts, devDependencies: _development, ...manifest } = readJson(folder, 'package.json');
  writeFileSync(join(folder, 'package.json'), `${JSON.stringify(manifest, null, 2)}\n`);
  const env = {
    ...process.env,
    GIT_DIR: repository,
    GIT_WORK_TREE: folder,
    GIT_INDEX_FILE: `${folder}.index`,
  };
  await run(folder, ['git', 'add', '--force', '.'], env);
  return run(folder, ['git', 'write-tree'], env);
}

for (const { id, name, manifest } of packages) {
  const tag = `packed/${id}-${manifest.version}`;
  if (await git('tag', '--list', tag)) {
    console.log(`${tag} exists, and stays as it is`);
    continue;
  }
  const tree = await treeOf(await unpack(tarballs[id]));
  await git(
    'tag',
    tag,
    await git('commit-tree', tree, '-m', `Pack ${name} ${manifest.version} from ${source}`),
  );
  console.log(tag);
}
