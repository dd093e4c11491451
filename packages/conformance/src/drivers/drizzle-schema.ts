import { modelOf } from '@x/core';
import type { BoundModel } from '@x/core/adapter';
import * as mysqlMacros from '@x/drizzle/mysql';
import * as pgMacros from '@x/drizzle/pg';
import * as sqliteMacros from '@x/drizzle/sqlite';
import * as mysql from 'drizzle-orm/mysql-core';
import * as pg from 'drizzle-orm/pg-core';
import * as sqlite from 'drizzle-orm/sqlite-core';
import type { ColumnSpec, Dialect, Loose, ModelSpec } from '../driver.js';
import { macrosOf, tableName } from './specs.js';
import { drizzleType } from './sql-types.js';

export const adapters: Record<Dialect, Loose> = {
  postgres: pgMacros,
  mysql: mysqlMacros,
  sqlite: sqliteMacros,
};

export const kits: Record<Dialect, Record<string, (...args: Loose[]) => Loose>> = {
  postgres: {
    table: pg.pgTable,
    id: () => pg.serial().primaryKey(),
    integer: pg.integer,
    smallint: pg.smallint,
    bigint: (name) => pg.bigint(name, { mode: 'bigint' }),
    string: (name) => pg.varchar(name, { length: 255 }),
    boolean: pg.boolean,
    bit: pg.boolean,
    instant: (name) => pg.timestamp(name, { precision: 3, withTimezone: true }),
    date: pg.date,
    uuid: pg.uuid,
  },
  mysql: {
    table: mysql.mysqlTable,
    id: () => mysql.int().autoincrement().primaryKey(),
    integer: mysql.int,
    smallint: mysql.smallint,
    bigint: (name) => mysql.bigint(name, { mode: 'bigint' }),
    string: (name) => mysql.varchar(name, { length: 255 }),
    boolean: mysql.boolean,
    bit: mysql.customType({ dataType: () => 'bit(1)' }),
    instant: (name) => mysql.datetime(name, { fsp: 3 }),
    date: (name) => mysql.date(name, { mode: 'string' }),
    enum: mysql.mysqlEnum,
    uuid: (name) => mysql.char(name, { length: 36 }),
  },
  sqlite: {
    table: sqlite.sqliteTable,
    id: () => sqlite.integer().primaryKey({ autoIncrement: true }),
    integer: sqlite.integer,
    smallint: sqlite.integer,
    bigint: sqlite.integer,
    string: sqlite.text,
    boolean: (name) => sqlite.integer(name, { mode: 'boolean' }),
    bit: (name) => sqlite.integer(name, { mode: 'boolean' }),
    instant: (name) => sqlite.integer(name, { mode: 'timestamp_ms' }),
    date: sqlite.text,
    uuid: sqlite.text,
    enum: (name) => sqlite.text(name),
  },
};

/** A relation of a model, declared or brought by a macro. */
export interface Link {
  readonly other: string;
  readonly isMany: boolean;
  readonly foreignKey: string;
  readonly isReference?: boolean;
}

export interface Schema {
  readonly tables: Record<string, Loose>;
  readonly macros: Record<string, Loose>;
  readonly models: Record<string, Loose>;
  readonly links: Record<string, Record<string, Link>>;
  /** All that a schema file would export for drizzle-kit. */
  readonly exported: Record<string, Loose>;
}

function builderOf(
  dialect: Dialect,
  table: string,
  attribute: string,
  column: ColumnSpec,
  exported: Loose,
): Loose {
  const { type, name = attribute } = column;
  let builder: Loose;
  if (typeof type === 'string') builder = kits[dialect][type]?.(name);
  else if ('sql' in type)
    builder = drizzleType(type.sql, { postgres: pg, mysql, sqlite }[dialect], dialect, name);
  else if ('of' in type && /^numeric/.test(`${type.of}`))
    builder = drizzleType(`${type.of}`, pg, dialect, name).array();
  else if ('of' in type) {
    const item =
      typeof type.of === 'string'
        ? Reflect.get(pg, type.of.replace(/\(.*/, ''))
        : pg.pgEnum(`enum_${table}_${name}`, type.of as [string]);
    builder = item(name).array();
  } else if (dialect !== 'postgres') builder = kits[dialect].enum?.(name, type);
  else {
    exported[`${table}_${name}`] = pg.pgEnum(`${table}_${name}`, type as [string]);
    builder = exported[`${table}_${name}`](name);
  }
  if (column.nullable === false) builder.notNull();
  if (column.default !== undefined) builder.default(column.default);
  return column.unique ? builder.unique() : builder;
}

export function defineSchema(specs: Record<string, ModelSpec>, dialect: Dialect): Schema {
  const adapter = adapters[dialect];
  const kit = kits[dialect];
  const schema: Schema = { tables: {}, macros: {}, models: {}, links: {}, exported: {} };
  for (const [name, spec] of Object.entries(specs)) {
    const macros = macrosOf(spec, (other) => schema.tables[other]);
    const own = Object.entries(spec.columns ?? {}).map(([attribute, column]) => [
      attribute,
      builderOf(dialect, tableName(name, spec), attribute, column, schema.exported),
    ]);
    const columns = {
      id: spec.id ? kit[spec.id]?.('id').primaryKey() : kit.id?.(),
      title: kit.string?.('title'),
      ...adapter.columns(macros),
      ...Object.fromEntries(own),
    };
    const table = kit.table?.(tableName(name, spec), columns, (built: object) =>
      adapter.checks(macros, built),
    );
    schema.macros[name] = macros;
    schema.tables[name] = table;
    schema.exported[name] = table;
    schema.models[name] = adapter.withMacros(macros, table, { name });
  }
  for (const [name, spec] of Object.entries(specs)) {
    const links: Record<string, Link> = {};
    for (const [as, { foreignKey, ...relation }] of Object.entries(spec.relations ?? {})) {
      const isMany = 'hasMany' in relation;
      links[as] = { other: isMany ? relation.hasMany : relation.belongsTo, isMany, foreignKey };
    }
    for (const { attribute, reference, through } of schema.macros[name].flatMap(
      (macro: Loose) => macro.columns ?? [],
    )) {
      if (through)
        schema.exported[`${name}_${attribute}`] = adapter.joinTable(
          schema.macros[name],
          schema.tables[name],
          attribute,
        );
      const other =
        reference && Object.keys(specs).find((each) => schema.tables[each] === reference.target());
      if (other) links[reference.name] = { other, isMany: false, foreignKey: attribute, isReference: true };
    }
    for (const log of (modelOf(schema.models[name]) as BoundModel).definition.logs)
      schema.exported[`${name}_${log.name}`] = adapter.joinTable(
        schema.macros[name],
        schema.tables[name],
        log.name,
      );
    schema.links[name] = links;
  }
  return schema;
}
