import type { Stored } from '../../condition.js';
import type { MacroColumn } from '../../macro.js';
import { quote } from '../../refuse.js';
import { holdsOf } from '../model/codec.js';
import { declaredType } from '../model/declared-type.js';
import type { Query } from '../model/table.js';
import { exactSql, holdsText, needsCharset } from '../queries/match-sql.js';
import { cellsOf, type Dialect, type Sql, sql } from '../queries/sql.js';
import type { Audited } from './audit-port.js';
import { timeProblem } from './audit-times.js';
import { convertsText, shortfallOf } from './misfit.js';
import type { SqlType } from './sql-type.js';

/** What a macro would do differently if it knew this type, where it takes the column for `assumed` or its own. */
function unforeseen(
  column: MacroColumn,
  real: SqlType,
  assumed: SqlType | undefined,
  dialect: Dialect,
  values: readonly Stored[],
): string | undefined {
  const { bits, hidden, type } = column;
  if (real.isCaseBlind && holdsText(column) && !hidden && (column.array || !assumed?.isCaseBlind)) {
    return 'ignores case or accents';
  }
  if (dialect === 'sqlite') return undefined;
  if (type === 'instant') {
    return (real.digits ?? 3) < 3 && (assumed?.digits ?? 3) >= 3 ? 'drops milliseconds' : undefined;
  }
  const fixedLength = { uuid: 36, date: 10, boolean: 1 }[type as string];
  const lengths = column.allowed ? values.map((value) => [...String(value)].length) : [fixedLength ?? 0];
  if (real.isPadded && !assumed?.isPadded && !hidden && lengths.some((each) => each !== real.length)) {
    return 'pads its values';
  }
  if (holdsText(column) && !column.allowed && !hidden && /text|binary/.test(real.kind)) {
    // A record's text is trimmed of what the declared type would have added to it.
    if (assumed?.isPadded && !real.isPadded) return 'does not pad its values';
    if (assumed?.kind === 'integer' || assumed?.kind === 'decimal') return 'holds text';
  }
  if (column.array && real.scale && !assumed?.scale) return 'holds decimals';
  const isBytes = real.kind === 'binary' && dialect === 'postgres' && !hidden;
  if (isBytes && assumed?.kind !== 'binary') return 'holds bytes';
  if (bits !== undefined && real.kind === 'set') {
    return assumed?.kind === 'set' && `${assumed.labels}` === `${real.labels}`
      ? undefined
      : 'holds names for its bits';
  }
  const isNumber = type === 'integer' || type === 'bigint';
  const needsKind = isNumber
    ? bits !== undefined && dialect === 'postgres' && real.kind === 'decimal'
    : holdsText(column) && /decimal|bit/.test(real.kind);
  if (needsKind && assumed?.kind !== real.kind) return `holds ${real.kind}s`;
  if (!isNumber && type !== 'boolean') return undefined;

  const holds = holdsOf(column, real, dialect);
  const expected = assumed ? holdsOf(column, assumed, dialect) : type === 'boolean' ? 'boolean' : 'other';
  // MySQL's booleans are numbers, and it turns those into text and back. A list takes one for a position.
  const isAlike = dialect === 'mysql' && (holds !== 'text' || (real.kind === 'text' && !column.allowed));
  if (real.kind === 'other' || holds === expected || isAlike) return undefined;
  return `holds ${{ boolean: 'booleans', text: 'text', bytes: 'bytes', other: 'numbers' }[holds]}`;
}

async function firstCell(query: Query, statement: Sql): Promise<unknown> {
  return cellsOf((await query(statement))[0] ?? {})[0];
}

async function charsetProblem(
  { query, real, column }: Audited,
  values: readonly Stored[],
): Promise<string | undefined> {
  const { charset = 'utf8mb4' } = real;
  const mend = 'convert it to utf8mb4';
  if (/^(ucs2|utf16|utf32)/.test(charset) && holdsText(column) && !column.hidden)
    return `is in ${charset}, where no scope matches; ${mend}`;
  if (charset === 'utf8mb4' || !/^\w+$/.test(charset)) return undefined;
  for (const value of values.filter(needsCharset)) {
    const text = sql`${{ kind: 'value', value }}`;
    const kept = exactSql(sql`CONVERT(${text} USING ${charset})`, 'mysql');
    if (Number(await firstCell(query, sql`SELECT ${kept} = ${exactSql(text, 'mysql')} AS is_kept`)) === 1)
      continue;
    return `is in ${charset}, which cannot hold ${quote(value)}; ${mend}`;
  }
  return undefined;
}

/** SQLite converts a value to its column's kind, and some drivers give it 1 as 1.0. */
async function affinityProblem({ table, query, column, real }: Audited): Promise<string | undefined> {
  if (table.dialect !== 'sqlite') return undefined;
  if (holdsText(column) && !column.allowed && !column.hidden && real.kind !== 'day' && convertsText(real)) {
    return 'turns text such as "007" into a number; make it a column of text';
  }
  const sample = { boolean: true, integer: column.allowed?.()[0] ?? 1, instant: new Date(1e12) }[
    column.type as string
  ];
  if (real.kind !== 'text' || sample === undefined || column.through) return undefined;
  const bound = sql`${{ kind: 'value', value: sample, attribute: column.attribute }}`;
  const kind = await firstCell(query, sql`SELECT typeof(${bound}) AS kind`);
  if (column.type !== 'instant')
    return kind === 'real' ? 'holds text; declare that type on the model' : undefined;
  return kind === 'text' ? undefined : 'holds text, where the ORM stores a number; make it an integer';
}

/** Why the audit cannot compare a column's rows, if the model does not declare JSON or the type is unknown to it. */
export function strangeness(
  { column, table }: Pick<Audited, 'column' | 'table'>,
  real: SqlType,
): string | undefined {
  const { dialect, model } = table;
  if (dialect === 'sqlite') return undefined;
  if (real.kind === 'json' && !model.host.declared.has(column.attribute))
    return 'holds JSON; declare that type on the model';
  const isText = holdsText(column) || column.type === 'uuid';
  return real.kind === 'other' && !isText
    ? 'macros do not know; make it the type that the macro would'
    : undefined;
}

/** What is wrong with a column whose real type is no misfit, and the way out. */
export async function typeProblem(audited: Audited): Promise<string | undefined> {
  const { table, column, real } = audited;
  const { dialect, model } = table;
  const assumed = declaredType(model.host, column.attribute, dialect);
  const isShort =
    column.longest && (real.cutsAt ?? real.length ?? Number.POSITIVE_INFINITY) < (column.length ?? 255);
  const values = isShort && column.longest ? [await column.longest()] : (column.allowed?.() ?? []);
  const surprise = unforeseen(column, real, assumed, dialect, values);
  const isDeclarable = !column.through && !(column.array && real.isCaseBlind);
  // Only the database knows what the name of a domain stands for.
  const instead = assumed?.kind === 'other' ? `, as ${real.text} and not by the name ${assumed.text}` : '';
  const mend = isDeclarable
    ? `declare that type on the model${instead}`
    : 'give it the type that its macro would';
  return (
    (dialect === 'sqlite' ? undefined : shortfallOf(column, real, values)) ??
    (await charsetProblem(audited, values)) ??
    (await affinityProblem(audited)) ??
    (await timeProblem(audited)) ??
    (surprise && `${surprise}; ${mend}`)
  );
}
