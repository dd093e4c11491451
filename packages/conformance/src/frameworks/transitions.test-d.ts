import * as pg from '@x/drizzle/pg';
import * as sequelize from '@x/sequelize';
import * as typeorm from '@x/typeorm';
import { userStamps } from '@x/workflow-stamps';
import { pgTable, serial, text } from 'drizzle-orm/pg-core';
import type { InferAttributes, InferCreationAttributes } from 'sequelize';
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
