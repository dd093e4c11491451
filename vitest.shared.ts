import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const { paths } = JSON.parse(readFileSync(new URL('tsconfig.json', import.meta.url), 'utf8')).compilerOptions;

/** Resolves `@x/*` to source as tsconfig.json does, so a test sees an edit without a build. */
export const sourceAliases = Object.entries<[string]>(paths).map(([name, [path]]) => ({
  find: new RegExp(`^${name.replace('*', '([^/]+)')}$`),
  replacement: fileURLToPath(new URL(path, import.meta.url)).replace('*', '$1'),
}));

export const unitProject = {
  resolve: { alias: sourceAliases },
  test: {
    name: 'unit',
    include: ['packages/*/src/**/*.test.ts'],
    exclude: [
      'packages/conformance/src/!(frameworks)/**',
      'packages/conformance/other-versions/**',
      '**/node_modules/**',
    ],
    testTimeout: 60_000,
  },
};

export const typesProject = {
  test: {
    name: 'types',
    typecheck: {
      enabled: true,
      only: true,
      include: ['packages/*/src/**/*.test-d.ts'],
      tsconfig: 'tsconfig.type-tests.json',
    },
  },
};
