import { type Original, withOwnTables, wrapMethod } from '@x/core/adapter';
import type { Sequelize } from 'sequelize';
import type { ModelClass, Options } from '../model/internals.js';
import { definitionOf } from '../model/model-for.js';
import { tableName, tableOf } from '../model/table.js';
import { run } from '../queries/query.js';

/** Each method that drops and remakes a table on SQLite, with the place of its options after the table's name. */
const rebuilding = {
  changeColumn: 2,
  removeColumn: 1,
  renameColumn: 2,
  addConstraint: 0,
  removeConstraint: 1,
};

async function keepingSets(
  sequelize: Sequelize,
  name: unknown,
  options: Options,
  rebuild: () => Promise<unknown>,
): Promise<unknown> {
  const queries = sequelize.getQueryInterface();
  const tables = (Object.values(sequelize.models) as ModelClass[]).filter(definitionOf).map(tableOf);
  const table = tables.find(
    ({ generator, target }) => generator.quoteTable(target.getTableName()) === generator.quoteTable(name),
  );
  const restores: string[] = [];
  for (const attribute of table ? withOwnTables(table.model.definition) : []) {
    const joined = table && tableName(table, attribute);
    if (!table || !(await queries.tableExists(joined as string, options))) continue;
    const [from, copy] = [joined, `macro_copy_${attribute}`].map((each) => table.generator.quoteTable(each));
    await run(table, `CREATE TABLE ${copy} AS SELECT * FROM ${from}`, options);
    restores.push(`INSERT OR IGNORE INTO ${from} SELECT * FROM ${copy}`, `DROP TABLE ${copy}`);
  }
  try {
    return await rebuild();
  } finally {
    if (table) for (const statement of restores) await run(table, statement, options);
  }
}

/** On SQLite, Sequelize alters a table by dropping it, which deletes the rows of its join tables and logs. This puts them back. */
export function guardRebuilds(sequelize: Sequelize): void {
  for (const [method, place] of Object.entries(rebuilding)) {
    wrapMethod(
      sequelize.getQueryInterface(),
      method,
      (self: object, original: Original, name: unknown, ...rest: unknown[]) =>
        keepingSets(sequelize, name, (rest[place] ?? {}) as Options, () => original(self, name, ...rest)),
    );
  }
}
