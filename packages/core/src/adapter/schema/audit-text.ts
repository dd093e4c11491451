import { type Compared, exactSql } from '../queries/match-sql.js';
import { type Sql, type SqlPart, sql } from '../queries/sql.js';

const plain = (value: unknown): SqlPart => ({ kind: 'value', value });

/** Whether a server's column gives a record text of any form, which it may keep as bytes. */
export function isFreeText({ type }: Compared): boolean {
  return type?.kind === 'text' || type?.kind === 'binary';
}

// A driver's bytes are read as UTF-8. PostgreSQL throws for those that are not.
const tail = '[89ab].';
const utf8Hex = `^([0-7].|(c[2-9a-f]|d.)${tail}|(e0[ab].|e[1-9a-cef]${tail}|ed[89].)${tail}|(f0[9ab].|f[1-3]${tail}|f48.)${tail}${tail})*$`;

/** Whether a column holds bytes that no text is stored as, so that no scope finds what its record shows. */
export function oddBytesSql({ name, dialect, type }: Compared): Sql | undefined {
  if (dialect === 'sqlite') return sql`typeof(${name}) = 'blob'`;
  if (type?.kind !== 'binary') return undefined;
  return dialect === 'mysql'
    ? sql`NOT (${exactSql(name, dialect)} <=> ${name})`
    : sql`(encode(${name}, 'hex') !~ ${plain(utf8Hex)} OR position(decode('00', 'hex') IN ${name}) > 0)`;
}

/** Whether a server's column does not wholly match a pattern, with its case. Bytes that are no text match none. */
export function unlikeSql(compared: Compared, pattern: string): Sql {
  const { name, dialect, type } = compared;
  const isBytes = type?.kind === 'binary';
  let unlike: Sql;
  if (dialect === 'mysql') {
    const bare = isBytes && type.isPadded ? sql`TRIM(TRAILING X'00' FROM ${name})` : name;
    // Its `$` would match before a last newline, and its `.` no newline at all.
    const own = `(?s-i)^(${pattern.replace(/\\u(\w{4})/g, '\\x{$1}')})\\z`;
    unlike = sql`CONVERT(${bare} USING utf8mb4) NOT REGEXP ${plain(own)}`;
  } else {
    const text = isBytes ? sql`convert_from(${name}, 'UTF8')` : name;
    unlike = sql`${exactSql(text, dialect)} !~ ${plain(`^(${pattern})$`)}`;
  }
  const oddBytes = oddBytesSql(compared);
  return oddBytes ? sql`CASE WHEN ${oddBytes} THEN TRUE ELSE ${unlike} END` : unlike;
}

/** What `String.prototype.trim` takes off. */
const spaces = [9, 10, 11, 12, 13, 32, 0xa0, 0x1680, 0x2028, 0x2029, 0x202f, 0x205f, 0x3000, 0xfeff].concat(
  Array.from({ length: 11 }, (_, at) => 0x2000 + at),
);
const visible = `[^${spaces.map((code) => `\\u${code.toString(16).padStart(4, '0')}`).join('')}]`;

/** Text that is empty, has spaces around it, or has more than 255 characters. */
export function oddTextIdSql(compared: Compared): Sql | undefined {
  const { name, dialect } = compared;
  if (dialect !== 'sqlite') {
    return isFreeText(compared) ? unlikeSql(compared, `${visible}(.{0,253}${visible})?`) : undefined;
  }
  const trimmed = sql`trim(${name}, char(${spaces.join(', ')}))`;
  return sql`(typeof(${name}) = 'blob' OR length(${name}) NOT BETWEEN 1 AND 255 OR length(${trimmed}) <> length(${name}))`;
}

/** Text that is no UUID in small letters. */
export function oddUuidSql(compared: Compared): Sql | undefined {
  const { name, dialect } = compared;
  const pattern = [8, 4, 4, 4, 12].map((digits) => '[0-9a-f]'.repeat(digits)).join('-');
  if (dialect === 'sqlite') return sql`(typeof(${name}) = 'blob' OR ${name} NOT GLOB ${plain(pattern)})`;
  return isFreeText(compared) ? unlikeSql(compared, pattern) : undefined;
}
