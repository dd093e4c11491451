import { cpSync, mkdtempSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { companionsOf } from './orm-versions.mjs';
import { runOutside, scratch } from './outside.mjs';
import { readJson, root, scope } from './workspace.mjs';

export const formats = { module: ts.ModuleKind.ESNext, commonjs: ts.ModuleKind.CommonJS };

/** Copies scripts/consumer into a folder of that module format, with its JavaScript beside it. */
function writeSources(folder, format, feature) {
  cpSync(join(root, 'scripts/consumer'), folder, { recursive: true });
  writeFileSync(join(folder, 'package.json'), JSON.stringify({ type: format }));
  writeFileSync(join(folder, 'feature.ts'), `export * from './features/${feature}.js';`);
  const compilerOptions = { module: formats[format], target: 'es2022', experimentalDecorators: true };
  for (const file of readdirSync(folder, { recursive: true }).filter((name) => name.endsWith('.ts'))) {
    const { outputText } = ts.transpileModule(readFileSync(join(folder, file), 'utf8'), { compilerOptions });
    writeFileSync(join(folder, file.replace(/ts$/, 'js')), outputText);
  }
}

/**
 * Makes a user's project outside the checkout, and installs `specifiers` into it with the adapters' ORMs.
 * The scope points at `registry`, so no package of it can come from a public one.
 */
export async function installConsumer({
  manager,
  specifiers,
  settings,
  registry,
  adapters,
  feature,
  end = 'usual',
}) {
  const folder = mkdtempSync(join(scratch, `${manager}-${feature}-`));
  writeFileSync(join(folder, 'package.json'), JSON.stringify({ name: 'consumer', private: true }));
  writeFileSync(join(folder, '.npmrc'), `${scope}:registry=${registry.url}\n`);
  if (settings) writeFileSync(join(folder, 'pnpm-workspace.yaml'), JSON.stringify(settings));
  const companions = new Set([
    ...adapters.flatMap((adapter) => companionsOf(adapter, end)),
    `@types/node@${readJson(root, 'package.json').devDependencies['@types/node']}`,
    ...(feature === 'all' ? ['chrono-node@2'] : []),
  ]);
  const strict = manager === 'pnpm' ? ['--strict-peer-dependencies'] : [];
  await runOutside(folder, [manager, 'add', ...strict, ...specifiers, ...companions]);
  for (const format of Object.keys(formats)) writeSources(join(folder, format), format, feature);
  return { folder, manager, adapters, feature };
}

/** The name of each installed package, once for each copy of it. */
export function installedIn({ folder, manager }) {
  if (manager === 'npm') {
    const paths = Object.keys(readJson(folder, 'package-lock.json').packages).filter(Boolean);
    return paths.map((path) => path.split('node_modules/').at(-1));
  }
  const stored = readdirSync(join(folder, 'node_modules/.pnpm')).filter((name) => name.includes('@'));
  return stored.map((name) => /^@?[^@]+/.exec(name)[0].replace('+', '/'));
}
