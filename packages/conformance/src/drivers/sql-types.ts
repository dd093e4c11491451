import type { Dialect, Loose } from '../driver.js';

interface Parts {
  readonly name: string;
  readonly size: number | undefined;
  readonly scale: number | undefined;
  readonly labels: string[];
  readonly collation: string | undefined;
  readonly charset: string | undefined;
}

function partsOf(sql: string): Parts {
  const [, name = '', inner = ''] = /^(\w+)(?:\((.*)\))?/.exec(sql) ?? [];
  const [size, scale] = /^[\d,]+$/.test(inner) ? inner.split(',').map(Number) : [];
  const labels = Array.from(inner.matchAll(/'(.*?)'/g), ([, label]) => label as string);
  const [collation, charset] = [/collate (\w+)/, /character set (\w+)/].map((each) => each.exec(sql)?.[1]);
  return { name, size, scale, labels, collation, charset };
}

/** The options of TypeORM's `@Column` for a type. */
export function typeOrmType(sql: string, dialect: Dialect): object {
  const { name, size, scale, labels, collation, charset } = partsOf(sql);
  if (sql === 'tinyint(1)') return { type: Boolean };
  if (labels.length > 0) return { type: name, enum: labels };
  if (name === 'numeric') return { type: 'decimal', precision: size, scale };
  if (/time/.test(name)) return { type: name, precision: size };
  if (name === 'bit' && dialect === 'mysql') return { type: name };
  return {
    type: name === 'char' && dialect === 'sqlite' ? 'character' : name,
    length: size,
    collation,
    charset,
  };
}

/** Sequelize's data type where it has one, and otherwise the text. */
export function sequelizeType(sql: string, types: Loose, dialect: Dialect): unknown {
  const { name, size, scale, labels, collation, charset } = partsOf(sql);
  if (collation || charset) return sql;
  const known: Record<string, () => unknown> = {
    bigint: () => types.BIGINT,
    boolean: () => types.BOOLEAN,
    char: () => types.CHAR(size),
    citext: () => types.CITEXT,
    date: () => types.DATEONLY,
    datetime: () => types.DATE(size),
    enum: () => types.ENUM(...labels),
    integer: () => types.INTEGER,
    numeric: () => types.DECIMAL(size, scale),
    smallint: () => types.SMALLINT,
    text: () => types.TEXT,
    timestamp: () => (dialect === 'mysql' ? sql : 'TIMESTAMP'),
    timestamptz: () => (size === undefined || size >= 3 ? types.DATE : sql),
    tinyint: () => (size === 1 ? types.BOOLEAN : types.TINYINT),
    varchar: () => types.STRING(size),
  };
  return known[name]?.() ?? sql;
}

/** Drizzle's builder where it has one, and otherwise a custom type. `core` is the dialect's module. */
export function drizzleType(sql: string, core: Loose, dialect: Dialect, column: string): Loose {
  const { name, size, scale, labels, collation, charset } = partsOf(sql);
  const onSqlite: Record<string, () => unknown> = {
    boolean: () => core.integer(column, { mode: 'boolean' }),
    integer: () => core.integer(column),
    numeric: () => core.numeric(column),
    text: () => core.text(column),
    timestamp: () => core.integer(column, { mode: 'timestamp' }),
    timestamp_ms: () => core.integer(column, { mode: 'timestamp_ms' }),
  };
  const onServers: Record<string, () => unknown> = {
    bigint: () => core.bigint(column, { mode: 'number' }),
    boolean: () => core.boolean(column),
    char: () => core.char(column, { length: size }),
    date: () => core.date(column, { mode: 'string' }),
    datetime: () => core.datetime(column, { fsp: size }),
    enum: () => (core.mysqlEnum ? core.mysqlEnum(column, labels) : core.pgEnum('legacy', labels)(column)),
    numeric: () => core.decimal(column, { precision: size, scale }),
    smallint: () => core.smallint(column),
    text: () => core.text(column),
    timestamp: () => core.timestamp(column, dialect === 'mysql' ? { fsp: size } : { precision: size }),
    timestamptz: () => core.timestamp(column, { precision: size, withTimezone: true }),
    tinyint: () => (size === 1 ? core.boolean(column) : core.tinyint(column)),
    varchar: () => core.varchar(column, { length: size }),
  };
  const native = collation || charset ? undefined : (dialect === 'sqlite' ? onSqlite : onServers)[name];
  return native?.() ?? core.customType({ dataType: () => sql })(column);
}
