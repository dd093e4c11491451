import 'reflect-metadata';
import { enumerate, enumerateMany } from '@x/enum-core';
import { withMacros } from '@x/sequelize';
import { stringifyTime } from '@x/stringify-time';
import { password } from '@x/virtuals/password';
import { workflowStamps } from '@x/workflow-stamps';
import {
  BeforeCreate,
  BeforeUpdate,
  BelongsTo,
  BelongsToMany,
  Column,
  DataType,
  DefaultScope,
  ForeignKey,
  HasMany,
  Model,
  Scopes,
  Sequelize,
  Table,
} from 'sequelize-typescript';
import { describe, expect, onTestFinished, test } from 'vitest';
import { emptyDatabase, refusal } from '../harness.js';
import { Status } from '../project-macros.js';

const status = enumerate('status', Status, { default: 'draft' });

// Decorators are called by hand, since no tsconfig.json covers the tests.
function decorate(model, properties, ...own) {
  for (const [name, decorators] of Object.entries(properties))
    for (const decorator of [decorators].flat()) decorator(model.prototype, name);
  for (const decorator of [Table, ...own]) decorator(model);
}

async function connect(models, repositoryMode) {
  const { dialect, url } = await emptyDatabase();
  const options = { logging: false, repositoryMode };
  const sequelize =
    dialect === 'sqlite' ? new Sequelize({ ...options, dialect, storage: url }) : new Sequelize(url, options);
  onTestFinished(() => sequelize.close());
  sequelize.addModels(models);
  await sequelize.sync();
  const get = (model) => (repositoryMode ? sequelize.getRepository(model) : model);
  return { sequelize, repositories: models.map(get) };
}

function defineModels() {
  class Project extends withMacros(
    [status, stringifyTime('dueAt'), workflowStamps(['approved', 'shipped'], { actor: () => User })],
    Model,
  ) {
    static schedule(project) {
      if (project.isActive) project.dueAtString = '2026-12-21 15:00Z';
    }
  }
  class User extends withMacros(
    [enumerateMany('roles', ['reader', 'admin']), password({ nullable: true })],
    Model,
  ) {}
  class Seat extends withMacros([status], Model) {}
  const key = (target) => [Column(DataType.INTEGER), ForeignKey(target)];
  decorate(
    Project,
    {
      title: Column(DataType.STRING),
      status: Column({ type: DataType.SMALLINT, field: 'state', allowNull: false }),
      shippedById: key(() => User),
      shippedBy: BelongsTo(() => User, 'shippedById'),
    },
    DefaultScope(() => ({ where: Project.where.notArchived() })),
    Scopes(() => ({ roofs: { where: { title: 'Roof', status: ['draft', 'active'] } } })),
  );
  for (const hook of [BeforeCreate, BeforeUpdate]) hook(Project, 'schedule');
  decorate(User, {
    code: Column({ type: DataType.INTEGER, primaryKey: true, autoIncrement: true }),
    approvals: HasMany(() => Project, 'approvedById'),
    projects: BelongsToMany(
      () => Project,
      () => Seat,
    ),
  });
  decorate(Seat, { userCode: key(() => User), projectId: key(() => Project) });
  return [Project, User, Seat];
}

describe.for([false, true])('with repositoryMode: %s', (repositoryMode) => {
  async function setUp() {
    const models = defineModels();
    const { sequelize, repositories } = await connect(models, repositoryMode);
    const [projects, users] = repositories;
    return { sequelize, Project: models[0], projects, users };
  }

  test('a model needs no @Column for its macros', async () => {
    class Note extends withMacros([status], Model) {}
    decorate(Note, {});
    const {
      sequelize,
      repositories: [notes],
    } = await connect([Note], repositoryMode);
    await notes.create({ status: 'active' });
    expect(await notes.findOne()).toMatchObject({ status: 'active', isActive: true });
    expect((await refusal(notes.create({ status: 'drfat' }))).message).toContain('Note.status');
    const write = sequelize.getQueryInterface().bulkUpdate('Notes', { status: 99 }, {});
    await expect(write).rejects.toHaveProperty('parent.message', expect.stringMatching(/constraint/i));
  });

  test('a @Column is adopted, and hooks see keys and may assign inputs', async () => {
    const { Project, projects } = await setUp();
    const dueAt = new Date('2026-12-21T15:00Z');
    expect(projects.getAttributes().status).toMatchObject({ field: 'state', type: { key: 'SMALLINT' } });
    expect(await (await projects.create({ status: 'active' })).reload()).toMatchObject({ dueAt });
    const project = await projects.create();
    await project.update({ status: 'active' });
    expect(await project.reload()).toMatchObject({
      dueAt,
      dataValues: { status: Status.members.active.value },
    });
    expect(await Project.change(project, { status: 'draft' }, { when: Project.where.active() })).toBe(true);
    expect((await project.reload()).status).toBe('draft');
    expect(await projects.audit()).toEqual([]);
  });

  test("@Scopes and @DefaultScope work beside the macros' scopes", async () => {
    const { Project, projects } = await setUp();
    await projects.bulkCreate([
      { title: 'Roof' },
      { title: 'Roof', status: 'active' },
      { status: 'archived' },
    ]);
    expect(await projects.count()).toBe(2);
    expect(await projects.scope(['roofs', 'active']).findAll()).toMatchObject([{ id: 2 }]);
    expect(await projects.findAll({ where: Project.where.draft() })).toMatchObject([{ id: 1 }]);
    expect(await projects.update({ status: 'archived' }, { where: Project.where.draft() })).toEqual([1]);
    expect(await projects.destroy({ where: Project.where.active() })).toBe(1);
  });

  test('a stamp brings its association, or takes a @BelongsTo', async () => {
    const { projects, users } = await setUp();
    const user = await users.create({ roles: ['admin'], password: 'correct horse' });
    const project = await projects.create({ approvedBy: user, shippedBy: { code: user.code } });
    const found = await projects.findOne({ include: ['approvedBy', 'shippedBy'] });
    const actor = { code: user.code, roles: ['admin'] };
    expect(found).toMatchObject({ approvedBy: actor, shippedBy: actor, shippedAt: expect.any(Date) });
    expect(await (await project.$get('approvedBy')).verifyPassword('correct horse')).toBe(true);
    expect(await project.$get('shippedBy')).toMatchObject(actor);
    expect(await user.$get('approvals')).toMatchObject([{ isDraft: true, isApproved: true }]);
  });

  test('associations take keys and scopes', async () => {
    const { Project, projects, users } = await setUp();
    const user = await users.create();
    await user.$create('project', { status: 'active' }, { through: { status: 'archived' } });
    await user.$add('projects', await projects.create());
    const found = await users.findOne({
      include: { association: 'projects', where: Project.where.active() },
    });
    expect(found.projects).toMatchObject([{ status: 'active', Seat: { isArchived: true } }]);
    expect(await user.$count('projects', { where: { status: 'draft' } })).toBe(1);
  });

  test("a scope or a getter that would replace a macro's is refused", async () => {
    class Note extends withMacros([status], Model) {}
    decorate(
      Note,
      {},
      Scopes(() => ({ active: {} })),
    );
    await expect(connect([Note], repositoryMode)).rejects.toThrow('Note has a scope "active" of its own');
    class Memo extends withMacros([status], Model) {}
    decorate(Memo, { status: Column({ type: DataType.INTEGER, get: () => 1 }) });
    await expect(connect([Memo], repositoryMode)).rejects.toThrow('Memo.status is mapped by a macro');
  });
});

test('in repositoryMode each connection keeps its own rows and actors', async () => {
  const models = defineModels();
  const [Project] = models;
  const [projects, users] = (await connect(models, true)).repositories;
  const [otherProjects, otherUsers] = (await connect(models, true)).repositories;
  await projects.create({ approvedBy: await users.create({ roles: ['admin'] }) });
  const other = await otherProjects.create({ approvedBy: await otherUsers.create({ roles: ['reader'] }) });
  await Project.change(other, { status: 'active' });
  const read = (repository) => repository.findAll({ include: 'approvedBy' });
  expect(await read(projects)).toMatchObject([{ status: 'draft', approvedBy: { roles: ['admin'] } }]);
  expect(await read(otherProjects)).toMatchObject([{ status: 'active', approvedBy: { roles: ['reader'] } }]);
  await expect(Project.audit()).rejects.toThrow('in repositoryMode, use its repository');
});
