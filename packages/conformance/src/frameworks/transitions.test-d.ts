import * as mysql from '@x/drizzle/mysql';
import * as pg from '@x/drizzle/pg';
import * as sqlite from '@x/drizzle/sqlite';
import * as sequelize from '@x/sequelize';
import * as typeorm from '@x/typeorm';
import { userStamps } from '@x/workflow-stamps';
import { eq } from 'drizzle-orm';
import { int, mysqlTable } from 'drizzle-orm/mysql-core';
import { type PgTable, pgTable, primaryKey, serial, text, uuid } from 'drizzle-orm/pg-core';
import { integer, sqliteTable } from 'drizzle-orm/sqlite-core';
import type { InferAttributes, InferCreationAttributes, Model, ModelStatic } from 'sequelize';
import type { Repository } from 'typeorm';
import { expectTypeOf, test } from 'vitest';
import { machine } from '../cases/machine.js';

const macros = [...machine(), userStamps()] as const;
type Event = 'submit' | 'approve' | 'archive' | 'remind';

test('on TypeORM', async () => {
  class Project extends typeorm.withMacros(macros) {
    id!: number;
    title!: string;
  }
  const [projects, project] = [{} as Repository<Project>, new Project()];
  const options = { actor: 7, note: 'a', when: Project.where.canSubmit() };
  expectTypeOf(
    await Project.fire(projects, project, 'submit', { ...options, changes: { title: 'a' } }),
  ).toEqualTypeOf<boolean>();
  expectTypeOf(await Project.fireAll(projects, 'submit', options)).toEqualTypeOf<number>();
  const [entry] = await Project.history(projects, project);
  expectTypeOf(entry?.event).toEqualTypeOf<Event | undefined>();
  expectTypeOf(entry?.actorId).toEqualTypeOf<number | null | undefined>();
  expectTypeOf(project.stamp('started').createdById).toEqualTypeOf<number | null>();
  // @ts-expect-error no such event
  await Project.fire(projects, project, 'sumbit');
  // @ts-expect-error no such attribute
  await Project.fire(projects, project, 'submit', { changes: { titel: 'a' } });
});

test('on Sequelize', async () => {
  class Project extends sequelize.withMacros(macros)<
    InferAttributes<Project>,
    InferCreationAttributes<Project>
  > {
    declare title: string;
  }
  const project = new Project();
  expectTypeOf(
    await Project.fire(project, 'submit', { changes: { title: 'a' }, transaction: null }),
  ).toEqualTypeOf<boolean>();
  expectTypeOf(await Project.fireAll('submit', { when: { title: 'a' } })).toEqualTypeOf<number>();
  expectTypeOf((await Project.history(project))[0]?.event).toEqualTypeOf<Event | undefined>();
  // @ts-expect-error no such event
  await Project.fireAll('sumbit');
  // @ts-expect-error no such attribute
  await Project.fireAll('submit', { when: { titel: 'a' } });
});

test('on Drizzle', async () => {
  const projects = pgTable('projects', { id: serial().primaryKey(), title: text(), ...pg.columns(macros) });
  const [Project, db] = [pg.withMacros(macros, projects), {} as pg.Database];
  pg.joinTable(macros, projects, 'history');
  const project = Project.build();
  expectTypeOf(
    await Project.fire(db, project, 'submit', { changes: { title: 'a' } }),
  ).toEqualTypeOf<boolean>();
  expectTypeOf((await Project.history(db, project))[0]?.event).toEqualTypeOf<Event | undefined>();
  // @ts-expect-error no such event
  await Project.fireAll(db, 'sumbit');
});

test('a scoped model on Sequelize keeps its writes', async () => {
  class Project extends sequelize.withMacros(macros)<InferAttributes<Project>> {
    declare title: string;
  }
  let scoped = Project.scope('big');
  expectTypeOf(await scoped.fireAll('submit', { when: { title: 'a' } })).toEqualTypeOf<number>();
  expectTypeOf(await scoped.scope('old').change(new Project(), { title: 'a' })).toEqualTypeOf<boolean>();
  expectTypeOf(await scoped.findAll()).toEqualTypeOf<Project[]>();
  expectTypeOf(scoped).toExtend<ModelStatic<Project>>();
  scoped = scoped.schema('tenant');
  scoped = Project.unscoped();
  // @ts-expect-error no such event
  await scoped.fireAll('sumbit');
  // @ts-expect-error no such attribute
  await scoped.change(new Project(), { titel: 'a' });

  class Overriding extends sequelize.withMacros(macros) {
    static override scope<Record extends Model>(this: ModelStatic<Record>): ModelStatic<Record> {
      // biome-ignore lint/complexity/noThisInStatic: it is the subclass.
      return this;
    }
  }
  expectTypeOf(Overriding.scope()).toEqualTypeOf<ModelStatic<Overriding>>();
});

test('a history table on Drizzle has typed columns', () => {
  type State = (typeof projects.$inferSelect)['status'];
  type Row<OwnerId, Time> = {
    id: number;
    ownerId: OwnerId;
    event: Event;
    from: State;
    to: State;
    actorId: number | null;
    at: Time;
    note: string | null;
  };
  const projects = pgTable('projects', { id: uuid().primaryKey(), ...pg.columns(macros) });
  const history = pg.joinTable(macros, projects, 'history');
  expectTypeOf(history.$inferSelect).toEqualTypeOf<Row<string, Date>>();
  expectTypeOf(history).toExtend<PgTable>();
  eq(history.ownerId, projects.id);
  // @ts-expect-error no such event
  eq(history.event, 'sumbit');

  const onMysql = mysqlTable('projects', { id: int().primaryKey(), ...mysql.columns(macros) });
  expectTypeOf(mysql.joinTable(macros, onMysql, 'history').$inferSelect).toEqualTypeOf<Row<number, Date>>();
  const onSqlite = sqliteTable('projects', { id: integer().primaryKey(), ...sqlite.columns(macros) });
  expectTypeOf(sqlite.joinTable(macros, onSqlite, 'history').$inferSelect).toEqualTypeOf<
    Row<number, string>
  >();
  const keyedLater = pgTable('projects', { id: serial(), ...pg.columns(macros) }, ({ id }) => [
    primaryKey({ columns: [id] }),
  ]);
  expectTypeOf(pg.joinTable(macros, keyedLater, 'history').$inferSelect).toEqualTypeOf<Row<unknown, Date>>();
});
