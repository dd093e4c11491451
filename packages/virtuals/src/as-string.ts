import { isBlank, isDate } from '@x/core';

function toText(value: unknown): string {
  if (isBlank(value)) return '';
  // A date's own `toString` depends on the host's zone.
  if (isDate(value)) return value.toJSON() ?? '';
  if (Array.isArray(value)) return value.map(toText).filter(Boolean).join(', ');
  const { toString: own } = Object(value);
  return typeof own !== 'function' || own === Object.prototype.toString
    ? JSON.stringify(value)
    : String(value);
}

// Drivers give a plain boolean column as a boolean, a number, its digits or a BIT buffer.
function isSet(value: unknown): boolean {
  if (value instanceof Uint8Array) return value.some(Boolean);
  return !/^(?:0|false|)$/i.test(toText(value).trim());
}

/**
 * An attribute as text, or `fallback` if it is NULL or blank. `0` and `false` are values.
 *
 * @example asString(edition, 'description', 'No description')
 */
export function asString<Row extends object>(record: Row, attribute: keyof Row, fallback?: string): string;
/**
 * One of two texts, by whether an attribute is set. `false`, `0`, NULL and blank are not.
 *
 * @example asString(order, 'closed', 'Closed', 'Open')
 */
export function asString<Row extends object>(
  record: Row,
  attribute: keyof Row,
  whenTrue: string,
  whenFalse: string,
): string;
export function asString(record: object, attribute: PropertyKey, text = '', whenFalse?: string): string {
  const value: unknown = Reflect.get(record, attribute);
  if (whenFalse === undefined) return toText(value) || text;
  return isSet(value) ? text : whenFalse;
}
