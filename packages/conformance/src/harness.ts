import { ValidationError } from '@x/core';
import { expect, onTestFinished } from 'vitest';
import { type Engine, lease } from './databases.js';
import type { Database, Dialect, Driver, Loose, ModelSpec, OpenOptions, Orm, Session } from './driver.js';

const engine = process.env.TARGET_ENGINE as Engine;

/** What this run of the suite is on. */
export const target = {
  orm: process.env.TARGET_ORM as Orm,
  dialect: (engine === 'pglite' ? 'postgres' : engine) as Dialect,
  concurrent: engine === 'postgres' || engine === 'mysql',
  /** The folder whose `node_modules` holds the ORM. */
  home: process.env.TARGET_HOME as string,
};

/** An empty database for this test. */
export async function emptyDatabase(): Promise<Database> {
  const { database, release } = await lease(engine);
  onTestFinished(release);
  return database;
}

/** Connects some models to a database until the test ends. */
export async function join<Name extends string>(
  database: Database,
  models: Record<Name, ModelSpec>,
  options: OpenOptions & { orm?: Orm } = {},
): Promise<Session<Name>> {
  const { driver }: { driver: Driver } = await import(`./drivers/${options.orm ?? target.orm}.ts`);
  const session = await driver(database, models, options);
  let closing: Promise<void> | undefined;
  const close = (): Promise<void> => {
    closing ??= session.close();
    return closing;
  };
  onTestFinished(close);
  return { ...session, close };
}

/** Makes the tables of some models in an empty database. */
export async function open<Name extends string>(models: Record<Name, ModelSpec>): Promise<Session<Name>> {
  return join(await emptyDatabase(), models);
}

/** The validation error that some work fails with, which must be of the class that the ORM's users catch. */
export async function refusal(work: Promise<unknown> | (() => unknown)): Promise<Loose> {
  const error = await Promise.resolve()
    .then(() => (typeof work === 'function' ? work() : work))
    .then(
      () => expect.unreachable('This was not refused'),
      (reason: unknown) => reason,
    );
  const native = target.orm === 'sequelize' && (await import('sequelize')).ValidationError;
  if (!(error instanceof (native || ValidationError))) throw error;
  expect(error).toHaveProperty('issues.0.code');
  return error;
}
