import 'reflect-metadata';
import { booleanize } from '@x/booleanize';
import { enumerate } from '@x/enum-core';
import { stringifyTime } from '@x/stringify-time';
import { withMacros } from '@x/typeorm';
import { password, scryptHasher } from '@x/virtuals/password';
import { workflowStamps } from '@x/workflow-stamps';
import { plainToInstance } from 'class-transformer';
import { Allow, validate } from 'class-validator';
import {
  Between,
  Column,
  DeleteDateColumn,
  Entity,
  ManyToOne,
  OneToMany,
  OptimisticLockVersionMismatchError,
  PrimaryGeneratedColumn,
  UpdateDateColumn,
  VersionColumn,
} from 'typeorm';
import { describe, expect, test } from 'vitest';
import { target } from '../harness.js';
import { Status } from '../project-macros.js';
import { connect } from './connect.js';

const status = enumerate('status', Status, { default: 'draft' });
const secret = password({ nullable: true, hasher: scryptHasher({ ln: 4 }) });

async function setUp() {
  @Entity()
  class User extends withMacros([
    status,
    booleanize('admin', { default: false }),
    stringifyTime('dueAt'),
    secret,
  ]) {
    @PrimaryGeneratedColumn() uid!: number;
    @Allow() @Column('varchar', { nullable: true }) title!: string;
    @VersionColumn() version!: number;
    @DeleteDateColumn() deletedAt!: Date;
    @OneToMany(() => Task, 'startedBy', { cascade: true }) tasks!: Task[];
  }
  @Entity()
  class Task extends withMacros([status, workflowStamps(['started'], { actor: () => User })]) {
    @PrimaryGeneratedColumn() id!: number;
  }
  Allow()(User.prototype, 'dueAtString');
  const source = await connect([User, Task]);
  return { source, User, Task, users: source.getRepository(User), tasks: source.getRepository(Task) };
}

describe('a whitelist', () => {
  const body = { title: 'a', dueAtString: '2026-01-02', admin: true, status: 'junk', passwordHash: 'chosen' };

  test.each([body, { ...body, passwordHash: undefined, password: 'chosen' }])(
    'keeps out all that it does not allow',
    async (given) => {
      const { User, users } = await setUp();
      const user = plainToInstance(User, given);
      expect(await validate(user, { whitelist: true })).toEqual([]);
      await users.save(user);
      const [stored] = await users.find();
      expect([stored.title, stored.dueAt, stored.admin, stored.status, stored.passwordHash]).toEqual([
        'a',
        new Date('2026-01-02'),
        false,
        'draft',
        null,
      ]);
    },
  );

  test('sees an assigned hash, and no loaded one', async () => {
    const { User, users } = await setUp();
    const errors = await validate(plainToInstance(User, body), {
      whitelist: true,
      forbidNonWhitelisted: true,
    });
    expect(errors.map(({ property }) => property)).toEqual(
      expect.arrayContaining(['admin', 'status', 'passwordHash']),
    );
    await users.save({ password: 'secret' });
    expect(Object.keys((await users.find())[0])).not.toContain('passwordHash');
  });
});

test('a plain object that is saved again keeps its password, and holds no secret', async () => {
  const { users } = await setUp();
  const user = await users.save({ password: 'secret' });
  await users.save(Object.assign(user, { title: 'a' }));
  await users.save({ ...(await users.save({ uid: user.uid, title: 'b' })), title: 'c' });
  expect(JSON.stringify(user)).not.toMatch(/secret|scrypt/);
  expect(await (await users.find())[0].verifyPassword('secret')).toBe(true);
});

test("create reads a source's getters, and a nested one shows defaults", async () => {
  const { users } = await setUp();
  class Form {
    tasks = [{}];
    get status() {
      return 'Active';
    }
  }
  const user = users.create(new Form());
  expect([user.status, user.tasks[0].isDraft]).toEqual(['active', true]);
});

test('an actor whose key is not called id stamps, from either side', async () => {
  const { users, tasks } = await setUp();
  await users.save(users.create({ tasks: [{}] }));
  await tasks.save({ startedBy: { uid: 1 } });
  expect(await tasks.find()).toMatchObject(
    [1, 2].map(() => ({ startedById: 1, startedAt: expect.any(Date) })),
  );
});

test("updatedColumns names a hash and a stamp's time", async () => {
  const { source, users, tasks } = await setUp();
  const [user, task] = [await users.save(users.create()), await tasks.save(tasks.create())];
  const seen = [];
  source.subscribers.push({
    afterUpdate: ({ updatedColumns }) =>
      void seen.push(updatedColumns.map((each) => each.propertyName).sort()),
  });
  await users.save(Object.assign(user, { password: 'new' }));
  await tasks.save(Object.assign(task, { startedById: user.uid }));
  expect(seen).toEqual([['passwordHash'], ['startedAt', 'startedById']]);
});

test("a stamp's relation must use the stamp's column", async () => {
  @Entity()
  class Actor {
    @PrimaryGeneratedColumn() id!: number;
  }
  @Entity()
  class Job extends withMacros([
    workflowStamps(['started'], { actor: () => Actor, columns: { started: { by: 'starter' } } }),
  ]) {
    @PrimaryGeneratedColumn() id!: number;
  }
  ManyToOne(() => Actor, { eager: true })(Job.prototype, 'startedBy');
  const jobs = (await connect([Actor, Job])).getRepository(Job);
  await jobs.save({ startedBy: await jobs.manager.save(new Actor()) });
  expect(await jobs.find()).toMatchObject([{ startedById: 1, startedBy: { id: 1 } }]);
});

test('an adopted update date holds what the database gave it', async () => {
  @Entity()
  class Page extends withMacros([stringifyTime('changedAt')]) {
    @PrimaryGeneratedColumn() id!: number;
    @Column('varchar') title!: string;
  }
  UpdateDateColumn()(Page.prototype, 'changedAt');
  const pages = (await connect([Page])).getRepository(Page);
  await pages.insert({ title: 'a', changedAt: new Date(0) });
  const page = await pages.save(Object.assign((await pages.find())[0], { title: 'b' }));
  expect([page.changedAt, page.changedAt > new Date(0)]).toEqual([(await pages.find())[0].changedAt, true]);
});

test('an instant stays one in a subquery', async () => {
  const { users } = await setUp();
  const dueAt = new Date('2026-03-04T05:06:07.123Z');
  await users.insert([{ dueAt }, { dueAt: null }]);
  const first = users.createQueryBuilder('s').select('s.dueAt').where('s.uid = 1').getQuery();
  await users.update(2, { dueAt: () => `(${first})` });
  expect((await users.findOneBy({ uid: 2 })).dueAt).toEqual(dueAt);
});

test('change leaves a stale record stale and a fresh one fresh, and writes a soft-deleted row', async () => {
  const { User, users } = await setUp();
  const fresh = await users.save(users.create());
  const [stale] = await users.find();
  const check = ({ uid, version }) =>
    users.findOne({ where: { uid }, lock: { mode: 'optimistic', version } });
  await User.change(users, fresh, { status: 'active' });
  expect(await check(fresh)).not.toBeNull();
  await User.change(users, stale, { title: 'a' });
  await expect(check(stale)).rejects.toThrow(OptimisticLockVersionMismatchError);
  await users.softDelete(1);
  expect(await User.change(users, fresh, { status: 'archived' })).toBe(true);
});

test.runIf(target.dialect === 'postgres')(
  'change refuses a record from the same entity in another schema',
  async () => {
    const { User, Task, source, users } = await setUp();
    const tenant = await connect([User, Task], {
      url: source.options.url,
      schema: 'tenant',
      synchronize: false,
    });
    const user = await users.save(users.create());
    await expect(User.change(tenant.getRepository(User), user, { status: 'active' })).rejects.toThrow(
      'another table',
    );
  },
);

test('a rollback keeps later edits, and those that its save did not need to write', async () => {
  const { source, User, users } = await setUp();
  const user = await users.save(users.create());
  const work = source.transaction(async (manager) => {
    await manager.update(User, 1, { admin: true });
    await manager.save(Object.assign(user, { admin: true }));
    await manager.save(user.toActive());
    user.toArchived();
    throw new Error('undo');
  });
  await expect(work).rejects.toThrow('undo');
  await users.save(user);
  expect(await users.find()).toMatchObject([{ admin: true, status: 'archived' }]);
});

test('after an entity was given to update, its old value is an edit', async () => {
  const { users } = await setUp();
  const user = await users.save(users.create());
  await users.update(1, user.toActive());
  await users.save(user.toDraft());
  expect((await users.find())[0].status).toBe('draft');
});

test("an operator is left as it was, for the caller's other columns", async () => {
  const { User, users } = await setUp();
  const range = Between(new Date(0), new Date(1));
  await users.countBy({ dueAt: range });
  await users.createQueryBuilder().update(User).set({ title: 'a' }).where({ dueAt: range }).execute();
  expect(range.value).toEqual([new Date(0), new Date(1)]);
});

test('a Proxy of an entity throws where it would show a default', async () => {
  const { users } = await setUp();
  const user = new Proxy(await users.save(users.create({ status: 'active' })), {});
  expect(() => user.status).toThrow('repository.create');
});

test('a spread carries a new password and refused input, unless it leaves their names out', async () => {
  const { users } = await setUp();
  const verify = async (text) => (await users.find())[0].verifyPassword(text);
  const user = await users.save(users.create({ password: 'old', status: 'active' }));
  const { password: _left, ...rest } = Object.assign(user, { password: 'new' });
  await users.save(rest);
  expect(await verify('old')).toBe(true);
  await users.save({ ...user });
  expect(await verify('new')).toBe(true);
  await users.save(Object.assign((await users.find())[0], users.create({ uid: 1, password: 'patch' })));
  expect(await verify('patch')).toBe(true);
  await expect(users.update(1, { ...users.create({ status: 'junk' }) })).rejects.toThrow('not one of');
});

test('a rollback takes a whole change back, and keeps what was assigned or deleted since', async () => {
  const { source, User, users } = await setUp();
  const [first, second] = await users.save([users.create(), users.create()]);
  const plain = { uid: 1, status: 'active' };
  const work = source.transaction(async (manager) => {
    await User.change(manager.getRepository(User), first, { title: 'a', status: 'archived' });
    await manager.save(User, plain);
    plain.status = 'draft';
    await manager.save(second.toActive());
    delete second.status;
    throw new Error('undo');
  });
  await expect(work).rejects.toThrow('undo');
  await users.save([first, second, plain]);
  expect(await users.find()).toMatchObject([1, 2].map(() => ({ title: null, status: 'draft' })));
});

test('an upserted entity holds its new hash', async () => {
  const { users } = await setUp();
  const user = await users.save(users.create({ password: 'old' }));
  await users.upsert(Object.assign(user, { password: 'new' }), ['uid']);
  expect(await user.verifyPassword('new')).toBe(true);
});

test('neither a stamp nor a rule writes a read-only column', async () => {
  const rules = [({ values }) => void Object.assign(values, { slug: values.title })];
  @Entity()
  class Post extends withMacros([workflowStamps(['written']), { rules }]) {
    @Column('int', { primary: true }) id!: number;
    @Column('varchar') title!: string;
    @Column('varchar', { update: false }) slug!: string;
  }
  Column('int', { nullable: true, update: false })(Post.prototype, 'writtenById');
  const posts = (await connect([Post])).getRepository(Post);
  const first = { slug: 'a', writtenById: 1, writtenAt: new Date(0) };
  await posts.insert({ id: 1, title: 'a', ...first });
  await posts.update(1, { title: 'b', writtenById: 2 });
  // The upsert of TypeORM 0.3 writes any read-only column that a row gives, so this one lists its columns.
  const insert = posts.createQueryBuilder().insert().values({ id: 1, title: 'c', writtenById: null });
  await insert.orUpdate(['title', 'writtenAt'], ['id']).execute();
  expect(await posts.find()).toMatchObject([{ title: 'c', ...first }]);
});
