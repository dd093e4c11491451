// Builds a package that pnpm installs straight from git, where there is no dist.
// An existing dist is left alone: a release packs in parallel, and one build would empty another's folder.
import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';

if (!existsSync('dist'))
  execSync('pnpm exec turbo run build --output-logs=errors-only', { stdio: 'inherit' });
