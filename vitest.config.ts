import { defineConfig } from 'vitest/config';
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
];

export default defineConfig({ test: { projects: embeddedProjects } });
