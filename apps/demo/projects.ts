/** Tests of the built demo, by the names of their files. Each starts the demo on a database of its own. */
export function demoProject(name: string, files: string[], engine: 'pglite' | 'postgres' = 'pglite') {
  return {
    test: {
      name,
      include: files.map((file) => `apps/demo/test/${file}.test.ts`),
      env: { TARGET_ENGINE: engine },
      testTimeout: 240_000,
      hookTimeout: 240_000,
    },
  };
}
