import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('../..', import.meta.url));

export const readJson = (...path) => JSON.parse(readFileSync(join(...path), 'utf8'));

/** The workspace folders under `packages` or `apps`, relative to the root. */
export function foldersOf(parent) {
  const names = existsSync(join(root, parent)) ? readdirSync(join(root, parent)).sort() : [];
  return names
    .map((name) => join(parent, name))
    .filter((path) => existsSync(join(root, path, 'package.json')));
}

/** Each adapter's folder name, and the ORM that it adapts. */
export const orms = { typeorm: 'typeorm', sequelize: 'sequelize', drizzle: 'drizzle-orm' };

function describe(folder) {
  const directory = join(root, folder);
  const manifest = readJson(directory, 'package.json');
  const id = manifest.name.split('/').at(-1);
  const entries = Object.entries(manifest.exports ?? {})
    .filter(([subpath]) => subpath !== './package.json')
    .map(([subpath, conditions]) => ({
      id: id + subpath.slice(1),
      specifier: manifest.name + subpath.slice(1),
      source: join(directory, 'src', `${subpath === '.' ? 'index' : subpath}.ts`),
      conditions,
    }));
  const role = id === 'core' ? 'core' : id in orms ? 'adapter' : 'feature';
  return { id, name: manifest.name, role, directory, manifest, entries };
}

/** The published packages. */
export const packages = foldersOf('packages')
  .map(describe)
  .filter(({ manifest }) => !manifest.private);

export const packageOf = (id) => packages.find((item) => item.id === id);

export const scope = packageOf('core').name.split('/')[0];

/** The entries of features that may use Node. */
export const nodeOnlyEntries = ['virtuals/password'];
