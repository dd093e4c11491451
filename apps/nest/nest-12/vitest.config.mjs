import { defineConfig } from 'vitest/config';

// NestJS 12 is ESM alone, which Jest cannot require before Node 24.9. So Vitest runs the compiled Jest suite.
export default defineConfig({
  test: {
    dir: 'copy/dist',
    include: ['test/*.spec.js'],
    exclude: [],
    globals: true,
    setupFiles: ['jest-global.mjs'],
    maxWorkers: 1,
  },
});
