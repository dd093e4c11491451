import { enumerateMany } from '@x/enum-core';
import { aliased, allOf, withMacros } from '@x/typeorm';
import { workflowStamps } from '@x/workflow-stamps';
import {
  And,
  Any,
  BeforeInsert,
  BeforeUpdate,
  Column,
  Entity,
  In,
  Not,
  OneToMany,
  Or,
  PrimaryGeneratedColumn,
  VersionColumn,
} from 'typeorm';
import { expect, test } from 'vitest';
import { refusal, target } from '../harness.js';
import { attributeMacros } from '../project-macros.js';
import { connect } from './connect.js';

@Entity()
class User extends withMacros([enumerateMany('roles', ['reader', 'admin'])]) {
  @PrimaryGeneratedColumn() id!: number;
  @OneToMany(() => Project, 'closedBy') closedProjects!: Project[];
}

@Entity()
class Project extends withMacros([
  ...attributeMacros,
  workflowStamps(['approved', 'closed'], { actor: () => User }),
]) {
  @PrimaryGeneratedColumn() id!: number;
  @Column({ type: 'varchar', nullable: true, unique: true }) title!: string;
  @VersionColumn({ type: 'integer' }) version!: number;

  @BeforeInsert()
  @BeforeUpdate()
  classify() {
    if (this.title === 'crash') this.kind = 'Bug';
  }
}

async function setUp() {
  const source = await connect([User, Project]);
  const [users, projects] = [source.getRepository(User), source.getRepository(Project)];
  await users.save([{ roles: ['admin'] }, { roles: ['reader'] }]);
  await projects.save([
    { title: 'a' },
    { status: 'active', closedById: 1 },
    { status: 'archived', closedById: 2 },
  ]);
  const ids = async (where) => (await projects.find({ where, order: { id: 'ASC' } })).map(({ id }) => id);
  return { source, users, projects, ids };
}

test('scopes work in the query builder, under any alias', async () => {
  const { projects, users } = await setUp();
  const { where } = Project;
  expect(
    await projects.createQueryBuilder('p').where(where.notDraft()).andWhere(where.notActive()).getMany(),
  ).toMatchObject([{ id: 3 }]);
  const joined = () => users.createQueryBuilder('u').innerJoinAndSelect('u.closedProjects', 'work');
  expect(await joined().where(aliased('work', where.archived())).getMany()).toMatchObject([
    { id: 2, roles: ['reader'] },
  ]);
  expect(
    await joined().where(User.where.rolesAnyOf('admin')).orderBy('work.dueAt').take(5).getMany(),
  ).toMatchObject([{ id: 1 }]);
  expect(() => joined().where(aliased('nobody', where.draft()))).toThrow('no alias "nobody"');
  await projects.delete(where.archived());
  expect(await projects.count()).toBe(2);
});

test('allOf joins conditions on one column, lists and relations', async () => {
  const { ids } = await setUp();
  const { where } = Project;
  expect(await ids(allOf(where.notDraft(), undefined, false, { status: 'active' }))).toEqual([2]);
  expect(await ids(allOf([where.draft(), where.archived()], where.closed()))).toEqual([3]);
  expect(await ids(allOf({ closedBy: { id: In([1, 2]) } }, { closedBy: { id: 2 } }))).toEqual([3]);
  expect(() => allOf(where.draft(), { status: undefined })).toThrow('undefined');
});

test('keys work in And, Or and Any, in finds and in updates', async () => {
  const { ids, projects } = await setUp();
  const middle = () => ({ status: And(Not('draft'), Or(In(['active']), In(['draft']))) });
  expect(await ids(middle())).toEqual([2]);
  expect((await projects.update(middle(), { kind: 'bug' })).affected).toBe(1);
  if (target.dialect === 'postgres')
    expect(await ids({ status: Any(['draft', 'archived']) })).toEqual([1, 3]);
});

test('preload, merge and a plain object take inputs, and a partial one resets nothing', async () => {
  const { projects } = await setUp();
  await projects.save(await projects.preload({ id: 2, dueAtString: '2026-12-21 15:00' }));
  await projects.save(projects.create({ id: 2, title: 'partial' }));
  await projects.save({ id: 2, billable: 'yes' });
  await refusal(projects.save({ id: 2, dueAtString: 'junk' }));
  expect(await projects.findOneBy({ id: 2 })).toMatchObject({
    title: 'partial',
    status: 'active',
    billable: true,
    closedById: 1,
    dueAt: new Date('2026-12-21T20:00Z'),
    version: 4,
  });
});

test('a save with no edit writes nothing, and change moves the version', async () => {
  const { projects } = await setUp();
  const project = await projects.findOneByOrFail({ id: 2 });
  await projects.save(project);
  await projects.save({ ...project });
  await Project.change(projects, project, { status: 'draft' });
  expect([project.version, (await projects.findOneByOrFail({ id: 2 })).version]).toEqual([2, 2]);
});

test("what the entity's listeners assign is parsed and written", async () => {
  const { projects } = await setUp();
  const project = await projects.findOneByOrFail({ id: 1 });
  await projects.save(Object.assign(project, { title: 'crash' }));
  expect(await projects.countBy({ kind: 'bug' })).toBe(1);
  await projects.delete(1);
  await projects.insert(projects.create({ title: 'crash' }));
  expect(await projects.countBy({ kind: 'bug' })).toBe(1);
});

test('one bad entity refuses a whole save, also with no transaction', async () => {
  const { projects } = await setUp();
  const [first, second] = await projects.find({ order: { id: 'ASC' } });
  second.status = 'junk';
  await refusal(projects.save([first.toArchived(), second], { transaction: false }));
  expect(await projects.countBy(Project.where.archived())).toBe(1);
});

test('after a rollback, saving again writes the edits', async () => {
  const { projects, source } = await setUp();
  const project = (await projects.findOneByOrFail({ id: 1 })).toActive().stamp('approved', 2);
  const failing = source.transaction(async (manager) => {
    await manager.transaction((inner) => inner.save(project));
    throw new Error('undo');
  });
  await expect(failing).rejects.toThrow('undo');
  await projects.save(project);
  expect(await projects.findOneBy({ id: 1 })).toMatchObject({
    status: 'active',
    approvedById: 2,
    approvedAt: project.approvedAt,
  });
});

test('the other side of a relation stamps too', async () => {
  const { projects, users } = await setUp();
  const user = await users.findOneOrFail({ where: { id: 1 }, relations: { closedProjects: true } });
  user.closedProjects = [await projects.findOneByOrFail({ id: 1 })];
  await users.save(user);
  expect(await projects.find({ order: { id: 'ASC' }, take: 2 })).toMatchObject([
    { closedById: 1, closedAt: expect.any(Date) },
    { closedById: null, closedAt: null },
  ]);
});

test('orUpdate sets only the listed columns, and SQL passes to the database', async () => {
  const { projects } = await setUp();
  const row = { title: 'a', status: 'active', kind: 'bug', approvedById: 2 };
  await projects
    .createQueryBuilder()
    .insert()
    .values(row)
    .orUpdate(['kind', 'approvedById'], ['title'])
    .updateEntity(false)
    .execute();
  expect(await projects.findOneBy({ id: 1 })).toMatchObject({
    status: 'draft',
    kind: 'bug',
    approvedAt: expect.any(Date),
  });
  await projects.update(1, { status: () => '1 + 1' });
  expect((await projects.findOneByOrFail({ id: 1 })).status).toBe('archived');
});

test('a bulk update replaces the sets of the rows that matched before it', async () => {
  const { users } = await setUp();
  expect((await users.update(User.where.rolesAnyOf('admin'), { roles: [] })).affected).toBe(1);
  expect((await users.find({ order: { id: 'ASC' } })).map(({ roles }) => roles)).toEqual([[], ['reader']]);
});
