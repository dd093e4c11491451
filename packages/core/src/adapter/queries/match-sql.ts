import type { Stored } from '../../condition.js';
import type { MacroColumn } from '../../macro.js';
import { truePattern, trueWords } from '../model/normalize.js';
import { isTextual, type SqlType } from '../schema/sql-type.js';
import { type Dialect, joinSql, literal, Sql, type SqlPart, sql } from './sql.js';

/** A column as a condition sees it. */
export interface Compared {
  readonly name: Sql;
  readonly attribute: string;
  readonly column: MacroColumn | undefined;
  readonly dialect: Dialect;
  /** Its type, where that is known and may not be the macro's own. */
  readonly type?: SqlType | undefined;
  /** Whether the model converts its values, so that only the ORM knows what they are stored as. */
  readonly isConverted?: boolean;
}

export function holdsText(column: MacroColumn | undefined): boolean {
  return column?.type === 'string' || column?.type === 'text';
}

/** Whether a value's bytes differ between MySQL's character sets. */
export function needsCharset(value: unknown): boolean {
  return typeof value === 'string' && /\P{ASCII}/u.test(value);
}

/** Text that equals another only where JavaScript's `===` would say so, whatever its collation and character set. */
export function exactSql(text: Sql, dialect: Dialect): Sql {
  if (dialect === 'mysql') return sql`CAST(CONVERT(${text} USING utf8mb4) AS BINARY)`;
  return dialect === 'postgres' ? sql`CAST(${text} AS text) COLLATE "C"` : sql`${text} COLLATE BINARY`;
}

/** A stored value, to compare with its column. */
export function operandSql(value: Stored, { attribute, column, dialect, type }: Compared): Sql {
  // MySQL compares an integer with text as floating point, which merges neighbouring big ids.
  const isBig = dialect === 'mysql' && column?.type === 'bigint' && /^-?\d+$/.test(String(value));
  if (isBig && !isTextual(type)) return new Sql([String(value)]);
  const part: SqlPart = column?.through ? { kind: 'value', value } : { kind: 'value', value, attribute };
  if (dialect !== 'mysql' || !holdsText(column) || type?.kind === 'bit') return new Sql([part]);
  // Its usual collations ignore case, accents and trailing spaces.
  return needsCharset(value) ? exactSql(new Sql([part]), dialect) : sql`CAST(${part} AS BINARY)`;
}

/** Whether a column that is not NULL holds exactly one of some values, or if `negated` none. */
export function matchSql(compared: Compared, values: readonly Stored[], negated = false): Sql {
  const { name, column, dialect, type } = compared;
  const list = joinSql(
    values.map((value) => operandSql(value, compared)),
    ', ',
  );
  const among = (left: Sql): Sql =>
    values.length === 1
      ? sql`${left} ${negated ? '<>' : '='} ${list}`
      : sql`${left} ${negated ? 'NOT IN' : 'IN'} (${list})`;
  const isLoose = dialect === 'mysql' ? values.some(needsCharset) : type?.isCaseBlind;
  if (!isLoose || !holdsText(column)) return among(name);
  const exact = among(exactSql(name, dialect));
  if (negated) return exact;
  // The first half is for the index.
  return dialect === 'mysql'
    ? sql`((${among(name)} OR CHARSET(${name}) NOT LIKE 'utf8%') AND ${exact})`
    : sql`(${among(name)} AND ${exact})`;
}

/** Whether a boolean column that is not NULL loads as `wanted`. */
export function truthSql(compared: Compared, wanted: boolean): Sql {
  const { name, dialect, type } = compared;
  if (compared.isConverted) return matchSql(compared, [false], wanted);
  if (dialect === 'sqlite' && type) {
    // Any column may hold text, which sorts after every number.
    const words = trueWords.map((word) => literal(word, dialect)).join(', ');
    const isTrue = sql`(CAST(${name} AS REAL) <> 0 OR lower(trim(${name})) IN (${words}))`;
    return wanted ? isTrue : sql`(${name} = 0 OR (${name} >= '' AND NOT ${isTrue}))`;
  }
  if (isTextual(type)) {
    const pattern: SqlPart = { kind: 'value', value: truePattern };
    return dialect === 'postgres'
      ? sql`CAST(${name} AS text) COLLATE "C" ${wanted ? '~*' : '!~*'} ${pattern}`
      : sql`LOWER(${name}) ${wanted ? 'REGEXP' : 'NOT REGEXP'} ${pattern}`;
  }
  // Any number but 0 loads as true. PostgreSQL reads '0' as false or as 0, by the column's type.
  return sql`${name} ${wanted ? '<>' : '='} ${dialect === 'postgres' ? "'0'" : '0'}`;
}

/** A bitmask's column as an integer, with NULL as 0. On MySQL it may be a SET or a BIT, which only a sum makes a number. */
export function integerSql({ name, dialect, type }: Pick<Compared, 'name' | 'dialect' | 'type'>): Sql {
  if (dialect === 'mysql') return sql`COALESCE(${name} + 0, 0)`;
  const isDecimal = dialect === 'postgres' && type?.kind === 'decimal';
  return isDecimal ? sql`COALESCE(CAST(${name} AS bigint), 0)` : sql`COALESCE(${name}, 0)`;
}

/** The bits of `mask` in an integer. MySQL's `&` gives an unsigned number, which cannot go below zero. */
export function maskedSql(integer: Sql, mask: number, dialect: Dialect): Sql {
  return dialect === 'mysql' ? sql`CAST(${integer} & ${mask} AS SIGNED)` : sql`(${integer} & ${mask})`;
}
