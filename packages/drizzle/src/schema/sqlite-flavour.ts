import {
  check,
  customType,
  foreignKey,
  getTableConfig,
  index,
  integer,
  primaryKey,
  SQLiteInsertBuilder,
  type SQLiteTable,
  sqliteTable,
  text,
} from 'drizzle-orm/sqlite-core';
import type { Flavour } from '../model/flavour.js';

export const flavour: Flavour = {
  dialect: 'sqlite',
  // A bigint is text, since SQLite's drivers round a big integer or refuse it.
  sqlType: (type) => (type === 'integer' ? 'integer' : 'text'),
  custom: (name, dataType) => customType({ dataType })(name),
  native(name, type) {
    const builders = {
      integer: () => integer(name),
      boolean: () => integer(name, { mode: 'boolean' }),
      date: () => text(name),
      instant: () => integer(name, { mode: 'timestamp_ms' }),
      string: () => text(name),
      text: () => text(name),
      uuid: () => text(name),
    };
    return Reflect.get(builders, type)?.();
  },
  serial: () => integer('id').primaryKey({ autoIncrement: true }),
  index,
  check,
  primaryKey,
  foreignKey,
  insertBuilder: SQLiteInsertBuilder,
  tableBeside(_owner, name, columns, extras) {
    return sqliteTable(name, columns as never, extras as never);
  },
  describe: (table) => getTableConfig(table as SQLiteTable),
};
