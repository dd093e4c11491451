import { fileURLToPath } from 'node:url';
import type { Plugin } from 'vite';
import { sourceAliases } from '../../vitest.shared.js';
import type { Engine } from './src/databases.js';
import type { Orm } from './src/driver.js';

const homes = {
  current: fileURLToPath(new URL('.', import.meta.url)),
  oldest: fileURLToPath(new URL('oldest-versions/', import.meta.url)),
  other: fileURLToPath(new URL('other-versions/', import.meta.url)),
};

/** Takes the ORMs from one folder, for the suite and the adapters alike. */
function ormsFrom(home: string): Plugin {
  return {
    name: 'orms-from',
    enforce: 'pre',
    resolveId(id) {
      const isOrm = /^(typeorm|sequelize|drizzle-orm|drizzle-kit|drizzle-seed)($|\/)/.test(id);
      return isOrm ? this.resolve(id, `${home}package.json`, { skipSelf: true }) : undefined;
    },
  };
}

/** The folder that pins each further version: TypeORM's two, and Drizzle's. */
const versions = { '0.3.20': homes.oldest, '0.3': homes.other, '1.0': homes.other };

/** The whole suite on one ORM and database. `driver` names one of Drizzle's. */
export function conformanceProject(
  orm: Orm,
  engine: Engine,
  { version, driver = '' }: { version?: keyof typeof versions; driver?: string } = {},
) {
  const home = version ? versions[version] : homes.current;
  return {
    plugins: [ormsFrom(home)],
    resolve: { alias: sourceAliases },
    test: {
      name: [orm, version, driver || engine].filter(Boolean).join('-'),
      include: ['cases', orm].map((folder) => `packages/conformance/src/${folder}/*.test.ts`),
      setupFiles: ['packages/conformance/src/setup.ts'],
      // The zone is far from UTC and has summer time, so that any use of the host's zone shows.
      env: {
        TARGET_ORM: orm,
        TARGET_ENGINE: engine,
        TARGET_HOME: home,
        TARGET_DRIVER: driver,
        TZ: 'America/St_Johns',
      },
      // A worker keeps its ORM and its PGlite from one file to the next.
      isolate: false,
      testTimeout: 60_000,
      hookTimeout: 60_000,
    },
  };
}
