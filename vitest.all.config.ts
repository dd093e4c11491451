import { defineConfig } from 'vitest/config';
import { demoProject } from './apps/demo/projects.js';
import { conformanceProject } from './packages/conformance/projects.js';
import { embeddedProjects } from './vitest.config.js';

const projects = [
  ...embeddedProjects,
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

export default defineConfig({ test: { projects, maxWorkers: '100%' } });
