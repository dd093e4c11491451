import { readFileSync } from 'node:fs';
import { defineConfig } from 'tsup';

// tsup runs in a package's folder. Each of its `exports` is built from the source file of that name.
const { exports } = JSON.parse(readFileSync('package.json', 'utf8'));
const entry = Object.keys(exports)
  .filter((path) => path !== './package.json')
  .map((path) => `src/${path === '.' ? 'index' : path.slice(2)}.ts`);

export default defineConfig({
  entry,
  format: ['esm', 'cjs'],
  target: 'es2022',
  tsconfig: '../../tsconfig.build.json',
  dts: true,
  splitting: true,
  clean: true,
  removeNodeProtocol: false,
});
