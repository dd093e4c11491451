import { enumerate, enumerateMany } from '@x/enum-core';
import { withMacros } from '@x/typeorm';
import { workflowStamps } from '@x/workflow-stamps';
import {
  ChildEntity,
  Column,
  Entity,
  JoinColumn,
  ManyToOne,
  PrimaryColumn,
  PrimaryGeneratedColumn,
  TableInheritance,
  Tree,
  TreeChildren,
  TreeParent,
} from 'typeorm';
import { expect, test } from 'vitest';
import { Status } from '../project-macros.js';
import { connect } from './connect.js';

const status = enumerate('status', Status, { default: 'draft' });

async function setUp() {
  @Entity()
  class User {
    @PrimaryColumn('int') id!: number;
    @Column('varchar', { nullable: true }) title!: string;
  }
  @Entity()
  class Job extends withMacros([status, workflowStamps(['started'], { actor: () => User })]) {
    @PrimaryGeneratedColumn() id!: number;
    @Column('int', { nullable: true }) ownerId!: number;
    #owner;
    @ManyToOne(() => User)
    get owner() {
      return this.#owner;
    }
    set owner(user) {
      this.#owner = user;
    }
  }
  const source = await connect([User, Job]);
  const [users, jobs] = [source.getRepository(User), source.getRepository(Job)];
  const [ann, bob] = await users.save([users.create({ id: 1, title: 'Ann' }), users.create({ id: 2 })]);
  return { User, Job, jobs, ann, bob };
}

test("a stamp's relation merges, and may be given another key in place, as any relation", async () => {
  const { User, jobs } = await setUp();
  expect((await jobs.save(jobs.create({ startedBy: { id: 1 } }))).startedBy).toBeInstanceOf(User);
  const [job] = await jobs.find({ relations: { startedBy: true } });
  expect(jobs.merge(job, { startedBy: { id: 1 } }).startedBy.title).toBe('Ann');
  job.startedBy.id = 2;
  await jobs.save(job);
  expect(await jobs.countBy({ startedById: 2 })).toBe(1);
});

test("a join that is mapped onto a stamp's relation is no edit", async () => {
  const { User, jobs, ann } = await setUp();
  await jobs.save({ startedBy: ann });
  const job = await jobs
    .createQueryBuilder('j')
    .leftJoinAndMapOne('j.startedBy', User, 'u', 'u.id = 0')
    .getOne();
  await jobs.save(job);
  expect([job, ...(await jobs.find())]).toMatchObject(
    [1, 2].map(() => ({ startedById: 1, startedAt: expect.any(Date) })),
  );
});

test("insert reads a relation's accessor, and change keeps its id in step", async () => {
  const { Job, jobs, ann, bob } = await setUp();
  const job = jobs.create({ owner: ann });
  await jobs.insert(job);
  expect(await jobs.countBy({ ownerId: 1 })).toBe(1);
  await Job.change(jobs, job, { owner: bob });
  expect(job.ownerId).toBe(2);
});

test('an enum may be the key that a relation points at, or the column under one', async () => {
  @Entity()
  class Plan extends withMacros([enumerate('tier', { free: 'FREE', pro: 'PRO' })]) {}
  PrimaryColumn('varchar')(Plan.prototype, 'tier');
  @Entity()
  class State {
    @PrimaryColumn('int') id!: number;
  }
  @Entity()
  class Account extends withMacros([status]) {
    @PrimaryGeneratedColumn() id!: number;
    @ManyToOne(() => Plan) plan!: Plan;
    @ManyToOne(() => State) @JoinColumn({ name: 'status' }) state!: State;
  }
  const { manager } = await connect([Plan, State, Account]);
  const [plan, state] = [await manager.save(Plan, { tier: 'pro' }), await manager.save(State, { id: 1 })];
  expect((await manager.save(manager.create(Account, { plan, state }))).status).toBe('active');
  expect(await manager.find(Account, { relations: { plan: true } })).toMatchObject([
    { plan: { tier: 'pro' }, status: 'active' },
  ]);
});

test('a rule sees a new row once, though TypeORM goes on to update it', async () => {
  const modes = [];
  @Entity()
  @Tree('materialized-path')
  class Topic extends withMacros([status, { rules: [({ mode }) => void modes.push(mode)] }]) {
    @PrimaryGeneratedColumn() id!: number;
    @TreeParent() parent!: Topic;
    @TreeChildren() children!: Topic[];
    @ManyToOne(() => Topic, { cascade: ['insert'] }) related!: Topic;
  }
  const topics = (await connect([Topic])).getRepository(Topic);
  await topics.save(topics.create({ related: {} }));
  expect(modes).toEqual(['insert', 'insert']);
});

test('the children of a single table cannot map one column in two ways', async () => {
  async function family(first, second) {
    @Entity()
    @TableInheritance({ column: { name: 'type', type: 'varchar' } })
    class Paper {
      @PrimaryGeneratedColumn() id!: number;
    }
    @ChildEntity()
    class Invoice extends withMacros([enumerate('state', first)], Paper) {}
    @ChildEntity()
    class Ticket extends withMacros([enumerate('state', second)], Paper) {}
    return (await connect([Paper, Invoice, Ticket])).getRepository(Invoice).save({ state: 'open' });
  }
  await expect(family(['open', 'closed'], ['closed', 'open'])).rejects.toThrow('map it differently');
  expect((await family(['open', 'closed'], ['open', 'closed'])).state).toBe('open');
});

test('two classes of one name have a join table each', async () => {
  const accountIn = (table) => {
    @Entity(table)
    class Account extends withMacros([enumerateMany('roles', ['reader', 'admin'])]) {
      @PrimaryGeneratedColumn() id!: number;
    }
    return Account;
  };
  const classes = [accountIn('staff'), accountIn('guests')];
  const { manager } = await connect(classes);
  await manager.save(classes[0], { roles: ['admin'] });
  await manager.save(classes[1], { roles: ['reader'] });
  expect((await manager.find(classes[1]))[0].roles).toEqual(['reader']);
});

test('a write in a WITH refuses a set, and any condition on one but its scopes throws', async () => {
  @Entity()
  class Member extends withMacros([enumerateMany('roles', ['reader', 'admin'])]) {
    @PrimaryGeneratedColumn() id!: number;
  }
  const members = (await connect([Member])).getRepository(Member);
  const write = members
    .createQueryBuilder()
    .update()
    .set({ roles: ['admin'] });
  await expect(
    members.createQueryBuilder().addCommonTableExpression(write, 'written').getMany(),
  ).rejects.toThrow('on its own');
  await expect(members.findBy({ roles: 'admin' })).rejects.toThrow('its scopes');
});
