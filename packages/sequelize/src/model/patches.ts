import { wrapMethod } from '@x/core/adapter';
import type { Sequelize } from 'sequelize';
import { locateKeys, mapItem, scopeSql, type WherePlace } from '../queries/conditions.js';
import { decodeAliases, decodeRows, loadSets, noteAskedFor } from '../queries/select.js';
import { guardRebuilds } from '../schema/rebuilds.js';
import type { Include, ModelClass, Options, Queries, Selected } from './internals.js';

const patched = new WeakSet<Sequelize>();

/**
 * Wraps the methods of one Sequelize instance that every query passes through, since a model with macros
 * may be included from any other. Queries that touch no macro column pass unchanged.
 */
export function patchSequelize(sequelize: Sequelize): void {
  if (patched.has(sequelize)) return;
  patched.add(sequelize);
  const queries = sequelize.getQueryInterface() as unknown as Queries;
  if (sequelize.getDialect() === 'sqlite') guardRebuilds(sequelize);

  wrapMethod(
    queries.queryGenerator,
    'whereItemQuery',
    (self: object, original, key: unknown, value: unknown, place: WherePlace = {}) =>
      scopeSql(value, place) ?? original(self, key, mapItem(place.model, key, value), place),
  );
  wrapMethod(
    queries,
    'select',
    async (self: object, select, target: ModelClass, table: unknown, options: Options = {}) => {
      noteAskedFor(options.include as Include[] | undefined);
      const found = await select(self, target, table, locateKeys(options));
      if (options.raw ?? Reflect.get(sequelize, 'options').query?.raw) {
        decodeRows(target, found, options as Selected);
      } else {
        decodeAliases(target, found, options as Selected);
        await loadSets(target, found, options.include as Include[] | undefined, options);
      }
      return found;
    },
  );
  wrapMethod(
    queries,
    'rawSelect',
    async (self: object, select, table: unknown, options: Options, selector: unknown, target: ModelClass) => {
      const found = await select(self, table, locateKeys(options ?? {}), selector, target);
      // A grouped count gives rows.
      if (Array.isArray(found)) decodeRows(target, found, options as Selected);
      return found;
    },
  );
}
