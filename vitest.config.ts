import { defineConfig } from 'vitest/config';
import { demoProject } from './apps/demo/projects.js';
import { conformanceProject } from './packages/conformance/projects.js';
import { typesProject, unitProject } from './vitest.shared.js';

/** What runs with no database server and no native compile. */
export const embeddedProjects = [
  unitProject,
  typesProject,
  conformanceProject('typeorm', 'pglite'),
  conformanceProject('sequelize', 'pglite'),
  conformanceProject('drizzle', 'pglite'),
  conformanceProject('typeorm', 'sqlite'),
  conformanceProject('drizzle', 'sqlite'),
  demoProject('demo-pglite', ['pages', 'migrations']),
];

// The tests mostly wait for databases, so no core needs to be kept free.
export default defineConfig({ test: { projects: embeddedProjects, maxWorkers: '100%' } });
