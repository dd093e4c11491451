import type { MacroColumn, MacroLog } from '../../macro.js';
import type { Definition } from '../model/definition.js';
import type { Table } from '../model/table.js';
import { joinTableNames } from '../queries/join-table.js';
import type { Dialect } from '../queries/sql.js';
import { shortName } from './checks.js';

/** A log's table. Beside these columns it has a generated integer `id`, and its owner's key with an index. */
export interface LogTable {
  readonly table: string;
  readonly ownerColumn: string;
  readonly index: string;
  readonly columns: readonly (MacroColumn & { readonly name: string })[];
}

// These names and types are those of users' tables, so they can never change.
export function logTable(log: MacroLog, ownerTable: string, dialect: Dialect): LogTable {
  const { table, ownerColumn } = joinTableNames(
    { attribute: `${log.attribute}History`, type: 'string', nullable: false, through: { table: log.table } },
    ownerTable,
  );
  const fields = Object.entries(log.fields).map(
    ([attribute, name]) => ({ attribute, name, type: 'string', nullable: false }) as const,
  );
  return {
    table,
    ownerColumn,
    index: `${/^\w{1,51}$/.test(table) ? table : shortName(table)}_owner`,
    columns: [
      ...fields,
      // It has no foreign key, so that a history outlives the people in it.
      { attribute: 'actorId', name: 'actor_id', type: log.actor?.idType ?? 'integer', nullable: true },
      // Each ORM writes a time on SQLite in its own way, and a log is the same under all.
      { attribute: 'at', name: 'at', type: dialect === 'sqlite' ? 'text' : 'instant', nullable: false },
      { attribute: 'note', name: 'note', type: 'text', nullable: true },
    ],
  };
}

/** The attributes that have a table of their own: a join table, or a log. */
export function withOwnTables({ joinedColumns, logs }: Definition): string[] {
  return [...joinedColumns, ...logs].map(({ attribute }) => attribute);
}

/** The name of such an attribute's table. */
export function ownTableName({ model, name, dialect }: Table, attribute: string): string {
  const { columns, logs } = model.definition;
  const log = logs.find((each) => each.attribute === attribute);
  return (log ? logTable(log, name, dialect) : joinTableNames(columns.get(attribute) as MacroColumn, name))
    .table;
}
