import { checkOptions } from '../../check-options.js';
import { UsageError } from '../../errors.js';
import type { MacroColumn } from '../../macro.js';
import { declaredType } from '../model/declared-type.js';
import { normalize } from '../model/normalize.js';
import type { Query, Table } from '../model/table.js';
import { joinTableNames } from '../queries/join-table.js';
import { exactSql, holdsText } from '../queries/match-sql.js';
import { cellsOf, type Dialect, joinSql, type Sql, sql } from '../queries/sql.js';
import { fillingProblems } from './audit-filling.js';
import type { AuditPort } from './audit-port.js';
import { rowTests, sourceOf } from './audit-rows.js';
import { strangeness, typeProblem } from './audit-types.js';
import { misfitOf } from './misfit.js';
import { isBlindOnSqlite, type RealOf, type RealType, realTypes } from './real-types.js';
import { isTextual, type SqlType } from './sql-type.js';

/** A stored value that the definitions do not allow, or with `problem` a column's type. A missing value is `null`. */
export interface AuditFinding {
  readonly attribute: string;
  readonly value: unknown;
  /** How many rows hold it. */
  readonly count: number;
  /** What is wrong with the column, and how to mend it. */
  readonly problem?: string;
}

export interface AuditOptions {
  /** The most values to list for each attribute, most frequent first. The default is 100. */
  readonly limit?: number;
}

// Drivers read dates in their own zones, and SQLite's round a big integer, so these are selected as text.
function selected(value: Sql, column: MacroColumn, type: SqlType | undefined, dialect: Dialect): Sql {
  if (type?.kind === 'binary' && dialect !== 'sqlite') return value;
  const isRounded = dialect === 'sqlite' && column.type === 'bigint';
  const isText = isRounded || column.type === 'date' || (column.type === 'instant' && dialect !== 'sqlite');
  return isText ? sql`CAST(${value} AS ${dialect === 'mysql' ? 'CHAR' : 'TEXT'})` : value;
}

/** Bytes that are no text to be shown, as `0x` and their hex. */
function hexOf(raw: unknown, type: SqlType | undefined): string | undefined {
  if (!(raw instanceof Uint8Array || raw instanceof ArrayBuffer) || type?.kind === 'bit') return undefined;
  const bytes = new Uint8Array(raw);
  if (!/[\p{Cc}\ufffd]/u.test(new TextDecoder().decode(bytes).replace(/(?<=.)\0+$/, ''))) return undefined;
  return `0x${Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('')}`;
}

function reported(column: MacroColumn, raw: unknown, type: SqlType | undefined, dialect: Dialect): unknown {
  if (raw === null || column.hidden) return null;
  const hex = type && hexOf(raw, type);
  if (hex) return hex;
  if (column.type === 'boolean' && typeof raw === 'string') return raw;
  if (column.type === 'instant') {
    // What is no time that a record could hold stays as it is written.
    if (typeof raw !== 'string') return new Date(raw as number);
    const time = new Date(/^[\d-]+ [\d:.]+$/.test(raw) ? `${raw}Z` : raw);
    return dialect !== 'sqlite' && /^[1-9]\d{3}-(?!00|..-00)/.test(raw) && time.toJSON() ? time : raw;
  }
  const value = normalize(
    { ...column, array: false, through: undefined, bits: undefined, decode: String },
    raw,
    type,
  );
  const isInteger = Number.isSafeInteger(Number(value)) && String(Number(value)) === String(value);
  return column.type === 'integer' && isInteger ? Number(value) : value;
}

async function rowFindings(
  table: Table,
  query: Query,
  column: MacroColumn,
  type: SqlType | undefined,
  limit: number,
): Promise<AuditFinding[]> {
  const { dialect } = table;
  const tests = rowTests(table, column, type);
  if (tests.length === 0) return [];
  const { value, from } = sourceOf(table, column);
  const isText = dialect === 'postgres' ? type?.isCaseBlind : holdsText(column) || isTextual(type);
  const group = isText ? sql`${value}, ${exactSql(value, dialect)}` : value;
  const rows = await query(
    joinSql(
      [
        sql`SELECT ${selected(value, column, type, dialect)} AS stored_value, COUNT(*) AS row_count FROM ${from}`,
        sql`WHERE ${joinSql(tests, ' OR ')} GROUP BY ${group} ORDER BY 2 DESC, 1 LIMIT ${limit}`,
      ],
      ' ',
    ),
  );
  return rows.map(cellsOf).map(([stored, count]) => ({
    attribute: column.attribute,
    value: reported(column, stored, type, dialect),
    count: Number(count),
  }));
}

async function columnFinding(
  table: Table,
  query: Query,
  column: MacroColumn,
  { text }: RealType,
  problem: string,
): Promise<AuditFinding> {
  const from = column.array ? sql`${{ kind: 'table' }}` : sourceOf(table, column).from;
  const [row = {}] = await query(sql`SELECT COUNT(*) AS row_count FROM ${from}`);
  const count = Number(cellsOf(row)[0]);
  return {
    attribute: column.attribute,
    value: text,
    count,
    problem: `The column is ${text}, which ${problem}`,
  };
}

async function ownColumns(table: Table, query: Query, port: AuditPort): Promise<RealOf> {
  const find = await realTypes(table, query, port.schema, port.table());
  return (attribute) => find(port.column(attribute));
}

/** The real type of each attribute's column, but for those whose values the model converts itself. */
async function typesOf(
  table: Table,
  query: Query,
  port: AuditPort,
  realOf: RealOf,
): Promise<Map<MacroColumn, RealType>> {
  const { definition, host } = table.model;
  const types = new Map<MacroColumn, RealType>();
  for (const column of definition.columns.values()) {
    const { attribute } = column;
    const declared = declaredType(host, attribute, table.dialect);
    // MariaDB has JSON as text, which the ORM converts.
    if (
      (host.declared.has(attribute) && !declared) ||
      (declared?.kind === 'json' && table.dialect === 'mysql')
    )
      continue;
    const real = column.through
      ? (await realTypes(table, query, port.schema, port.table(attribute)))(
          joinTableNames(column, table.name).valueColumn,
        )
      : realOf(attribute);
    if (!real) continue;
    const { from, value } = sourceOf(table, column);
    const isBlind =
      table.dialect === 'sqlite' && holdsText(column) && (await isBlindOnSqlite(query, from, value));
    types.set(column, isBlind ? { ...real, text: `${real.text} collate nocase`, isCaseBlind: true } : real);
  }
  return types;
}

/** Counts, in SQL, the stored values that a model's definitions do not allow. With a `port` it judges their columns too. */
export async function audit(
  table: Table,
  query: Query,
  options: AuditOptions = {},
  port?: AuditPort,
): Promise<AuditFinding[]> {
  checkOptions('audit', options, ['limit']);
  const { limit = 100 } = options;
  if (!Number.isSafeInteger(limit) || limit < 1) throw new UsageError('audit: limit must be 1 or more');
  const { dialect, model } = table;
  const realOf = port && (await ownColumns(table, query, port));
  const types = port && realOf && (await typesOf(table, query, port, realOf));
  const findings: AuditFinding[] = [];
  for (const column of model.definition.columns.values()) {
    const real = types?.get(column);
    // On SQLite, a time may be in a column of any type.
    const isFree = dialect === 'sqlite' && column.type === 'instant';
    const misfit =
      real && !isFree
        ? (misfitOf(column, real, dialect, column.allowed?.()) ?? strangeness({ column, table }, real))
        : undefined;
    const problem = misfit ?? (real && port && (await typeProblem({ table, query, port, column, real })));
    if (real && problem) findings.push(await columnFinding(table, query, column, real, problem));
    if (misfit) continue;
    const own = column.through ? undefined : realOf?.(column.attribute);
    if (own && port && realOf) {
      const problems = await fillingProblems({ table, query, port, column, real: own }, realOf);
      for (const each of [port.nameProblem?.(column.attribute, own.name), ...problems])
        if (each) findings.push(await columnFinding(table, query, column, own, each));
    }
    findings.push(...(await rowFindings(table, query, column, real, limit)));
  }
  return findings;
}
