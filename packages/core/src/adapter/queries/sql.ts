import type { Stored } from '../../condition.js';

export type Dialect = 'postgres' | 'mysql' | 'sqlite';

/** Trusted SQL text, or something that the adapter must quote, escape or bind. */
export type SqlPart =
  | string
  /** The column of an attribute, under the table's alias unless `bare`. */
  | { readonly kind: 'column'; readonly attribute: string; readonly bare?: boolean }
  /** The model's table, or the join table of an attribute. */
  | { readonly kind: 'table'; readonly attribute?: string }
  | { readonly kind: 'name'; readonly name: string }
  /** With an attribute, the ORM converts the value as it does for that column. */
  | { readonly kind: 'value'; readonly value: unknown; readonly attribute?: string };

/** An ORM-neutral piece of SQL. */
export class Sql {
  constructor(readonly parts: readonly SqlPart[]) {}

  /** Joins the parts, with `write` giving the text for each that is not text. */
  render(write: (part: Exclude<SqlPart, string>) => string): string {
    return this.parts.map((part) => (typeof part === 'string' ? part : write(part))).join('');
  }
}

/** Numbers are written inline; strings are trusted SQL. */
export function sql(strings: TemplateStringsArray, ...items: readonly (Sql | SqlPart | number)[]): Sql {
  return new Sql(
    strings.flatMap((text, index) => {
      const item = items[index] ?? '';
      return item instanceof Sql
        ? [text, ...item.parts]
        : [text, typeof item === 'number' ? `${item}` : item];
    }),
  );
}

export function joinSql(items: readonly Sql[], separator: string): Sql {
  return new Sql(items.flatMap((item, index) => (index > 0 ? [separator, ...item.parts] : item.parts)));
}

export function columnSql(attribute: string, bare = false): Sql {
  return new Sql([{ kind: 'column', attribute, bare }]);
}

export function quoteName(name: string, dialect: Dialect): string {
  const mark = dialect === 'mysql' ? '`' : '"';
  return mark + name.replaceAll(mark, mark + mark) + mark;
}

/** A value as a literal, for DDL, which takes no parameters. */
export function literal(value: Exclude<Stored, null>, dialect: Dialect): string {
  if (typeof value === 'number') return String(value);
  if (typeof value === 'boolean') return dialect === 'postgres' ? String(value) : String(Number(value));
  const text = (value instanceof Date ? value.toISOString() : value).replaceAll("'", "''");
  return `'${dialect === 'mysql' ? text.replaceAll('\\', '\\\\') : text}'`;
}

/** A row's values in the order of the SELECT. Some drivers give a row as a list, and some rename its columns. */
export function cellsOf(row: object): unknown[] {
  return Object.values(row);
}
