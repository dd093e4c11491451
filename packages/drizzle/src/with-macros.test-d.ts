import { booleanize } from '@x/booleanize';
import { defineEnum, enumerate, enumerateMany } from '@x/enum-core';
import { stringifyTime } from '@x/stringify-time';
import { workflowStamps } from '@x/workflow-stamps';
import { eq, relations } from 'drizzle-orm';
import { int, mysqlTable } from 'drizzle-orm/mysql-core';
import type { NodePgDatabase } from 'drizzle-orm/node-postgres';
import { pgTable, serial, text } from 'drizzle-orm/pg-core';
import { integer, sqliteTable } from 'drizzle-orm/sqlite-core';
import { expectTypeOf, test } from 'vitest';
import * as mysql from './mysql.js';
import { checks, columns, joinTable, references, withMacros } from './pg.js';
import * as sqlite from './sqlite.js';

const users = pgTable('users', { id: serial().primaryKey(), name: text().notNull() });
const macros = [
  enumerate('status', defineEnum({ draft: 0, in_review: 1 }), { default: 'draft' }),
  enumerateMany('tags', ['urgent']),
  booleanize('billable'),
  stringifyTime('dueAt'),
  workflowStamps(['approved'], { actor: () => users }),
] as const;
const projects = pgTable('projects', { id: serial().primaryKey(), ...columns(macros) }, (table) =>
  checks(macros, table),
);
const projectRelations = relations(projects, ({ one }) => references(macros, projects, one));
const Project = withMacros(macros, projects);
declare const db: NodePgDatabase<{
  users: typeof users;
  projects: typeof projects;
  projectRelations: typeof projectRelations;
}>;

type Row = {
  id: number;
  status: 'draft' | 'in_review';
  billable: boolean;
  dueAt: Date | null;
  approvedAt: Date | null;
  approvedById: number | null;
};

test('an enum column lists its keys, by which drizzle-zod types it', () => {
  expectTypeOf<(typeof projects.status._.enumValues)[number]>().toEqualTypeOf<Row['status']>();
});

test('the columns are typed in each dialect', () => {
  expectTypeOf<typeof projects.$inferSelect>().toEqualTypeOf<Row>();
  expectTypeOf(
    mysqlTable('p', { id: int().primaryKey(), ...mysql.columns(macros) }).$inferSelect,
  ).toEqualTypeOf<Row>();
  expectTypeOf(
    sqliteTable('p', { id: integer().primaryKey(), ...sqlite.columns(macros) }).$inferSelect,
  ).toEqualTypeOf<Row>();
  joinTable(macros, projects, 'tags');
  // @ts-expect-error it has a column
  joinTable(macros, projects, 'status');
});

test('wrapped rows have the members, and relations are typed', async () => {
  const [project] = (await db.select().from(projects).where(Project.where.draft())).map(Project.wrap);
  if (!project) return;
  expectTypeOf(project.isInReview).toEqualTypeOf<boolean>();
  expectTypeOf((await Project.save(db, project.toDraft())).id).toEqualTypeOf<number>();
  const found = (await db.query.projects.findMany({ with: { approvedBy: true } })).map(Project.wrap);
  expectTypeOf(found[0]?.approvedBy?.name).toEqualTypeOf<string | undefined>();
  await db.transaction((tx) =>
    Project.change(tx, project, { tags: ['urgent'] }, { when: Project.where.draft() }),
  );
  // @ts-expect-error no such key
  project.status = 'drfat';
  // @ts-expect-error no such member
  project.isDrfat;
});

test('writes take keys and inputs, and need what has no default', async () => {
  await db
    .insert(projects)
    .values(await Project.forInsert({ billable: true, dueAtString: 'Dec 21 2026 3pm' }));
  await db.insert(projects).values(await Project.forInsert([{ billable: true }]));
  await db
    .update(projects)
    .set(await Project.forUpdate({ approvedById: 7 }))
    .where(eq(projects.status, 'draft'));
  const { values, set } = await Project.forUpsert({ id: 1, billable: false });
  await db.insert(projects).values(values).onConflictDoUpdate({ target: projects.id, set });
  expectTypeOf(
    (await Project.insert(db, { billable: true, tags: ['urgent'] })).hasUrgent,
  ).toEqualTypeOf<boolean>();
  await Project.forInsert(Project.schema('billable', 'status').parse({}));
  // @ts-expect-error an edit may leave billable out
  await Project.forInsert(Project.schema('billable').for({}).parse({}));
  // @ts-expect-error billable has no default
  await Project.forInsert({});
  // @ts-expect-error no such key
  await Project.forUpdate({ status: 'drfat' });
  // @ts-expect-error no such key
  eq(projects.status, 'drfat');
  // @ts-expect-error no such scope
  Project.where.drfat();
});
