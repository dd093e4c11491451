import type { Stored } from '../../condition.js';
import { ValidationError } from '../../errors.js';
import { isDate } from '../../is-date.js';
import type { MacroColumn, MacroModel } from '../../macro.js';
import { quote, refuse } from '../../refuse.js';
import { arrayText } from '../queries/array-sql.js';
import type { Dialect } from '../queries/sql.js';
import { isTextual, type SqlType } from '../schema/sql-type.js';
import { normalize } from './normalize.js';

/** The attribute's value for what a driver gave. `type` is the column's, where the model declares it. */
export function decode(column: MacroColumn, raw: unknown, type?: SqlType): unknown {
  if (raw === undefined) return undefined;
  const stored = normalize(column, raw, type);
  return column.decode ? column.decode(stored) : stored;
}

/** The stored form of an attribute's value. It throws a `ValidationError` where there is none. */
export function encode(column: MacroColumn, value: unknown, model: MacroModel): Stored {
  if (!column.encode || value === undefined) return value as Stored;
  const stored = column.encode(value);
  if (stored !== undefined || value === null) return (stored ?? null) as Stored;

  const { attribute } = column;
  const parsed = column.parse?.(value, { model, record: undefined });
  if (parsed && 'issue' in parsed) throw new ValidationError(model.name, [{ attribute, ...parsed.issue }]);
  const { issue } = refuse('inexact', '{value} must be written exactly here, as {exact}', {
    value: quote(value),
    exact: quote(parsed?.value ?? null),
  });
  throw new ValidationError(model.name, [{ attribute, ...issue }]);
}

/** The column's default as DDL needs it, where the macro gives one. */
export function storedDefault(column: MacroColumn): Exclude<Stored, null> | undefined {
  if (column.default === undefined || column.through) return undefined;
  const stored = column.encode ? column.encode(column.default) : column.default;
  return Array.isArray(stored) ? arrayText(stored) : ((stored as Stored) ?? undefined);
}

/** Whether two values of an attribute are equal. */
export function same(left: unknown, right: unknown): boolean {
  // A zero or infinite date loads as an invalid one.
  if (isDate(left) && isDate(right)) return Object.is(left.getTime(), right.getTime());
  if (Array.isArray(left) && Array.isArray(right)) {
    return left.length === right.length && left.every((item, index) => same(item, right[index]));
  }
  if (left instanceof String && right instanceof String) return String(left) === String(right);
  return left === right;
}

/** What a column that the model declares holds, which may not be what its macro would have chosen. */
export type Holds = 'boolean' | 'text' | 'other';

/** What a column of this type holds for a macro. A SET takes a bitmask as a number, and PostgreSQL a bit as text. */
export function holdsOf(column: MacroColumn, type: SqlType, dialect: Dialect): Holds | 'bytes' {
  if (type.kind === 'boolean') return 'boolean';
  if (type.kind === 'binary' && dialect === 'postgres') return 'bytes';
  if (type.kind === 'set' && column.bits !== undefined) return 'other';
  return isTextual(type) || type.kind === 'binary' || (type.kind === 'bit' && dialect === 'postgres')
    ? 'text'
    : 'other';
}

/** A stored value as such a column takes it. MySQL would compare text with a number as a number. */
export function forColumn(stored: unknown, holds: Holds | 'bytes'): unknown {
  if (typeof stored === 'boolean' && holds !== 'boolean') return forColumn(Number(stored), holds);
  // PostgreSQL reads a backslash in the text for a bytea as an escape. ORMs know bytes only as a Buffer.
  if (holds === 'bytes' && typeof stored === 'string' && stored.includes('\\'))
    return globalThis.Buffer?.from(stored) ?? new TextEncoder().encode(stored);
  return typeof stored === 'number' && (holds === 'text' || holds === 'bytes') ? String(stored) : stored;
}
