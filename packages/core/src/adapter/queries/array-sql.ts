import type { Stored } from '../../condition.js';
import { type Sql, sql } from './sql.js';

/** A list as PostgreSQL writes an array, to the letter, since migration tools compare a default's text. */
export function arrayText(items: readonly Stored[]): string {
  const cell = (text: string): string =>
    /^$|^null$|[{}",\\ \t\n\r\v\f]/i.test(text) ? `"${text.replace(/["\\]/g, '\\$&')}"` : text;
  return `{${items.map(String).map(cell).join()}}`;
}

/** The items in such text. Drivers give it for an array of a type that they do not know, such as a native enum. */
export function arrayItems(text: string): (string | null)[] {
  const cells = text.slice(text.indexOf('{')).matchAll(/"((?:[^"\\]|\\.)*)"|[^{},]+/gs);
  return Array.from(
    cells,
    ([cell, quoted]) => quoted?.replace(/\\(.)/gs, '$1') ?? (cell === 'NULL' ? null : cell),
  );
}

/** A list as a parameter with no type, so that it takes that of the array beside it. */
export function arraySql(items: readonly Stored[]): Sql {
  return sql`${{ kind: 'value', value: arrayText(items) }}`;
}

/** Whether an item is none of these. They are compared as text, since a native enum may lack one. */
export function noneOfSql(item: Sql, items: readonly Stored[]): Sql {
  return sql`(CAST(${item} AS text) = ANY(CAST(${arraySql(items)} AS text[]))) IS NOT TRUE`;
}

/** An array less these items. */
export function arrayLessSql(array: Sql, items: readonly Stored[]): Sql {
  return sql`ARRAY(SELECT macro_item FROM unnest(${array}) AS macro_item WHERE ${noneOfSql(sql`macro_item`, items)})`;
}
