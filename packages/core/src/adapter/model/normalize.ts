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

/** Text as a column of numbers gives it: a decimal has 1 as "1.00", and ZEROFILL as "001". */
function ofText(column: MacroColumn, raw: string, type: SqlType | undefined, isInteger: boolean): unknown {
  if (type?.kind === 'set' && column.bits !== undefined) return maskOfSet(raw, type);
  const isNumber = type ? type.kind === 'decimal' || type.kind === 'integer' : isInteger;
  let text = type?.isPadded ? raw.replace(type.kind === 'binary' ? /\0+$/ : / +$/, '') : raw;
  if (isNumber) text = text.replace(/^(-?)0*(\d+?)(?:\.0+)?$/, '$1$2');
  const isId = column.type === 'integer' && !column.decode && String(Number(text)) === text;
  return isId && Number.isSafeInteger(Number(text)) ? Number(text) : text;
}

function scalar(column: MacroColumn, raw: unknown, type: SqlType | undefined): unknown {
  const isInteger = column.type === 'integer' || column.type === 'bigint';
  if (typeof raw === 'number') {
    const needsDigits = column.bits !== undefined || (column.type === 'bigint' && !column.decode);
    if (!needsDigits || Math.abs(raw) <= Number.MAX_SAFE_INTEGER) return raw;
    throw new UsageError(
      `The driver has rounded a big integer in ${column.attribute}; make it give those as text, or on SQLite make the column text`,
    );
  }
  if (typeof raw === 'string') return ofText(column, raw, type, isInteger);
  // ORMs take every tinyint(1) for a boolean.
  if (typeof raw === 'boolean') return isTextual(type) ? raw : Number(raw);
  if (typeof raw === 'bigint') return ofText(column, String(raw), type, isInteger);
  if (!(raw instanceof Uint8Array)) return raw;
  if (type ? type.kind !== 'binary' && isInteger : isInteger) return integerOfBytes(raw);
  return ofText(column, new TextDecoder('utf-8', { ignoreBOM: true }).decode(raw), type, isInteger);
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
