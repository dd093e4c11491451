import { checks, columns, joinTable, withMacros } from '@x/drizzle/pg';
import { and, count, desc, eq } from 'drizzle-orm';
import { drizzle } from 'drizzle-orm/node-postgres';
import { pgTable, serial, varchar } from 'drizzle-orm/pg-core';
import { scopes } from '../filter.js';
import { projectMacros, userMacros } from '../macros.js';
import { lengths } from '../project-texts.js';
import { logSql } from '../sql-log.js';
import type { Connection, Store } from '../store.js';

// drizzle-kit generates the migrations from the tables that this file exports.
export const users = pgTable('users', { id: serial().primaryKey(), ...columns(userMacros) });
export const userRoles = joinTable(userMacros, users, 'roles');
export const User = withMacros(userMacros, users, { name: 'User' });

const macros = projectMacros(() => users);
export const projects = pgTable(
  'projects',
  {
    id: serial().primaryKey(),
    title: varchar({ length: lengths.title }).notNull(),
    summary: varchar({ length: lengths.summary }),
    ...columns(macros),
  },
  (table) => checks(macros, table),
);
export const invoiceHistory = joinTable(macros, projects, 'history');
export const Project = withMacros(macros, projects, { name: 'Project' });

export async function openDrizzle({ url, poolSize }: Connection): Promise<Store> {
  const db = drizzle({ connection: { connectionString: url, max: poolSize }, logger: { logQuery: logSql } });
  // Without a listener, an idle connection that the server drops would end the process.
  db.$client.on('error', (error) => console.error(error.message));

  return {
    Project,
    User,

    async listProjects(filter, { limit, offset }) {
      const rows = await db
        .select()
        .from(projects)
        .where(and(...scopes(Project, filter)))
        .orderBy(desc(projects.id))
        .limit(limit)
        .offset(offset);
      return rows.map(Project.wrap);
    },
    async countByStatus(filter) {
      const rows = await db
        .select({ status: projects.status, count: count() })
        .from(projects)
        .where(and(...scopes(Project, filter)))
        .groupBy(projects.status);
      return new Map(rows.map((row) => [row.status, row.count]));
    },
    async findProject(id) {
      const [row] = await db.select().from(projects).where(eq(projects.id, id));
      return row ? Project.wrap(row) : null;
    },
    createProject: (values) => Project.insert(db, values),
    changeProject: (project, values) => Project.change(db, project, values),
    approveProject: (project, approvedById) =>
      Project.change(db, project, { approvedById }, { when: Project.where.notApproved() }),
    fireInvoice: (project, event, note) => Project.fire(db, project, event, { note }),
    invoiceHistory: (project) => Project.history(db, project),
    countSendable: () => db.$count(projects, Project.where.canSend()),
    sendInvoices: () => Project.fireAll(db, 'send'),

    async listUsers(role) {
      const where = role && User.where.rolesAnyOf(role);
      return User.load(db, await db.select().from(users).where(where).orderBy(users.id));
    },
    async findUser(id) {
      const [user] = await User.load(db, await db.select().from(users).where(eq(users.id, id)));
      return user ?? null;
    },
    createUser: (values) => User.insert(db, values),
    changeUser: (user, values) => User.change(db, user, values),

    close: () => db.$client.end(),
  };
}
