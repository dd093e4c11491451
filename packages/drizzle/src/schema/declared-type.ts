import type { DeclaredColumn } from '@x/core/adapter';
import type { Column } from 'drizzle-orm';

/** The SQL type of a column that a table declares. A custom type that converts its values has none to go by. */
export function typeDeclaredBy(native: Column): Pick<DeclaredColumn, 'type' | 'labels'> {
  const { customTypeParams: custom, mode, dimensions } = Reflect.get(native, 'config');
  if (custom?.fromDriver || custom?.toDriver) return {};
  // SQLite's integers of seconds or milliseconds.
  if (/^timestamp/.test(mode ?? '')) return { type: mode === 'timestamp' ? 'timestamp(0)' : 'timestamp(3)' };
  const item: Column = Reflect.get(native, 'baseColumn') ?? native;
  const type = native.getSQLType();
  return {
    type: dimensions && !type.endsWith(']') ? `${type}[]` : type,
    labels: /Enum/.test(item.columnType) ? item.enumValues : undefined,
  };
}
