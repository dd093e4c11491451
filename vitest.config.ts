import { defineConfig } from 'vitest/config';
import { typesProject, unitProject } from './vitest.shared.js';

export default defineConfig({ test: { projects: [unitProject, typesProject] } });
