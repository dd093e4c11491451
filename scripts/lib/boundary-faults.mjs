import { readFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { dirname, join, relative } from 'node:path';
import ts from 'typescript';
import { nodeOnlyEntries, orms, packageOf, root, scope } from './workspace.mjs';

/** What an entry's source imports from outside its package, types and dynamic imports included. */
function importsOf(entry, directory) {
  const files = new Set([entry.source]);
  const found = [];
  for (const file of files) {
    for (const { fileName: specifier } of ts.preProcessFile(readFileSync(file, 'utf8'), true, true)
      .importedFiles) {
      const path = join(dirname(file), specifier.replace(/\.js$/, '.ts'));
      if (!specifier.startsWith('.') || relative(directory, path).startsWith('..'))
        found.push({ file, specifier });
      else if (path.endsWith('.ts')) files.add(path);
    }
  }
  return found;
}

/** Whether a package's role lets it use another package. */
function mayUse({ id, role }, name) {
  if (Object.values(orms).includes(name)) return orms[id] === name;
  if (!name.startsWith(`${scope}/`)) return true;
  const siblings = { core: [], adapter: ['core'], feature: ['core', 'enum-core'] }[role];
  return siblings.some((sibling) => packageOf(sibling).name === name);
}

/** Where a package's imports or dependencies break "features + adapters, never features × adapters". */
export function boundaryFaults(item) {
  const { dependencies, optionalDependencies, peerDependencies } = item.manifest;
  const declared = Object.keys({ ...dependencies, ...optionalDependencies, ...peerDependencies });

  function isAllowed(entry, specifier) {
    if (isBuiltin(specifier)) return item.role === 'adapter' || nodeOnlyEntries.includes(entry.id);
    const [name] = /^(@[^/]+\/)?[^/]+/.exec(specifier);
    return declared.includes(name) && mayUse(item, name);
  }

  return [
    ...declared.filter((name) => !mayUse(item, name)).map((name) => `${item.name} depends on ${name}`),
    ...item.entries.flatMap((entry) =>
      importsOf(entry, item.directory)
        .filter(({ specifier }) => !isAllowed(entry, specifier))
        .map(({ file, specifier }) => `${entry.specifier} imports ${specifier} in ${relative(root, file)}`),
    ),
  ];
}
