import { DataSource, type DataSourceOptions } from 'typeorm';
import { onTestFinished } from 'vitest';
import { connectionOf } from '../drivers/typeorm.js';
import { emptyDatabase } from '../harness.js';

/** A data source with the tables of some entities, until the test ends. */
export async function connect(
  entities: DataSourceOptions['entities'],
  options: object = {},
): Promise<DataSource> {
  const source = new DataSource({
    ...connectionOf(await emptyDatabase()),
    entities,
    synchronize: true,
    // Its function is built into PostgreSQL, and PGlite has no uuid-ossp.
    uuidExtension: 'pgcrypto',
    ...options,
  });
  await source.initialize();
  onTestFinished(() => source.destroy());
  return source;
}
