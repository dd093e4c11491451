import { enumerate, enumerateMany } from '@x/enum-core';
import { stringifyTime } from '@x/stringify-time';
import { withMacros } from '@x/typeorm';
import { password } from '@x/virtuals/password';
import { workflowStamps } from '@x/workflow-stamps';
import {
  ChildEntity,
  Column,
  DeleteDateColumn,
  Entity,
  ManyToOne,
  OneToMany,
  PrimaryColumn,
  PrimaryGeneratedColumn,
  TableInheritance,
  Tree,
  TreeChildren,
  TreeParent,
} from 'typeorm';
import { expect, test } from 'vitest';
import { refusal, target } from '../harness.js';
import { Status } from '../project-macros.js';
import { connect } from './connect.js';

const status = enumerate('status', Status, { default: 'draft' });
const roles = enumerateMany('roles', ['reader', 'admin']);
const due = new Date('2026-12-21T15:00:00Z');

async function setUp(options = {}) {
  class Address {
    @Column('varchar', { nullable: true }) city;
    @Column('varchar', { nullable: true }) street;
  }
  @Entity()
  class User extends withMacros([roles, password()]) {
    @PrimaryGeneratedColumn() id!: number;
    @OneToMany('Project', 'approvedBy', { cascade: true }) approved;
    @OneToMany('Project', 'owner', { cascade: true }) projects;
  }
  @Entity()
  class Project extends withMacros([
    status,
    stringifyTime('dueAt'),
    workflowStamps(['approved'], { actor: () => User }),
  ]) {
    @PrimaryGeneratedColumn() id!: number;
    @Column(() => Address) address;
    @ManyToOne(() => User, 'projects', { cascade: ['insert'] }) owner;
    @DeleteDateColumn({ type: Date }) deletedAt;
  }
  const source = await connect([User, Project], options);
  return {
    source,
    Project,
    User,
    projects: source.getRepository(Project),
    users: source.getRepository(User),
  };
}

test('cascades parse, hash and stamp, in entities and in plain objects', async () => {
  const { projects, users } = await setUp();
  const given = () => ({
    password: 'correct horse',
    roles: ['admin'],
    projects: [{ status: 'Active', dueAtString: '2026-12-21 15:00' }],
    approved: [{ status: 'archived' }],
  });
  const saved = [await users.save(users.create(given())), await users.save(given())];
  expect(JSON.stringify(saved)).not.toMatch(/horse|scrypt/);
  const found = await users.find({ relations: { projects: true, approved: true } });
  const expected = {
    roles: ['admin'],
    projects: [{ status: 'active', dueAt: due }],
    approved: [{ status: 'archived', approvedAt: expect.any(Date) }],
  };
  expect(found).toMatchObject([expected, expected]);
  await projects.save({ owner: { password: 'correct horse', roles: ['reader'] } });
  await refusal(users.save({ ...given(), projects: [{ status: 'junk' }] }));
  expect(await users.count()).toBe(3);
});

test('relations load by query, in pages and as ids, and saving them again writes nothing', async () => {
  const { projects, users, Project } = await setUp();
  const user = await users.save({ password: 'correct horse', roles: ['admin'] });
  await projects.save(
    [1, 2, 3].map((day) => ({ approvedById: user.id, dueAtString: `2026-12-0${day} 15:00` })),
    { chunk: 2 },
  );
  const { approvedAt } = await projects.findOneByOrFail({ id: 2 });
  for (const relationLoadStrategy of ['join', 'query']) {
    const [page, count] = await projects.findAndCount({
      where: Project.where.approved(),
      relations: { approvedBy: true },
      order: { dueAt: 'DESC' },
      skip: 1,
      take: 1,
      relationLoadStrategy,
    });
    expect([page, count]).toMatchObject([[{ id: 2, approvedBy: { roles: ['admin'] } }], 3]);
    await projects.save(page);
  }
  await projects.save(await projects.find({ loadRelationIds: true }));
  expect(await projects.findOneBy({ id: 2 })).toMatchObject({ approvedById: user.id, approvedAt });
});

test('soft deletes, removal and copies keep the macro attributes', async () => {
  const { projects, users, Project } = await setUp();
  const [first] = await projects.save([projects.create({ status: 'active', dueAt: due }), projects.create()]);
  await projects.softDelete(Project.where.draft());
  await projects.softRemove(first);
  expect(await projects.count()).toBe(0);
  await projects.recover(first);
  await projects.restore(Project.where.draft());
  await projects.save(projects.create({ ...first, id: undefined }));
  await projects.save(await projects.remove(first));
  expect(await projects.findBy(Project.where.active())).toMatchObject([{ dueAt: due }, { dueAt: due }]);

  const user = await users.save(users.create({ password: 'correct horse', roles: ['admin'] }));
  await users.save(await users.remove(user));
  expect(await users.find()).toMatchObject([{ roles: ['admin'] }]);
});

test('change keeps the rest of an embedded object', async () => {
  const { projects, Project } = await setUp();
  const project = await projects.save(projects.create({ address: { city: 'Oslo', street: 'Storgata' } }));
  await Project.change(projects, project, { status: 'active', address: { city: 'Bergen' } });
  const expected = { status: 'active', address: { city: 'Bergen', street: 'Storgata' } };
  expect(await projects.find()).toMatchObject([expected]);
  expect(project).toMatchObject(expected);
});

test('an update that leaves everything as it is still counts its rows', async () => {
  const { projects } = await setUp();
  await projects.insert([{}, {}]);
  expect(await projects.update(1, { approvedById: '' })).toMatchObject({ affected: 1 });
});

test.runIf(target.dialect === 'postgres')(
  'tables may lie in a schema, and returning gives keys',
  async () => {
    const { source, users, projects, User } = await setUp({ schema: 'public' });
    await users.insert({ password: 'correct horse', roles: ['admin'] });
    await users.update(User.where.hasAdmin(), { roles: ['reader'] });
    await projects.upsert({ id: 1, approvedById: 1 }, ['id']);
    await projects.upsert(
      { id: 1, approvedById: 1 },
      { conflictPaths: ['id'], skipUpdateIfNoValuesChanged: true },
    );
    const inserted = await projects
      .createQueryBuilder()
      .insert()
      .values({ id: 9 })
      .returning(['status'])
      .execute();
    expect(inserted.generatedMaps).toMatchObject([{ status: 'draft' }]);
    expect((await source.driver.createSchemaBuilder().log()).upQueries).toEqual([]);
  },
);

test.each(['closure-table', 'materialized-path', 'nested-set'])('a %s tree works', async (type) => {
  @Entity()
  @Tree(type)
  class Node extends withMacros([status, roles]) {
    @PrimaryGeneratedColumn() id!: number;
    @TreeParent() parent;
    @TreeChildren() children;
  }
  const nodes = (await connect([Node])).getTreeRepository(Node);
  const root = await nodes.save(nodes.create({ status: 'active' }));
  const [left, right] = [nodes.create({ parent: root }), nodes.create({ parent: root, roles: ['admin'] })];
  await nodes.save(left);
  await nodes.save(right);
  await nodes.save(Object.assign(right, { parent: left, status: 'archived' }));
  expect(await nodes.findTrees()).toMatchObject([
    { status: 'active', children: [{ children: [{ status: 'archived', roles: ['admin'] }] }] },
  ]);
});

test('an enum may be part of a composite key', async () => {
  @Entity()
  class Quota extends withMacros([enumerate('status', Status), stringifyTime('dueAt')]) {
    @PrimaryColumn('int') year;
    @PrimaryColumn('int') declare status;
  }
  const quotas = (await connect([Quota])).getRepository(Quota);
  await quotas.save([quotas.create({ year: 1, status: 'draft' }), { year: 1, status: 'active' }]);
  await quotas.save({ year: 1, status: 'active', dueAt: new Date(0) });
  const quota = await quotas.findOneByOrFail({ status: 'active' });
  await quotas.save(Object.assign(quota, { dueAt: new Date(1) }));
  await Quota.change(quotas, quota, { dueAt: due });
  expect(await quotas.find({ order: { status: 'ASC' } })).toMatchObject([{ dueAt: null }, { dueAt: due }]);
});

test('an actor may be the entity itself, with a uuid key', async () => {
  @Entity()
  class User extends withMacros([roles, workflowStamps(['invited'], { actor: () => User, idType: 'uuid' })]) {
    @PrimaryGeneratedColumn('uuid') id!: string;
  }
  const users = (await connect([User])).getRepository(User);
  const first = await users.save(users.create({ roles: ['admin'] }));
  await users.insert([{ invitedBy: first, roles: ['reader'] }, { invitedById: first.id }]);
  const found = await users.find({ where: User.where.hasReader(), relations: { invitedBy: true } });
  expect(found).toMatchObject([{ invitedBy: { roles: ['admin'] } }]);
});

function declaring(options) {
  @Entity()
  class User {
    @PrimaryGeneratedColumn() id!: number;
  }
  abstract class Approvable extends withMacros([workflowStamps(['approved'], { actor: () => User })]) {
    @ManyToOne(() => User, options) declare approvedBy;
  }
  @Entity()
  class Project extends Approvable {
    @PrimaryGeneratedColumn() id!: number;
  }
  return [User, Project];
}

test('a lazy relation over a stamp is refused, since assigning it would save nothing', async () => {
  await expect(connect(declaring({ lazy: true }))).rejects.toThrow(
    'Project.approvedBy is set through a macro',
  );
});

test('the entity may declare the relation itself, as an eager one', async () => {
  const [User, Project] = declaring({ eager: true });
  const source = await connect([User, Project]);
  const projects = source.getRepository(Project);
  const [, second] = await source.getRepository(User).save([{}, {}]);
  await projects.save(projects.create({ approvedById: 1 }));
  const project = await projects.findOneByOrFail({ id: 1 });
  expect(project.approvedBy).toEqual({ id: 1 });
  project.approvedBy = second;
  await projects.save(project);
  expect(await projects.findOneBy({ id: 1 })).toMatchObject({ approvedById: 2 });
});

test('a child of a single table may have macros that its parent lacks', async () => {
  @Entity()
  @TableInheritance({ column: { type: 'varchar', name: 'type' } })
  class Item {
    @PrimaryGeneratedColumn() id!: number;
  }
  @ChildEntity()
  class Task extends withMacros([enumerate('status', Status), stringifyTime('dueAt'), roles], Item) {}
  @ChildEntity()
  class Note extends Item {}
  const source = await connect([Item, Task, Note]);
  const [items, tasks] = [source.getRepository(Item), source.getRepository(Task)];
  await items.save(tasks.create({ status: 'active', dueAt: due, roles: ['admin'] }));
  await source.manager.save(new Note());
  const expected = { status: 'active', dueAt: due, roles: ['admin'] };
  expect(await tasks.find()).toMatchObject([expected]);
  expect(await items.find({ order: { id: 'ASC' } })).toMatchObject([expected, { id: 2 }]);
});

test('an entity may extend another, with tables of its own', async () => {
  @Entity()
  class User extends withMacros([status, roles]) {
    @PrimaryGeneratedColumn() id!: number;
  }
  @Entity()
  class Admin extends User {}
  const { manager } = await connect([User, Admin]);
  await manager.save([
    manager.create(User, { roles: ['reader'] }),
    manager.create(Admin, { roles: ['admin'] }),
  ]);
  expect(await manager.findBy(Admin, Admin.where.hasAdmin())).toMatchObject([{ roles: ['admin'] }]);
  expect(await manager.findBy(Admin, User.where.hasAdmin())).toHaveLength(1);
  expect(await manager.findBy(Admin, User.where.hasReader())).toEqual([]);
});
