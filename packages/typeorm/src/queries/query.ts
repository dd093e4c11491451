import type { Values } from '@x/core';
import type { Query, Sql } from '@x/core/adapter';
import type { EntityManager } from 'typeorm';
import { columnOf, type EntityTable } from '../model/table.js';

/** A table's name, quoted, with its schema. */
export function tableSql(table: EntityTable, attribute?: string): string {
  const { tablePath } = (attribute && table.joinTables.get(attribute)) || table.metadata;
  return tablePath
    .split('.')
    .map((part) => table.dataSource.driver.escape(part))
    .join('.');
}

/** An alias in quotes. TypeORM's versions differ in whether they have put them there. */
export function quoted({ dataSource }: EntityTable, alias: string): string {
  return /^["`]/.test(alias) ? alias : dataSource.driver.escape(alias);
}

/** SQL as text. `bind` gives a value's placeholder, and `owner` is the quoted alias or table of its columns. */
export function render(
  table: EntityTable,
  sql: Sql,
  bind: (value: unknown) => string,
  owner?: string,
): string {
  const { driver } = table.dataSource;
  return sql.render((part) => {
    switch (part.kind) {
      case 'name':
        return driver.escape(part.name);
      case 'table':
        return tableSql(table, part.attribute);
      case 'column':
        return (
          (owner && !part.bare ? `${owner}.` : '') +
          driver.escape(columnOf(table, part.attribute).databaseName)
        );
      default:
        return bind(
          part.attribute
            ? driver.preparePersistentValue(part.value, columnOf(table, part.attribute))
            : part.value,
        );
    }
  });
}

/** Runs a statement that has `:named` parameters. */
export function run(
  table: EntityTable,
  manager: EntityManager,
  text: string,
  named: Values,
): Promise<Values[]> {
  const { driver } = table.dataSource;
  // TypeORM 0.3 needs a third argument.
  const [statement, parameters] = Reflect.apply(driver.escapeQueryWithParameters, driver, [text, named, {}]);
  return manager.query(statement, parameters);
}

export function queryOn(table: EntityTable, manager: EntityManager): Query {
  return (sql) => {
    const named: Values = {};
    let count = 0;
    const text = render(table, sql, (value) => {
      const name = `macro_${count++}`;
      named[name] = value;
      return `:${name}`;
    });
    return run(table, manager, text, named);
  };
}
