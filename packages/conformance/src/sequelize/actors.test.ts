import { configure } from '@x/core';
import { withMacros } from '@x/sequelize';
import { userStamps } from '@x/workflow-stamps';
import { DataTypes, Op } from 'sequelize';
import { expect, onTestFinished, test } from 'vitest';
import { machine } from '../cases/machine.js';
import { connect } from '../drivers/sequelize.js';
import { emptyDatabase, refusal } from '../harness.js';

async function setUp(options = {}) {
  const sequelize = connect(await emptyDatabase());
  onTestFinished(() => sequelize.close());
  class Job extends withMacros([...machine(), userStamps()]) {}
  Job.init(
    { code: { type: DataTypes.STRING, unique: true }, size: { type: DataTypes.INTEGER, defaultValue: 0 } },
    { sequelize, paranoid: true, ...options },
  );
  Job.hasMany(Job, { as: 'parts', foreignKey: 'wholeId' });
  await sequelize.sync();
  let current = 0;
  configure({ actor: () => current });
  /** Calls a write as one user, and lets another come before its first wait ends. */
  const as = (user, write) => {
    current = user;
    const result = write();
    current = 99;
    return result;
  };
  const job = await as(1, () => Job.create({ code: 'a' }));
  const load = () => Job.findByPk(job.id, { paranoid: false });
  return { Job, job, as, load };
}

test('every way to write a row stamps it with the actor of the call', async () => {
  const { Job, as, load } = await setUp();
  const writes = [
    (row) => row.update({ ...row.get(), size: 1 }),
    (row) => row.set({ size: 2 }).save({ fields: ['size'], hooks: false }),
    (row) => row.increment('size'),
    ({ id }) => Job.decrement('size', { where: { id } }),
    ({ id }) => Job.update({ size: 5 }, { where: { id }, individualHooks: true }),
    ({ id }) =>
      Job.bulkCreate([{ id, size: 6 }], { updateOnDuplicate: ['size'], conflictAttributes: ['id'] }),
    (row) => row.destroy(),
    (row) => row.restore(),
    ({ id }) => Job.destroy({ where: { id } }),
    ({ id }) => Job.restore({ where: { id } }),
  ];
  for (const [index, write] of writes.entries()) {
    const row = await load();
    await as(10 + index, () => write(row));
    expect(await load(), String(write)).toMatchObject({ createdById: 1, updatedById: 10 + index });
  }
});

test('every way to make a row stamps it with the actor of the call', async () => {
  const { Job, as } = await setUp();
  await as(2, () => Job.findOrCreate({ where: { code: 'b' } }));
  await as(3, () => Job.findCreateFind({ where: { code: 'c' } }));
  await as(4, () => Job.create({ parts: [{}] }, { include: 'parts' }));
  await as(5, () => Job.bulkCreate([{ parts: [{}] }], { include: 'parts' }));
  await as(6, () => Job.bulkCreate([{ size: 1 }], { individualHooks: true, fields: ['size'] }));
  const rows = await Job.findAll({ order: ['id'] });
  expect(rows.map((row) => `${row.createdById}${row.updatedById}`).join(' ')).toBe('11 22 33 44 44 55 55 66');
});

test('no way to write a row changes its state', async () => {
  const { Job, load } = await setUp();
  const writes = [
    (row) => row.increment('status'),
    (row) => row.toReview().save({ validate: false, hooks: false }),
    (row) => {
      row.setDataValue('status', 1);
      return row.save();
    },
    ({ id }) => Job.update({ status: Job.sequelize.literal('1') }, { where: { id } }),
    ({ id }) => Job.update({ status: 'review' }, { where: { id }, individualHooks: true }),
    () => Job.upsert({ code: 'a', status: 'review' }),
    () => Job.bulkCreate([{ code: 'a', status: 'review' }], { updateOnDuplicate: ['status'] }),
  ];
  for (const write of writes)
    expect((await refusal(write(await load()))).issues[0].code, String(write)).toBe('needs-event');
  expect((await load()).status).toBe('draft');
});

test('fireAll keeps to the scope, moves the version, and passes over soft-deleted rows', async () => {
  const { Job } = await setUp({ version: true, scopes: { big: { where: { [Op.and]: [{ size: 9 }] } } } });
  const [big, gone] = await Job.bulkCreate([{ size: 9 }, { size: 9 }]);
  await gone.destroy();
  expect(await Job.scope('big').fireAll('submit')).toBe(1);
  expect(await Job.fire(gone, 'submit')).toBe(false);
  expect(await big.reload()).toMatchObject({ status: 'review', version: 1 });
  const joined = Job.scope({ include: { association: 'parts', required: true } });
  await expect(joined.fireAll('submit')).rejects.toThrow('filters by an include');
});

test('a hook sees an event, and cannot send it elsewhere', async () => {
  const { Job, job, load } = await setUp();
  Job.addHook('beforeBulkUpdate', (options) => {
    options.individualHooks = true;
  });
  const seen = [];
  Job.addHook('beforeUpdate', (record) => {
    seen.push(record.status);
    if (record.isArchived) record.toActive();
  });
  expect((await refusal(Job.fire(job, 'archive'))).issues[0].code).toBe('needs-event');
  expect(await Job.fire(job, 'submit')).toBe(true);
  expect(await Job.fire(job, 'submit')).toBe(false);
  expect([seen, (await load()).status, (await Job.history(job)).length]).toEqual([
    ['archived', 'review'],
    'review',
    1,
  ]);
});

test('omitNull does not keep the last actor for a write that has none', async () => {
  const { job, as, load } = await setUp();
  await as(undefined, () => job.update({ size: 1 }, { omitNull: true }));
  expect((await load()).updatedById).toBeNull();
});

test('hooks that would split fireAll into saves are refused', async () => {
  const { Job } = await setUp();
  await Job.create({});
  Job.addHook('beforeBulkUpdate', (options) => void Object.assign(options, { individualHooks: true }));
  Job.addHook('beforeUpdate', (record) => void record.set({ size: record.id }));
  await expect(Job.fireAll('submit')).rejects.toThrow('turn individualHooks off');
  expect(await Job.count({ where: Job.where.draft() })).toBe(2);
});

test('hooks that split a bulk update leave each row the actor that was given', async () => {
  const { Job, as } = await setUp();
  await as(2, () => Job.create({}));
  Job.addHook('beforeUpdate', (record) => void record.set({ size: record.id }));
  await as(3, () => Job.update({ size: 9, updatedById: 1 }, { where: {}, individualHooks: true }));
  expect((await Job.findAll()).map((job) => job.updatedById)).toEqual([1, 1]);
  expect(() => Job.hasMany(Job, { as: 'events' })).toThrow('Job.events hides the member');
});
