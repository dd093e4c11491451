import type { Sequelize } from 'sequelize';
import type { ModelClass } from './internals.js';

/**
 * The model that a class stands for on a connection. It is the class itself, but for the `repositoryMode` of
 * sequelize-typescript, where each connection initializes a subclass of its own.
 */
export function repositoryOf(target: unknown, sequelize: Sequelize | undefined): ModelClass | undefined {
  if (typeof target !== 'function') return undefined;
  const isRepository = (model: object): boolean => Object.getPrototypeOf(model) === target;
  if (sequelize && Reflect.get(sequelize, 'repositoryMode')) {
    const repository = Object.values(sequelize.models).find(isRepository);
    if (repository) return repository as ModelClass;
  }
  return target as ModelClass;
}
