import {
  bigint,
  boolean,
  check,
  customType,
  date,
  datetime,
  foreignKey,
  getTableConfig,
  index,
  int,
  MySqlInsertBuilder,
  type MySqlTable,
  mysqlSchema,
  mysqlTable,
  primaryKey,
  text,
  varchar,
} from 'drizzle-orm/mysql-core';
import type { Flavour } from '../model/flavour.js';

export const flavour: Flavour = {
  dialect: 'mysql',
  sqlType: (type, length) =>
    Reflect.get({ integer: 'int', string: `varchar(${length})`, uuid: 'varchar(36)' }, type) ?? type,
  custom: (name, dataType) => customType({ dataType })(name),
  native(name, type, length) {
    const builders = {
      integer: () => int(name),
      boolean: () => boolean(name),
      date: () => date(name, { mode: 'string' }),
      instant: () => datetime(name, { fsp: 3 }),
      string: () => varchar(name, { length }),
      text: () => text(name),
      uuid: () => varchar(name, { length: 36 }),
    };
    return Reflect.get(builders, type)?.();
  },
  serial: () => bigint('id', { mode: 'number' }).autoincrement().primaryKey(),
  index,
  check,
  primaryKey,
  foreignKey,
  insertBuilder: MySqlInsertBuilder,
  tableBeside(owner, name, columns, extras) {
    const { schema } = getTableConfig(owner as MySqlTable);
    const define = (schema ? mysqlSchema(schema).table : mysqlTable) as typeof mysqlTable;
    return define(name, columns as never, extras as never);
  },
  describe: (table) => getTableConfig(table as MySqlTable),
};
