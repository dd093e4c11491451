import { configure } from '@x/core';
import { withMacros } from '@x/typeorm';
import { userStamps } from '@x/workflow-stamps';
import {
  Column,
  DeleteDateColumn,
  Entity,
  JoinColumn,
  ManyToOne,
  OneToMany,
  PrimaryColumn,
  PrimaryGeneratedColumn,
  VersionColumn,
} from 'typeorm';
import { expect, test } from 'vitest';
import { machine } from '../cases/machine.js';
import { refusal, target } from '../harness.js';
import { connect } from './connect.js';

async function setUp(cascade = false) {
  @Entity()
  class Team {
    @PrimaryGeneratedColumn() id!: number;
    @OneToMany(() => Job, 'team', { cascade }) jobs!: unknown[];
  }
  @Entity()
  class Job extends withMacros([...machine(), userStamps()]) {
    @PrimaryGeneratedColumn() id!: number;
    @Column('varchar', { nullable: true, unique: true }) code!: string;
    @Column('int', { default: 0 }) size!: number;
    @VersionColumn({ default: 1 }) version!: number;
    @DeleteDateColumn() deletedAt!: Date;
    @ManyToOne(() => Team, 'jobs') team!: unknown;
  }
  const source = await connect([Team, Job]);
  const [jobs, teams] = [source.getRepository(Job), source.getRepository(Team)];
  let current = 0;
  configure({ actor: () => current });
  /** Calls a write as one user, and lets another come before its first wait ends. */
  const as = (user, write) => {
    current = user;
    const result = write();
    current = 99;
    return result;
  };
  const job = await as(1, () => jobs.save(jobs.create({ code: 'a' })));
  const load = () => jobs.findOne({ where: { id: job.id }, withDeleted: true });
  return { Job, jobs, teams, job, as, load };
}

test('every way to write a row stamps it with the actor of the call', async () => {
  const { jobs, teams, job, as, load } = await setUp();
  const writes = [
    (row) => jobs.save({ ...row, size: 1 }),
    ({ id }) => jobs.save({ id, size: 2 }),
    ({ id }) => jobs.increment({ id }, 'size', 1),
    (row) => jobs.update(row.id, Object.assign(row, { size: 4 })),
    (row) => jobs.upsert(Object.assign(row, { id: undefined, size: 5 }), ['code']),
    ({ id }) => jobs.softDelete(id),
    ({ id }) => jobs.restore(id),
    (row) => jobs.softRemove(row),
    (row) => jobs.recover(row),
    ({ id }) => teams.save({ jobs: [{ id }] }),
  ];
  for (const [index, write] of writes.entries()) {
    const row = await load();
    await as(10 + index, () => write(row));
    expect(await load(), String(write)).toMatchObject({ createdById: 1, updatedById: 10 + index });
  }
  expect((await as(5, () => jobs.softRemove(job))).updatedById).toBe(5);
});

test('a cascade and a list of columns are stamped too', async () => {
  const { Job, jobs, teams, as } = await setUp(true);
  await as(2, () => teams.save({ jobs: [jobs.create({ code: 'b' })] }));
  await as(3, () => jobs.createQueryBuilder().insert().into(Job, ['code']).values({ code: 'c' }).execute());
  const rows = await jobs.find({ order: { id: 'ASC' } });
  expect(rows.map((row) => [row.createdById, row.updatedById])).toEqual([
    [1, 1],
    [2, 2],
    [3, 3],
  ]);
});

test.runIf(target.dialect === 'postgres')(
  'another actor alone does not defeat skipUpdateIfNoValuesChanged',
  async () => {
    const { jobs, as, load } = await setUp();
    const options = { conflictPaths: ['code'], skipUpdateIfNoValuesChanged: true };
    await as(2, () => jobs.upsert({ code: 'a', size: 0 }, options));
    expect((await load()).updatedById).toBe(1);
    await as(2, () => jobs.upsert({ code: 'a', size: 1 }, options));
    expect((await load()).updatedById).toBe(2);
  },
);

test('no way to write a row changes its state', async () => {
  const { jobs, load } = await setUp();
  const writes = [
    (row) => jobs.save({ ...row, status: 'review' }),
    ({ id }) => jobs.increment({ id }, 'status', 1),
    ({ id }) => jobs.update(id, { status: () => '1' }),
    (row) => jobs.update(row.id, row.toReview()),
    () => jobs.upsert({ code: 'a', status: 'review' }, ['code']),
    () => jobs.upsert(jobs.create({ code: 'a', status: 'review' }), ['code']),
  ];
  for (const write of writes)
    expect((await refusal(write(await load()))).issues[0].code, String(write)).toBe('needs-event');
  expect((await load()).status).toBe('draft');
});

test('an upsert that names the default state does not pass over another one', async () => {
  const { Job, jobs, job } = await setUp();
  await Job.fire(jobs, job, 'submit');
  const { issues } = await refusal(jobs.upsert(jobs.create({ code: 'a', status: 'draft' }), ['code']));
  expect(issues[0].code).toBe('needs-event');
});

test('events move the version, and pass over soft-deleted rows', async () => {
  const { Job, jobs, job, load } = await setUp();
  await Job.fire(jobs, job, 'submit');
  await Job.fireAll(jobs, 'remind');
  expect([job.version, (await load()).version]).toEqual([2, 3]);
  await jobs.softDelete(job.id);
  expect([await Job.fire(jobs, job, 'remind'), await Job.fireAll(jobs, 'remind')]).toEqual([false, 0]);
});

test('a `when` that could match nothing is refused', async () => {
  const { Job, jobs, job } = await setUp();
  await expect(Job.fire(jobs, job, 'submit', { when: { code: null } })).rejects.toThrow('IsNull()');
  await expect(Job.fireAll(jobs, 'submit', { when: [{ code: undefined }] })).rejects.toThrow('is undefined');
});

test('a relation over the state column is no way around its events', async () => {
  @Entity()
  class Step {
    @PrimaryColumn('int') id!: number;
  }
  @Entity()
  class Task extends withMacros(machine(false)) {
    @PrimaryColumn('int') id!: number;
    @ManyToOne(() => Step) @JoinColumn({ name: 'status' }) step!: Step;
  }
  const { manager } = await connect([Step, Task]);
  await manager.insert(Step, [{ id: 0 }, { id: 2 }]);
  const task = await manager.save(manager.create(Task, { id: 1 }));
  const step = { id: 2 };
  const writes = [
    () => manager.update(Task, 1, { step }),
    () => manager.upsert(Task, { id: 1, step }, ['id']),
    () => manager.save(Object.assign(task, { step })),
  ];
  for (const write of writes)
    expect((await refusal(write)).issues[0].code, String(write)).toBe('needs-event');
  await manager.update(Task, 1, { step: { id: 0 } });
  expect((await manager.findOneBy(Task, { id: 1 })).status).toBe('draft');
});

test('saves that share an entity keep their own actors', async () => {
  const { jobs, teams, as } = await setUp();
  const team = await teams.save(teams.create());
  const made = [2, 3, 4].map((size) => jobs.create({ size }));
  const save = (job) => as(job.size, () => jobs.manager.save([team, job], { transaction: false }));
  await Promise.all(made.map(save));
  expect(made.map((job) => job.createdById)).toEqual([2, 3, 4]);
});

test('a stale entity that nobody edited is not stamped', async () => {
  const { jobs, job, as, load } = await setUp();
  await as(2, () => jobs.update(job.id, { billable: true }));
  await as(3, () => jobs.save(job));
  expect((await load()).updatedById).toBe(2);
});

test('a relation cannot have the name of a member', async () => {
  @Entity()
  class Show extends withMacros(machine(false)) {
    @PrimaryColumn('int') id!: number;
  }
  ManyToOne(() => Show)(Show.prototype, 'events');
  await expect(connect([Show])).rejects.toThrow('Show.events hides the member');
});
