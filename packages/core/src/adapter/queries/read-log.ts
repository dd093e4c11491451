import type { MacroLog, Values } from '../../macro.js';
import type { Query, Table } from '../model/table.js';
import { checkOwnerKey, idsSql, soleKey } from './join-table.js';
import { logSql } from './log-sql.js';
import { cellsOf, type Dialect, joinSql, type Sql, sql } from './sql.js';

/** A column as text, which no driver rounds or moves to its own zone. */
function textSql(column: Sql, dialect: Dialect): Sql {
  return sql`CAST(${column} AS ${dialect === 'mysql' ? 'CHAR' : 'text'})`;
}

function timeOf(text: string, dialect: Dialect): Date {
  if (dialect === 'postgres') return new Date(Math.round(Number(text) * 1000));
  return new Date(dialect === 'mysql' ? `${text.replace(' ', 'T')}Z` : text);
}

/** The entries of the row with this key, oldest first. */
export async function readLog(table: Table, query: Query, log: MacroLog, key: Values): Promise<Values[]> {
  const { dialect, model, primaryKey } = table;
  const id = key[soleKey(primaryKey, model.name)];
  checkOwnerKey(table, id);
  const { from, owner, columns } = logSql(table, log);
  const [actor, at, note] = columns.splice(-3) as [Sql, Sql, Sql];
  const time = dialect === 'postgres' ? sql`EXTRACT(EPOCH FROM ${at})` : at;
  const selected = [
    sql`${textSql(actor, dialect)} AS actor`,
    sql`${textSql(time, dialect)} AS moment`,
    note,
    ...columns,
  ];
  const rows = await query(
    sql`SELECT ${joinSql(selected, ', ')} FROM ${from} WHERE ${owner} = ${joinSql(idsSql(table, [id]), '')} ORDER BY ${{ kind: 'name', name: 'id' }}`,
  );
  const isNumber = (log.actor?.idType ?? 'integer') === 'integer';
  return rows.map(cellsOf).map(([actorId, moment, text, ...fields]) => ({
    ...Object.fromEntries(Object.keys(log.fields).map((name, place) => [name, fields[place]])),
    actorId: isNumber && actorId !== null ? Number(actorId) : actorId,
    at: timeOf(String(moment), dialect),
    note: text,
  }));
}
