import type { Result } from './result.js';

type Suite = () => Promise<AsyncIterable<Result>>;

const orms = {
  typeorm: () => import('./stores/typeorm.js'),
  sequelize: () => import('./stores/sequelize.js'),
  drizzle: () => import('./stores/drizzle.js'),
};

const rowWork = {
  daily: () => import('./suites/daily.js'),
  load: () => import('./suites/load.js'),
  sets: () => import('./suites/sets.js'),
  insert: () => import('./suites/insert.js'),
};

const rowSuites = Object.entries(rowWork).flatMap(([work, importWork]) =>
  Object.entries(orms).map(([orm, importOrm]): [string, Suite] => [
    `${work}-${orm}`,
    async () => {
      const { onDatabase } = await import('./database.js');
      return onDatabase((await importOrm()).openStores, (await importWork()).measure);
    },
  ]),
);

/** Every suite by name. Each imports only what it measures. */
export const suites: ReadonlyMap<string, Suite> = new Map([
  ['size', async () => (await import('./suites/size.js')).measure()],
  ['lookup-8', async () => (await import('./suites/lookup.js')).measure(8)],
  ['lookup-250', async () => (await import('./suites/lookup.js')).measure(250)],
  ['members', async () => (await import('./suites/members.js')).measure()],
  ['time', async () => (await import('./suites/time.js')).measure()],
  ['types', async () => (await import('./suites/types.js')).measure()],
  ...rowSuites,
]);
