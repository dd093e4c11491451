import type { Stored } from '../../condition.js';
import type { MacroColumn } from '../../macro.js';
import { exactSql, holdsText, needsCharset } from '../queries/match-sql.js';
import { type Dialect, literal, quoteName, Sql } from '../queries/sql.js';
import { isTextual, type SqlType } from './sql-type.js';

/** A CHECK constraint that a macro asks for. */
export interface CheckConstraint {
  /** It ends in a hash of the allowed values, since migration generators compare names alone. */
  readonly name: string;
  readonly expression: string;
}

// FNV-1a. Constraint names in users' databases hold its results, so it can never change.
function hash(text: string): string {
  let state = 0x811c9dc5;
  for (const byte of new TextEncoder().encode(text)) state = Math.imul(state ^ byte, 0x01000193);
  return (state >>> 0).toString(16).padStart(8, '0');
}

/** A name of at most 51 letters that stands for a longer one. */
export function shortName(whole: string): string {
  return `${whole.replace(/\W/g, '').slice(0, 42)}_${hash(whole)}`;
}

/** What the names of a column's CHECK constraints start with, whatever their values. */
export function checkPrefix(table: string, column: string): string {
  const whole = `${table}_${column}`;
  // PostgreSQL cuts names at 63 bytes, and MySQL refuses longer ones.
  if (/^\w{1,51}$/.test(whole)) return `${whole}_in_`;
  return `${shortName(whole)}_in_`;
}

function checkLiteral(value: Exclude<Stored, null>, dialect: Dialect): string {
  if (dialect !== 'mysql' || typeof value !== 'string') return literal(value, dialect);
  if (!/[\\;]/.test(value)) return `CAST(${literal(value, dialect)} AS BINARY)`;
  // What a backslash means depends on the server's SQL mode, and some migration tools cut at a semicolon.
  const bytes = Array.from(new TextEncoder().encode(value), (byte) => byte.toString(16).padStart(2, '0'));
  return `X'${bytes.join('')}'`;
}

/** Where a column stands, for its CHECK. */
export interface CheckPlace {
  readonly dialect: Dialect;
  readonly table: string;
  readonly column: string;
  /** Whether the model declares the column itself. */
  readonly adopted: boolean;
  /** The type that it declares. */
  readonly type?: SqlType | undefined;
}

/** The CHECK constraint of a column, if it has one. Reordering its values does not change it. */
export function checkConstraint(column: MacroColumn, place: CheckPlace): CheckConstraint | undefined {
  const { dialect, type } = place;
  if (!column.allowed || column.type === 'boolean' || !(column.check ?? !place.adopted)) return undefined;
  const values = column
    .allowed()
    .filter((value) => value !== null)
    .sort((left, right) => (left < right ? -1 : 1));
  const name = quoteName(place.column, dialect);
  const isBytea = type?.kind === 'binary' && dialect === 'postgres';
  const list = values
    .map((value) => (isBytea ? String(value).replaceAll('\\', '\\\\') : value))
    .map((value) => checkLiteral(isTextual(type) || type?.kind === 'binary' ? String(value) : value, dialect))
    .join(', ');
  const isLoose = dialect === 'mysql' ? values.some(needsCharset) : type?.isCaseBlind;
  const tested = isLoose && holdsText(column) ? exactSql(new Sql([name]), dialect).render(String) : name;
  // As text, it suits an array of any type but one that writes 1 as 1.00.
  const item = type?.scale ? 'numeric' : 'text';
  const texts = values.map((value) => literal(String(value), dialect)).join(', ');
  const single = list ? `${tested} IN (${list})` : `${name} IS NULL`;
  return {
    name: checkPrefix(place.table, place.column) + hash(JSON.stringify(values)),
    expression: column.array ? `${name} ::${item}[] <@ ARRAY[${texts}]::${item}[]` : single,
  };
}
