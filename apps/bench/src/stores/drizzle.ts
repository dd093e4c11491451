import { columns, withMacros } from '@x/drizzle/pg';
import { and, eq } from 'drizzle-orm';
import { drizzle } from 'drizzle-orm/node-postgres';
import { boolean, integer, pgTable, serial, text, timestamp, varchar } from 'drizzle-orm/pg-core';
import { machineMacros, projectMacros } from '../projects.js';
import type { Stores } from '../store.js';
import { userMacros } from '../users.js';

const plainProjects = pgTable('projects', {
  id: serial().primaryKey(),
  title: text().notNull(),
  status: integer().notNull().default(0),
  kind: varchar({ length: 255, enum: ['bug', 'feature'] }),
  billable: boolean().notNull(),
  dueAt: timestamp({ precision: 3, withTimezone: true }),
  startedAt: timestamp({ precision: 3, withTimezone: true }),
  startedById: integer(),
  approvedAt: timestamp({ precision: 3, withTimezone: true }),
  approvedById: integer(),
});

const projects = pgTable('projects', {
  id: serial().primaryKey(),
  title: text().notNull(),
  ...columns(projectMacros),
});
const Project = withMacros(projectMacros, projects);

const machines = pgTable('projects', {
  id: serial().primaryKey(),
  title: text().notNull(),
  ...columns(machineMacros),
});
const Machine = withMacros(machineMacros, machines);

const users = pgTable('users', { id: serial().primaryKey(), ...columns(userMacros) });
const User = withMacros(userMacros, users);

export async function openStores(url: string): Promise<Stores> {
  const [plain, macros] = [drizzle(url), drizzle(url)];
  return {
    plain: {
      load: async (count) => plain.select().from(plainProjects).orderBy(plainProjects.id).limit(count),
      insert: async (rows) => plain.insert(plainProjects).values(rows),
      create: async (row) => plain.insert(plainProjects).values(row).returning(),
      edit: async ({ id }: { id: number }, status) =>
        plain.update(plainProjects).set({ status }).where(eq(plainProjects.id, id)),
    },
    macros: {
      load: async (count) =>
        (await macros.select().from(projects).orderBy(projects.id).limit(count)).map(Project.wrap),
      insert: async (rows) => macros.insert(projects).values(await Project.forInsert(rows)),
      create: (row) => Project.insert(macros, row),
      edit: (record: ReturnType<typeof Project.build>, status) =>
        Project.save(macros, Object.assign(record, { status })),
    },
    mover: {
      load: async (count) =>
        (await macros.select().from(machines).orderBy(machines.id).limit(count)).map(Machine.wrap),
      fire: (record) => Machine.fire(macros, record, 'start'),
      change: (record) =>
        Project.change(
          macros,
          record,
          { status: 'active' },
          { when: and(Project.where.draft(), Project.where.billable()) },
        ),
    },
    loadUsers: async (count) =>
      User.load(macros, await macros.select().from(users).orderBy(users.id).limit(count)),
    close: () => Promise.all([plain.$client.end(), macros.$client.end()]),
  };
}
