import { DefinitionError } from '@x/core';
import type { Dialect } from '@x/core/adapter';
import type { DataSource, EntityMetadata } from 'typeorm';
import type { ArgsStorage, MetadataBuilder } from '../model/internals.types.js';
import { attributesOf, noteDeclared, notePrimaryKey } from '../model/model-for.js';
import { dataSourceOf } from '../model/table.js';
import { bindMetadata } from './bind-metadata.js';
import { type Declaring, declareColumns } from './columns.js';

function dialectOf({ options: { type } }: DataSource): Dialect {
  if (type === 'postgres') return 'postgres';
  if (type === 'mysql' || type === 'mariadb') return 'mysql';
  if (/sqlite|sqljs|expo|capacitor|cordova|native/.test(type)) return 'sqlite';
  throw new DefinitionError(`Macros work on PostgreSQL, MySQL, MariaDB and SQLite, and not on ${type}`);
}

// Column types depend on the database, so each data source gets declarations of its own.
function copyOf(storage: ArgsStorage): ArgsStorage {
  const { tables, columns, relations, joinColumns } = storage;
  return Object.assign(Object.create(storage), {
    tables: [...tables],
    columns: [...columns],
    relations: [...relations],
    joinColumns: [...joinColumns],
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
    const attributes = attributesOf(table.target);
    if (!attributes || typeof table.target === 'string') return [];
    noteDeclared(table.target, given);
    // The child of a single table has its parent's columns already.
    const isInherited = entities.some(
      ({ target }) => attributesOf(target) && Object.prototype.isPrototypeOf.call(target, table.target),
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
    const attributes = attributesOf(metadata.target);
    if (attributes) bindMetadata({ dataSource, dialect: dialectOf(dataSource), metadata, attributes }, all);
  }
  return all;
}
