import { defineConfig } from 'vitest/config';
import { demoProject } from './apps/demo/projects.js';
import { conformanceProject } from './packages/conformance/projects.js';
import { embeddedProjects } from './vitest.config.js';

const serverProjects = [
  conformanceProject('sequelize', 'sqlite'),
  ...(['postgres', 'mysql'] as const).flatMap((engine) => [
    conformanceProject('typeorm', engine),
    conformanceProject('sequelize', engine),
    conformanceProject('drizzle', engine),
  ]),
  ...(['postgres', 'mysql', 'sqlite'] as const).flatMap((engine) => [
    conformanceProject('typeorm', engine, { version: '0.3' }),
    conformanceProject('drizzle', engine, { version: '1.0' }),
  ]),
  conformanceProject('typeorm', 'postgres', { version: '0.3.20' }),
  conformanceProject('drizzle', 'postgres', { driver: 'postgres-js' }),
  conformanceProject('drizzle', 'sqlite', { driver: 'better-sqlite3' }),
  demoProject('demo-postgres', ['pages'], 'postgres'),
  demoProject('demo', ['browser', 'database']),
];

// `--mode servers` leaves out what `npm test` runs.
export default defineConfig(({ mode }) => ({
  test: {
    projects: [...(mode === 'servers' ? [] : embeddedProjects), ...serverProjects],
    maxWorkers: '100%',
  },
}));
