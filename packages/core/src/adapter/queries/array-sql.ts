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

/** An item as text, to compare with these. A decimal writes 1 as 1.00. */
export function itemTextSql(item: Sql, items: readonly Stored[]): Sql {
  const text = sql`CAST(${item} AS text)`;
  if (!items.some((each) => /^-?\d+$/.test(String(each)))) return text;
  const isDecimal = sql`strpos(${text}, '.') > 0 AND jsonb_typeof(to_jsonb(${item})) = 'number'`;
  return sql`CASE WHEN ${isDecimal} THEN rtrim(rtrim(${text}, '0'), '.') ELSE ${text} END`;
}

/** Whether an item is none of these. They are compared as text, since a native enum may lack one. */
export function noneOfSql(item: Sql, items: readonly Stored[]): Sql {
  return sql`(${itemTextSql(item, items)} = ANY(CAST(${arraySql(items)} AS text[]))) IS NOT TRUE`;
}

/** An array less these items. */
export function arrayLessSql(array: Sql, items: readonly Stored[]): Sql {
  return sql`ARRAY(SELECT macro_item FROM unnest(${array}) AS macro_item WHERE ${noneOfSql(sql`macro_item`, items)})`;
}
