import { join } from 'node:path';
import { runOutside, scratch } from './outside.mjs';

const installed = new Map();
let latest = Promise.resolve();

/** Node's makers publish no package on npm, so its other versions are conda-forge's builds. */
async function installNode(version) {
  if (process.versions.node.startsWith(`${version}.`)) return process.execPath;
  const prefix = join(scratch, `node-${version}`);
  const create = ['create', '--yes', '--quiet', '--override-channels', '--channel', 'conda-forge'];
  await runOutside(scratch, ['micromamba', ...create, '--prefix', prefix, `nodejs=${version}`]).catch(
    (cause) => {
      throw new Error(`Could not install Node ${version}, which takes micromamba on the PATH`, { cause });
    },
  );
  return join(prefix, 'bin/node');
}

function install(runtime) {
  const [name, version] = runtime.split('@');
  if (name === 'node') return installNode(version);
  return runOutside(scratch, ['npx', '--yes', runtime, '--print', 'process.execPath']);
}

/** The program for a runtime such as `node@22` or `bun@1`. Installs take turns, since they share a cache. */
export function binaryOf(runtime) {
  if (!installed.has(runtime)) {
    const start = () => install(runtime);
    latest = latest.then(start, start);
    installed.set(runtime, latest);
  }
  return installed.get(runtime);
}
