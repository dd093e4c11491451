import {
  bigserial,
  boolean,
  check,
  customType,
  date,
  foreignKey,
  getTableConfig,
  index,
  integer,
  PgInsertBuilder,
  type PgTable,
  pgSchema,
  pgTable,
  primaryKey,
  text,
  timestamp,
  uuid,
  varchar,
} from 'drizzle-orm/pg-core';
import type { Flavour } from '../model/flavour.js';

export const flavour: Flavour = {
  dialect: 'postgres',
  sqlType: (type, length) => (type === 'string' ? `varchar(${length})` : type),
  custom: (name, dataType) => customType({ dataType })(name),
  native(name, type, length) {
    const builders = {
      integer: () => integer(name),
      boolean: () => boolean(name),
      date: () => date(name, { mode: 'string' }),
      instant: () => timestamp(name, { precision: 3, withTimezone: true }),
      string: () => varchar(name, { length }),
      text: () => text(name),
      uuid: () => uuid(name),
    };
    return Reflect.get(builders, type)?.();
  },
  serial: () => bigserial('id', { mode: 'number' }).primaryKey(),
  index,
  check,
  primaryKey,
  foreignKey,
  insertBuilder: PgInsertBuilder,
  tableBeside(owner, name, columns, extras) {
    const { schema } = getTableConfig(owner as PgTable);
    const define = (schema ? pgSchema(schema).table : pgTable) as typeof pgTable;
    return define(name, columns as never, extras as never);
  },
  describe: (table) => getTableConfig(table as PgTable),
};
