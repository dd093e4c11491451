import type { MacroLog } from '../../macro.js';
import type { Table } from '../model/table.js';
import { logTable } from '../schema/log-table.js';
import { type Sql, sql } from './sql.js';

/** The parts that statements on a log's table are made of. `columns` are its fields, the actor, the time and the note. */
export function logSql(table: Table, log: MacroLog): { from: Sql; owner: Sql; columns: Sql[] } {
  const { ownerColumn, columns } = logTable(log, table.name, table.dialect);
  const nameSql = (name: string): Sql => sql`${{ kind: 'name', name }}`;
  return {
    from: sql`${{ kind: 'table', attribute: log.attribute }}`,
    owner: nameSql(ownerColumn),
    columns: columns.map(({ name }) => nameSql(name)),
  };
}
