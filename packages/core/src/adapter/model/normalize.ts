import { UsageError } from '../../errors.js';
import type { MacroColumn } from '../../macro.js';
import { arrayItems } from '../queries/array-sql.js';
import { isTextual, type SqlType } from '../schema/sql-type.js';

/** The words that PostgreSQL reads as true. */
export const trueWords: readonly string[] = ['t', 'true', 'y', 'yes', 'on'];

/** Matches the lower-case text of such a word, or of a number other than 0. SQL reads it as JavaScript does. */
export const truePattern: string = `^ *([+-]?0*[.]?0*[1-9]|(${trueWords.join('|')}) *$)`;

const trueText = /* @__PURE__ */ new RegExp(truePattern, 'i');

// Drivers give a boolean as itself, a number, text, or the bytes of a BIT column.
function toBoolean(raw: unknown): boolean {
  if (typeof raw === 'boolean') return raw;
  if (raw instanceof Uint8Array) return raw.some(Boolean);
  return typeof raw === 'string' ? trueText.test(raw) : Number(raw) !== 0;
}

function integerOfBytes(bytes: Uint8Array): number | string {
  const integer = bytes.reduce((sum, byte) => (sum << 8n) + BigInt(byte), 0n);
  return Number.isSafeInteger(Number(integer)) ? Number(integer) : String(integer);
}

function maskOfSet(text: string, { labels }: SqlType): number {
  const held = text.split(',');
  return labels.slice(0, 31).reduce((mask, label, at) => (held.includes(label) ? mask | (1 << at) : mask), 0);
}

function scalar(column: MacroColumn, raw: unknown, type: SqlType | undefined): unknown {
  const isInteger = column.type === 'integer' || column.type === 'bigint';
  if (typeof raw === 'string') {
    if (type?.isPadded) return raw.replace(/ +$/, '');
    if (type?.kind === 'set' && column.bits !== undefined) return maskOfSet(raw, type);
    // A decimal column gives 1 as "1.00".
    const isNumber = type ? type.kind === 'decimal' : isInteger;
    return isNumber && raw.endsWith('0') ? raw.replace(/^(-?\d+)\.0+$/, '$1') : raw;
  }
  if (typeof raw === 'number') {
    if (column.bits === undefined || Math.abs(raw) <= Number.MAX_SAFE_INTEGER) return raw;
    throw new UsageError(
      `The driver has rounded ${column.attribute}, which lost its members; make it give big integers as text`,
    );
  }
  // ORMs take every tinyint(1) for a boolean.
  if (typeof raw === 'boolean') return isTextual(type) ? raw : Number(raw);
  if (!(raw instanceof Uint8Array)) return typeof raw === 'bigint' && column.decode ? String(raw) : raw;
  if (isInteger || type?.kind === 'bit') return integerOfBytes(raw);
  const text = new TextDecoder().decode(raw);
  return type?.isPadded ? text.replace(/\0+$/, '') : text;
}

/** A driver's value in the form that `Stored` describes. `type` is the column's, where the model declares it. */
export function normalize(column: MacroColumn, raw: unknown, type?: SqlType): unknown {
  if (raw === null) return raw;
  // Sequelize converts SQLite's text only in a column whose type it knows for a time.
  if (column.type === 'instant')
    return typeof raw === 'string' && /^\d{4}-.* [+-]\d\d:\d\d$/.test(raw) ? new Date(raw) : raw;
  if (column.array || column.through) {
    const items = column.array && typeof raw === 'string' ? arrayItems(raw) : raw;
    return Array.isArray(items) ? items.map((item) => scalar(column, item, type)) : items;
  }
  if (column.type === 'boolean') return toBoolean(raw);
  const value = scalar(column, raw, type);
  return column.type === 'bigint' ? String(value) : value;
}
