import type { MacroColumn } from '../../macro.js';
import { declaredType } from '../model/declared-type.js';
import type { Table } from '../model/table.js';
import { joinTableNames } from '../queries/join-table.js';
import type { CheckedTable } from './check-statements.js';
import { checkConstraint } from './checks.js';

/** The names that the database knows a model's tables and columns by. */
export interface TableNames {
  readonly schema?: string | undefined;
  /** The model's table, or the join table of an attribute. */
  table(attribute?: string): string;
  column(attribute: string): string;
}

/** A model's own table and then its join tables, each with the CHECK constraints that it should have. */
export function checkedTables(table: Table, names: TableNames): CheckedTable[] {
  const { dialect, model } = table;
  const describe = (name: string, columns: readonly (readonly [MacroColumn, string])[]): CheckedTable => ({
    dialect,
    schema: names.schema,
    name,
    columns: columns.map(([, column]) => column),
    checks: columns.flatMap(([macroColumn, column]) => {
      const adopted = model.host.declared.has(macroColumn.attribute);
      const type = declaredType(model.host, macroColumn.attribute, dialect);
      return checkConstraint(macroColumn, { dialect, table: name, column, adopted, type }) ?? [];
    }),
  });
  const { tableColumns, joinedColumns } = model.definition;
  return [
    describe(
      names.table(),
      tableColumns.map((column) => [column, names.column(column.attribute)]),
    ),
    ...joinedColumns.map((column) =>
      describe(names.table(column.attribute), [[column, joinTableNames(column, table.name).valueColumn]]),
    ),
  ];
}
