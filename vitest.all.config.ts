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
    conformanceProject('typeorm', engine, '0.3'),
    conformanceProject('drizzle', engine, '1.0'),
  ]),
  demoProject('demo-postgres', ['pages'], 'postgres'),
  demoProject('demo', ['browser', 'database']),
];

export default defineConfig({ test: { projects, maxWorkers: '100%' } });
