import * as mysql from '@x/drizzle/mysql';
import { checks, columns, withMacros } from '@x/drizzle/pg';
import * as sqlite from '@x/drizzle/sqlite';
import { int, mysqlTable } from 'drizzle-orm/mysql-core';
import { drizzle } from 'drizzle-orm/node-postgres';
import { getTableConfig, pgTable, serial } from 'drizzle-orm/pg-core';
import { integer, sqliteTable } from 'drizzle-orm/sqlite-core';
import { input, macros } from './feature.js';
import { verify } from './verify.js';

export const projects = pgTable('projects', { id: serial().primaryKey(), ...columns(macros) }, (table) =>
  checks(macros, table),
);
export const Project = withMacros(macros, projects);
export const { where, enums } = Project;
export const schema = Project.schema(...(Object.keys(input) as (keyof typeof input)[]));
export const wrapAll = (rows: (typeof projects.$inferSelect)[]) => rows.map(Project.wrap);
export const forInsert = () => Project.forInsert(input);
export const build = () => Project.build(input);

export const mysqlProjects = mysqlTable('projects', { id: int().primaryKey(), ...mysql.columns(macros) });
export const MysqlProject = mysql.withMacros(macros, mysqlProjects);
export const sqliteProjects = sqliteTable('projects', {
  id: integer().primaryKey(),
  ...sqlite.columns(macros),
});
export const SqliteProject = sqlite.withMacros(macros, sqliteProjects);

// @ts-expect-error The types must not have decayed to `any`.
export type Missing = ReturnType<typeof build>['missing'];

async function main() {
  const db = drizzle(String(process.argv[2]));
  const definitions = getTableConfig(projects).columns.map(
    (column) => `"${column.name}" ${column.getSQLType()}`,
  );
  await db.execute(`CREATE TABLE projects (${definitions.join(', ')})`);
  await db.insert(projects).values(await Project.forInsert(input));
  for (const row of await db.select().from(projects)) verify(Project.wrap(row));
  await db.$client.end();
}

void main();
