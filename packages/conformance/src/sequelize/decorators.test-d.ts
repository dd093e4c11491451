import { enumerate } from '@x/enum-core';
import { withMacros } from '@x/sequelize';
import { workflowStamps } from '@x/workflow-stamps';
import type { CreationOptional, InferAttributes, InferCreationAttributes, NonAttribute } from 'sequelize';
import {
  BeforeCreate,
  BelongsTo,
  Column,
  DataType,
  ForeignKey,
  HasMany,
  Model,
  Scopes,
  Sequelize,
  Table,
} from 'sequelize-typescript';
import { expectTypeOf, test } from 'vitest';

const status = enumerate('status', { draft: 0, active: 1 }, { default: 'draft' });

@Table
class User extends Model {}

@Scopes(() => ({ open: { where: Project.where.active() } }))
@Table({ tableName: 'projects' })
class Project extends withMacros([status, workflowStamps(['approved'], { actor: () => User })], Model) {
  @Column declare title: string;
  @Column(DataType.SMALLINT) declare status: 'draft' | 'active';
  @HasMany(() => Task) declare tasks: Task[];
  @BeforeCreate static check(project: Project): boolean {
    return project.isActive;
  }
}

@Table
class Task extends withMacros([status], Model)<InferAttributes<Task>, InferCreationAttributes<Task>> {
  declare id: CreationOptional<number>;
  @ForeignKey(() => Project) @Column declare projectId: number;
  @BelongsTo(() => Project) declare project: NonAttribute<Project>;
}

@Table
class Note extends withMacros([status], Model)<Note> {
  @Column declare text: string;
}

const sequelize = new Sequelize({ models: [User, Project, Task, Note] });

test('a model with no type arguments takes any attributes, and gives typed records', async () => {
  sequelize.addModels([Project, Task]);
  const project = await Project.create({ title: 'Roof', status: 'active' });
  await Project.findAll({ where: { title: 'Roof', ...Project.where.active() }, include: [Task] });
  await Project.change(project, { status: 'draft' });
  expectTypeOf(await project.update({ title: 'Wall' })).toEqualTypeOf<Project>();
  expectTypeOf(project.status).toEqualTypeOf<'draft' | 'active'>();
  expectTypeOf(project.isApproved).toExtend<boolean>();
});

test('type arguments check the attributes', async () => {
  await Task.create({ projectId: 1, status: 'active' });
  // @ts-expect-error It is no key.
  await Task.create({ projectId: 1, status: 'drfat' });
  await Note.findAll({ where: { text: 'a', status: 'draft' } });
  // @ts-expect-error It is no attribute.
  await Note.findAll({ where: { txet: 'a' } });
});

test('$get and $set know the associations', async () => {
  const project = new Project();
  expectTypeOf(await project.$get('tasks', { limit: 1 })).toEqualTypeOf<Task[]>();
  await project.$set('tasks', [new Task()]);
  await project.$add('tasks', 1);
  // @ts-expect-error It is no association.
  await project.$get('taks');
});

test('a repository gives typed records', async () => {
  const projects = sequelize.getRepository(Project);
  expectTypeOf(await projects.findAll({ where: Project.where.active() })).toEqualTypeOf<Project[]>();
  await (projects as typeof Project).audit();
});

test('toJSON is typed by the fields that a class declares, or by its type arguments', () => {
  const json = new Project().toJSON();
  expectTypeOf(json.title).toEqualTypeOf<string>();
  expectTypeOf(json.status).toEqualTypeOf<'draft' | 'active'>();
  expectTypeOf(json.isDraft).toBeUnknown();
  expectTypeOf(json.dataValues).toBeUnknown();
  expectTypeOf(json.tasks.map((task) => task.projectId)).toEqualTypeOf<number[]>();
  expectTypeOf(json.tasks).items.not.toHaveProperty('isDraft');
  const more = new Project().toJSON({ include: ['statusLabel'] });
  expectTypeOf([more.title, more.statusLabel]).toEqualTypeOf<string[]>();
  expectTypeOf(new Task().toJSON().projectId).toEqualTypeOf<number>();
  expectTypeOf(new Note().toJSON().text).toEqualTypeOf<string>();
});

test('a model may override toJSON', () => {
  class Small extends withMacros([status], Model) {
    override toJSON() {
      return { ...super.toJSON(), label: this.statusLabel };
    }
  }
  sequelize.addModels([Small]);
});
