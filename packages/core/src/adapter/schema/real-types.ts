import type { Query, Table } from '../model/table.js';
import { cellsOf, quoteName, type Sql, type SqlPart, sql } from '../queries/sql.js';
import { type SqlType, sqlTypeOf } from './sql-type.js';

/** A column as the database has it. */
export interface RealType extends SqlType {
  /** The column's name, in the case that the table spells it in. */
  readonly name: string;
  readonly isNullable: boolean;
  /** Its default as the catalog writes it, unless that is NULL. */
  readonly default: string | undefined;
  /** Whether MySQL sets it to the current time whenever its row changes. */
  readonly hasOnUpdate: boolean;
  /** On MySQL, the character set of a column of text. */
  readonly charset?: string | undefined;
}

/** Finds the real column of an attribute. */
export type RealOf = (attribute: string) => RealType | undefined;

const value = (text: string): SqlPart => ({ kind: 'value', value: text });

/**
 * Gives each column's name, its type, its character set or case-blind collation, its labels as JSON, whether it takes
 * NULL, its default, and what MySQL notes beside those.
 */
function catalogSql({ dialect }: Table, schema: string | undefined, name: string): Sql {
  if (dialect === 'sqlite') {
    return sql`SELECT name, type, NULL AS charset, NULL AS labels,
      CASE WHEN "notnull" THEN 'NO' ELSE 'YES' END AS nullable, dflt_value, NULL AS extra FROM pragma_table_info(${value(name)})`;
  }
  if (dialect === 'mysql') {
    return sql`SELECT column_name AS name, CAST(column_type AS CHAR) AS type, character_set_name AS charset, NULL AS labels,
        is_nullable AS nullable, CAST(column_default AS CHAR) AS filling, CAST(extra AS CHAR) AS extra
      FROM information_schema.columns
      WHERE table_schema = ${schema ? value(schema) : 'DATABASE()'} AND table_name = ${value(name)}`;
  }
  const path = [schema, name].flatMap((part) => (part ? quoteName(part, dialect) : [])).join('.');
  // A domain counts as the type that it rests on, and an array as that of its items. A domain may bring the default.
  return sql`SELECT name, format_type(type, size) || brackets AS type,
      (SELECT CAST(collname AS text) FROM pg_collation WHERE oid = rules AND NOT collisdeterministic) AS charset,
      (SELECT CAST(json_agg(enumlabel ORDER BY enumsortorder) AS text) FROM pg_enum WHERE enumtypid = type) AS labels,
      CASE WHEN required THEN 'NO' ELSE 'YES' END AS nullable, filling, NULL AS extra
    FROM (WITH RECURSIVE steps (name, rules, type, size, brackets, depth, required, filling) AS (
        SELECT CAST(attname AS text), attcollation, atttypid, atttypmod, CAST('' AS text), 0, attnotnull,
          (SELECT pg_get_expr(adbin, adrelid) FROM pg_attrdef WHERE adrelid = attrelid AND adnum = attnum AND attgenerated = '')
        FROM pg_attribute
        WHERE attrelid = to_regclass(${value(path)}) AND attnum > 0 AND NOT attisdropped
        UNION ALL SELECT name, rules, CASE WHEN typtype = 'd' THEN typbasetype ELSE typelem END, GREATEST(size, typtypmod),
          CASE WHEN typtype = 'd' THEN brackets ELSE '[]' END, depth + 1, required OR (typnotnull AND brackets = ''),
          COALESCE(filling, CASE WHEN depth = 0 THEN pg_get_expr(typdefaultbin, 0) END)
        FROM steps JOIN pg_type ON oid = type WHERE typtype = 'd' OR typcategory = 'A')
      SELECT DISTINCT ON (name) * FROM steps ORDER BY name, depth DESC) AS found`;
}

/** Reads the types of a table's columns, and gives a function that finds one by its column's name. */
export async function realTypes(
  table: Table,
  query: Query,
  schema: string | undefined,
  name: string,
): Promise<(column: string) => RealType | undefined> {
  const { dialect } = table;
  const keyOf = (column: string): string => (dialect === 'postgres' ? column : column.toLowerCase());
  const rows = (await query(catalogSql(table, schema, name))).map(cellsOf) as (string | null)[][];
  const types = new Map(
    rows.map(([column, text, charset, labels, nullable, filling, extra]): [string, RealType] => {
      const collation = charset && dialect === 'postgres' ? ` collate ${charset}` : '';
      const type = sqlTypeOf(`${text}${collation}`, dialect, labels ? JSON.parse(labels) : undefined);
      const real = {
        ...type,
        name: String(column),
        isNullable: nullable === 'YES',
        default: filling == null || /^\(*null\)*(::.*)?$/i.test(filling) ? undefined : filling,
        hasOnUpdate: /\bon update\b/i.test(extra ?? ''),
      };
      return [keyOf(real.name), dialect === 'mysql' && charset ? { ...real, charset } : real];
    }),
  );
  return (column) => types.get(keyOf(column));
}

/** Whether an SQLite column ignores case or trailing spaces. Its catalog does not tell, but a union takes its collation. */
export async function isBlindOnSqlite(query: Query, from: Sql, column: Sql): Promise<boolean> {
  const union = sql`SELECT ${column} AS probe FROM ${from} WHERE 0 UNION SELECT 'a' UNION SELECT 'A' UNION SELECT 'a '`;
  return (await query(union)).length < 3;
}
