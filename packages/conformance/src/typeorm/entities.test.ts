import { inspect } from 'node:util';
import { enumerate, enumerateMany } from '@x/enum-core';
import { DefinitionError, withMacros } from '@x/typeorm';
import { password } from '@x/virtuals/password';
import { workflowStamps } from '@x/workflow-stamps';
import {
  BaseEntity,
  ChildEntity,
  Column,
  DefaultNamingStrategy,
  Entity,
  EntitySchema,
  Index,
  OneToMany,
  PrimaryGeneratedColumn,
  TableInheritance,
} from 'typeorm';
import { expect, test } from 'vitest';
import { refusal } from '../harness.js';
import { projectMacros, Status } from '../project-macros.js';
import { connect } from './connect.js';

test('BaseEntity creates, finds, saves and reloads', async () => {
  @Entity()
  class Project extends withMacros(projectMacros, BaseEntity) {
    @PrimaryGeneratedColumn() id!: number;
  }
  await connect([Project]);
  const project = await Project.create({ status: 'active', dueAtString: '2026-12-21 15:00' }).save();
  expect(await Project.countBy(Project.where.active())).toBe(1);
  project.dueAtString = 'junk';
  await refusal(project.save());
  await Project.update(project.id, { status: 'archived', approvedById: 3 });
  await project.reload();
  expect(project).toMatchObject({ status: 'archived', isDueAtInvalid: false, isApproved: true });
  await Project.update(project.id, { status: 'draft' });
  await project.save();
  expect(await Project.countBy(Project.where.draft())).toBe(1);
});

test('a record spreads and prints as its columns, with no hash', async () => {
  @Entity()
  class User extends withMacros([enumerate('status', Status), password()]) {
    @PrimaryGeneratedColumn() id!: number;
  }
  const repository = (await connect([User])).getRepository(User);
  const saved = await repository.save({ status: 'Active', password: 'correct horse' });
  expect(JSON.stringify(saved)).not.toMatch(/horse|scrypt/);
  const user = await repository.findOneByOrFail({ id: 1 });
  expect({ ...user }).toEqual({ id: 1, status: 'active' });
  expect(inspect(user)).toBe("User { id: 1, status: 'active' }");
  expect(await user.verifyPassword('correct horse')).toBe(true);
});

test('a missing MacroSubscriber fails at first use, naming the mend', async () => {
  @Entity()
  class Project extends withMacros(projectMacros) {
    @PrimaryGeneratedColumn() id!: number;
  }
  const repository = (await connect([Project], { subscribers: [] })).getRepository(Project);
  await expect(repository.find()).rejects.toThrow('subscribers: [MacroSubscriber]');
  await expect(repository.insert({})).rejects.toThrow(DefinitionError);
});

test('a class field that shadows a member fails at first use, naming the mend', async () => {
  @Entity()
  class Project extends withMacros(projectMacros) {
    @PrimaryGeneratedColumn() id!: number;
    isDraft!: boolean;
  }
  await expect((await connect([Project])).manager.find(Project)).rejects.toThrow(
    /Project.isDraft hides.*`declare`/,
  );
});

test("a name of the base class's own is refused", () => {
  expect(() => withMacros([enumerate('save', Status)], BaseEntity)).toThrow('"save" is already in use');
});

test('a column that the entity declares as a field is adopted, with its index', async () => {
  @Entity()
  class Project extends withMacros([enumerate('status', Status)]) {
    @PrimaryGeneratedColumn() id!: number;
    @Index() @Column({ type: 'smallint', name: 'state', default: 1 }) status!:
      | 'draft'
      | 'active'
      | 'archived';
  }
  const source = await connect([Project]);
  const repository = source.getRepository(Project);
  expect((await repository.save(new Project())).status).toBe('active');
  await repository.save(Object.assign(new Project(), { status: 'ARCHIVED' }));
  await refusal(repository.save(Object.assign(new Project(), { status: 'junk' })));
  await repository.save((await repository.findOneByOrFail({ id: 1 })).toDraft());
  expect(await source.query('SELECT state FROM project ORDER BY id')).toEqual([{ state: 0 }, { state: 2 }]);
  expect(repository.metadata.indices).toHaveLength(1);
});

test("columns follow the naming strategy and the table's prefix", async () => {
  class SnakeCase extends DefaultNamingStrategy {
    columnName(property, given) {
      return given ?? property.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);
    }
  }
  @Entity('users')
  class User extends withMacros([
    workflowStamps(['approved'], { actor: () => User }),
    enumerateMany('roles', ['admin']),
  ]) {
    @PrimaryGeneratedColumn('uuid') id!: string;
    @OneToMany(() => User, 'approvedBy') approvedUsers!: User[];
  }
  const source = await connect([User], {
    namingStrategy: new SnakeCase(),
    entityPrefix: 'app_',
  });
  const { id } = await source.manager.save(User, { roles: ['admin'] });
  expect(await source.query('SELECT approved_at, approved_by_id FROM app_users')).toHaveLength(1);
  expect(await source.query('SELECT user_id, role FROM app_user_roles')).toEqual([{ user_id: id, role: 0 }]);
  await source.manager.delete(User, id);
  expect(await source.query('SELECT * FROM app_user_roles')).toEqual([]);
  expect((await source.driver.createSchemaBuilder().log()).upQueries).toEqual([]);
});

test('the children of a single table share its macros', async () => {
  @Entity()
  @TableInheritance({ column: { type: 'varchar', name: 'type' } })
  class Work extends withMacros(projectMacros) {
    @PrimaryGeneratedColumn() id!: number;
  }
  @ChildEntity()
  class Bug extends Work {}
  const { manager } = await connect([Work, Bug]);
  await manager.save([
    manager.create(Bug, { status: 'active', approvedById: 1 }),
    manager.create(Work, { status: 'active' }),
  ]);
  expect(await manager.findBy(Bug, Bug.where.active())).toMatchObject([{ isApproved: true }]);
  expect(await manager.countBy(Work, Work.where.active())).toBe(2);
});

test('an EntitySchema and entitySkipConstructor work', async () => {
  class Project extends withMacros(projectMacros) {}
  const schema = new EntitySchema({
    name: 'Project',
    target: Project,
    columns: { id: { type: Number, primary: true, generated: true } },
  });
  const repository = (await connect([schema], { entitySkipConstructor: true })).getRepository(schema);
  await repository.insert({ status: 'active' });
  await repository.save((await repository.findOneByOrFail(Project.where.active())).toArchived());
  expect(await repository.countBy({ status: 'archived' })).toBe(1);
});
