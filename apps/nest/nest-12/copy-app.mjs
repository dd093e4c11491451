// Copies the app into this folder, where its imports find NestJS 12.
import { cpSync, rmSync } from 'node:fs';

rmSync('copy', { recursive: true, force: true });
for (const name of ['src', 'test', 'tsconfig.json'])
  cpSync(`../${name}`, `copy/${name}`, { recursive: true });
