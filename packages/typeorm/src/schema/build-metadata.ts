import { DefinitionError } from '@x/core';
import type { Dialect } from '@x/core/adapter';
import { type DataSource, type EntityMetadata, getMetadataArgsStorage } from 'typeorm';
import type { ArgsStorage, MetadataBuilder } from '../model/internals.js';
import { dataSourceOf } from '../model/internals.js';
import { entitiesOf, noteDeclared, notePrimaryKey } from '../model/model-for.js';
import type { Constructor } from '../with-macros.types.js';
import { refuseOtherCopy } from '../writes/macro-subscriber.js';
import { bindMetadata } from './bind-metadata.js';
import { type Declaring, declareColumns } from './columns.js';
import { bindForeignKeys } from './shared-columns.js';

function dialectOf({ options: { type } }: DataSource): Dialect {
  if (type === 'postgres') return 'postgres';
  if (type === 'mysql' || type === 'mariadb') return 'mysql';
  if (/sqlite|sqljs|expo|capacitor|cordova|native/.test(type)) return 'sqlite';
  throw new DefinitionError(`Macros work on PostgreSQL, MySQL, MariaDB and SQLite, and not on ${type}`);
}

const tripwires = new WeakSet<object>();

/**
 * Makes a second copy of TypeORM fail, since it would build a `withMacros` class with no macro columns. The
 * copies share their declarations, so this declares an index that throws, which only our build leaves out.
 */
export function refuseOtherCopies(target: Constructor): void {
  const index = { target, columns: refuseOtherCopy };
  tripwires.add(index);
  getMetadataArgsStorage().indices.push(index);
}

// Column types depend on the database, so each data source gets declarations of its own.
function copyOf(storage: ArgsStorage): ArgsStorage {
  const { tables, columns, relations, joinColumns, indices, generations } = storage;
  return Object.assign(Object.create(storage), {
    tables: [...tables],
    columns: [...columns],
    relations: [...relations],
    joinColumns: [...joinColumns],
    generations: [...generations],
    indices: indices.filter((index) => !tripwires.has(index)),
  });
}

/** Builds a data source's entity metadata, with what the macros add to it. */
export function buildMetadata(
  builder: MetadataBuilder,
  build: (targets?: unknown[]) => EntityMetadata[],
  targets?: unknown[],
): EntityMetadata[] {
  const dataSource = dataSourceOf(builder);
  const given = builder.metadataArgsStorage;
  const storage = copyOf(given);
  const entities = given.tables.filter(({ target }) => !targets || targets.includes(target));
  const joinTargets = entities.flatMap((table) => {
    const attributes = entitiesOf(table.target)?.attributes;
    if (!attributes || typeof table.target === 'string') return [];
    noteDeclared(table.target, given);
    // The child of a single table has its parent's columns already.
    const isInherited = entities.some(
      ({ target }) => entitiesOf(target) && Object.prototype.isPrototypeOf.call(target, table.target),
    );
    if (table.type === 'entity-child' && isInherited) return [];
    const { definition } = attributes;
    const dialect = dialectOf(dataSource);
    return declareColumns({
      dataSource,
      dialect,
      definition,
      table: table as Declaring['table'],
      given,
      storage,
    });
  });

  builder.metadataArgsStorage = storage;
  const all = build(targets && [...targets, ...joinTargets]);
  builder.metadataArgsStorage = given;
  for (const metadata of all) {
    notePrimaryKey(metadata);
    const embedded = metadata.allEmbeddeds.find(({ type }) => entitiesOf(type));
    if (embedded) {
      throw new DefinitionError(
        `${metadata.name}.${embedded.propertyPath} is embedded, and cannot have macros; give them to ${metadata.name}`,
      );
    }
    const entities = entitiesOf(metadata.target);
    if (entities) bindMetadata({ dataSource, dialect: dialectOf(dataSource), metadata, entities }, all);
  }
  all.forEach(bindForeignKeys);
  return all;
}
