import { isDate } from '../../is-date.js';
import { quote } from '../../refuse.js';
import { cellsOf, literal, type Sql, sql } from '../queries/sql.js';
import type { Audited, TimeTrial } from './audit-port.js';
import { sourceOf } from './audit-rows.js';

/** Whether the process runs in UTC all year. */
export function isHostInUtc(): boolean {
  return [0, 6].every((month) => new Date(new Date().getFullYear(), month).getTimezoneOffset() === 0);
}

const isTimestamp = ({ real }: Audited): boolean => /^timestamp/i.test(real.text);

/** What a record holds where the column shows this reading. Drivers convert by a result's type. */
async function loaded(audited: Audited, times: TimeTrial, reading: string): Promise<unknown> {
  const { attribute } = audited.column;
  const asDatetime = (): Promise<unknown> =>
    times.load(attribute, sql`CAST(${literal(reading, 'mysql')} AS DATETIME)`, sql`DUAL`);
  if (!isTimestamp(audited)) return asDatetime();
  // No CAST gives a TIMESTAMP, and MariaDB has JSON_TABLE only from 10.6.
  const json = literal(JSON.stringify([reading]), 'mysql');
  const from = sql`JSON_TABLE(${json}, '$[*]' COLUMNS (reading TIMESTAMP PATH '$')) AS trial`;
  return times.load(attribute, sql`reading`, from).catch(asDatetime);
}

/** Sends an instant through a MySQL connection as a write, a condition and a load would, and stores nothing. */
async function shiftOf(audited: Audited, time: Date): Promise<string | undefined> {
  const { query, port, column } = audited;
  const sent: Sql = sql`CAST(${{ kind: 'value', value: time, attribute: column.attribute }} AS DATETIME)`;
  const statement = sql`SELECT CAST(${sent} AS CHAR) AS reading, UNIX_TIMESTAMP(${sent}) AS seconds`;
  const [sought, seconds] = cellsOf((await query(statement))[0] ?? {});
  const { times } = port;
  if (times) {
    const [written] = times.asWrite ? cellsOf((await times.asWrite(statement))[0] ?? {}) : [sought];
    const back = await loaded(audited, times, String(written));
    if (!isDate(back) || back.getTime() !== time.getTime()) {
      const shown = isDate(back) ? back.toJSON() : quote(back);
      return `gives ${time.toJSON()} back as ${shown} on this connection; ${times.mend}`;
    }
    if (written !== sought) return `is written in one zone and searched in another; ${times.mend}`;
  }
  if (!isTimestamp(audited) || Number(seconds) * 1000 === time.getTime()) return undefined;
  return "is kept in the session's zone, and the ORM writes in another; give the session's time_zone and the ORM one offset, such as '+00:00'";
}

/** Drizzle's own column holds milliseconds. Read as those, the Unix seconds of 1973 to 2106 lie in early 1970. */
async function unitProblem({ table, query, column }: Audited): Promise<string | undefined> {
  const { attribute } = column;
  if (table.model.host.declared.has(attribute)) return undefined;
  const { value, from } = sourceOf(table, column);
  const sample = sql`SELECT typeof(${{ kind: 'value', value: new Date(1e12), attribute }}) AS kind`;
  if (cellsOf((await query(sample))[0] ?? {})[0] === 'text') return undefined;
  const early = sql`SELECT COUNT(*) AS row_count FROM ${from} WHERE ${value} BETWEEN 100000000 AND 4294967295`;
  return Number(cellsOf((await query(early))[0] ?? {})[0]) > 0
    ? "seems to hold seconds, and is read as milliseconds; declare it with { mode: 'timestamp' }, or with 'timestamp_ms' if its times of early 1970 are right"
    : undefined;
}

/** Why the times of a column are not the instants that records are given, and the way out. */
export async function timeProblem(audited: Audited): Promise<string | undefined> {
  const { table, port, column, real } = audited;
  if (column.type !== 'instant') return undefined;
  if (table.dialect === 'sqlite') return unitProblem(audited);
  if (real.kind !== 'time' || real.hasZone) return undefined;
  const problem = port.zoneProblem?.(column.attribute);
  if (problem) return `has no zone, and ${problem}`;
  if (table.dialect !== 'mysql') return undefined;
  // One in each half of the year, for summer time.
  const [winter, summer] = [new Date('2026-01-15T12:00:00Z'), new Date('2026-07-15T12:00:00Z')];
  return (await shiftOf(audited, winter)) ?? shiftOf(audited, summer);
}
