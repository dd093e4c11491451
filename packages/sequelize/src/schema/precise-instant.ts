import { type DataType, DataTypes, type Sequelize } from 'sequelize';

const pad = (value: number, width = 2): string => String(value).padStart(width, '0');

// Sequelize writes this same text through Moment, at several times the cost.
function utcText(date: Date): string {
  const day = `${pad(date.getUTCFullYear(), 4)}-${pad(date.getUTCMonth() + 1)}-${pad(date.getUTCDate())}`;
  const clock = `${pad(date.getUTCHours())}:${pad(date.getUTCMinutes())}:${pad(date.getUTCSeconds())}`;
  return `${day} ${clock}.${pad(date.getUTCMilliseconds(), 3)} +00:00`;
}

/** The type of an instant with milliseconds. On PostgreSQL, Sequelize drops a DATE's precision, but not under another key. */
export function preciseInstant(sequelize: Sequelize): DataType {
  const type = Reflect.get(sequelize, 'normalizeDataType').call(sequelize, DataTypes.DATE(3));
  if (sequelize.getDialect() !== 'postgres') return type;
  const stringify = type._stringify.bind(type);
  return Object.assign(type, {
    key: 'TIMESTAMPTZ(3)',
    toSql: () => 'TIMESTAMP(3) WITH TIME ZONE',
    _stringify(value: unknown, options: { timezone?: string }): string {
      const isUsual = value instanceof Date && value.getUTCFullYear() >= 0 && options.timezone === '+00:00';
      return isUsual ? utcText(value) : stringify(value, options);
    },
  });
}
