import { define, type Macros, type Merged } from '@x/core/adapter';
import { getTableColumns, type One, type Table } from 'drizzle-orm';
import { keyColumn } from '../model/table.js';

type References<List extends Macros> = {
  [Name in keyof Merged<List, 'references'>]: Merged<List, 'references'>[Name] extends Table
    ? One<Merged<List, 'references'>[Name]['_']['name'], false>
    : never;
};

/**
 * The macros' relations, for Drizzle's `relations`. Each has its own name as its `relationName`.
 *
 * @example relations(projects, ({ one }) => references(macros, projects, one))
 */
export function references<const List extends Macros>(
  macros: List,
  table: Table,
  one: (...args: never) => unknown,
): References<List> {
  const columns = getTableColumns(table);
  const entries = [...define(macros).relations].map(([relationName, { attribute, reference }]) => {
    const target = reference?.target();
    const config = { fields: [columns[attribute]], references: [keyColumn(target)], relationName };
    return [relationName, Reflect.apply(one, undefined, [target, config])];
  });
  return Object.fromEntries(entries);
}
