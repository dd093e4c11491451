import type { MacroColumn } from '@x/core';
import { type Dialect, decode, type SqlType } from '@x/core/adapter';
import type { Column } from 'drizzle-orm';

/** PostgreSQL's text of a time. Drizzle goes by the declared type, and would read one with no zone in the host's. */
function instantOf(raw: unknown): unknown {
  if (typeof raw !== 'string') return raw;
  // Most times end in an offset of whole hours.
  if (raw[raw.length - 3] === '+') return new Date(raw);
  return new Date(/ [\d:.]+$/.test(raw) ? `${raw}Z` : raw);
}

/** A number where Drizzle's own mapping would give one, and that loses nothing. */
function exactNumber(raw: unknown): unknown {
  return typeof raw === 'string' && raw !== '' && Number.isSafeInteger(Number(raw)) ? Number(raw) : raw;
}

/**
 * Makes a column's rows hold the attribute's values. `type` is the one that its table declares, and `isConverted`
 * tells of a custom type with a conversion of its own. Drizzle 1 converts in a codec, before a column's own mapping.
 */
export function mapReading(
  native: Column,
  column: MacroColumn,
  dialect: Dialect,
  type: SqlType | undefined,
  isConverted: boolean,
): void {
  const fromDriver = native.mapFromDriverValue.bind(native);
  const codec: string | undefined = Reflect.get(native, 'codec');
  const read = (map: (raw: unknown) => unknown, ownCodec: string | undefined): void => {
    Reflect.set(native, 'codec', ownCodec);
    native.mapFromDriverValue = (raw) => decode(column, map(raw), type);
  };
  const isBoolean = column.type === 'boolean' || native.dataType === 'boolean';

  if (column.type === 'instant') {
    if (native.columnType === 'PgTimestamp') read(instantOf, codec && `${codec}:string`);
  } else if (!isConverted && (isBoolean || (dialect === 'sqlite' && type?.kind === 'integer'))) {
    // Drizzle reads any number but 1 as false, and the text in one of SQLite's integers as NaN.
    read((raw) => raw, undefined);
  } else if (
    (column.decode || column.type === 'bigint') &&
    type &&
    !type.isArray &&
    (type.kind === 'integer' || type.kind === 'decimal')
  ) {
    // It would round a big integer, or throw for a decimal's "1.00".
    const asText = codec?.replace(/:(number|bigint)$/, type.kind === 'integer' ? ':string' : '');
    read(native.dataType.startsWith('number') ? exactNumber : (raw) => raw, asText);
  } else if (column.decode || type || dialect === 'mysql' || /integer|bigint|boolean/.test(column.type)) {
    read(fromDriver, codec);
  }
}
