import { enumerate, enumerateMany } from '@x/enum-core';
import { withMacros } from '@x/sequelize';
import { stringifyTime } from '@x/stringify-time';
import { workflowStamps } from '@x/workflow-stamps';
import { col, DataTypes, fn } from 'sequelize';
import { expect, onTestFinished, test } from 'vitest';
import { connect } from '../drivers/sequelize.js';
import { emptyDatabase, target } from '../harness.js';
import { Status } from '../project-macros.js';

// What Sequelize does for an attribute of its own, it goes on doing once a macro owns that attribute.

const status = enumerate('status', Status, { default: 'draft' });
const skills = enumerateMany('skills', ['js', 'sql']);
const roles = enumerateMany('roles', ['reader', 'admin'], { bitmask: true });
const due = new Date('2026-12-21T15:00:00Z');

async function define(macros, attributes = {}, options = {}, relate = () => undefined) {
  const sequelize = connect(await emptyDatabase());
  onTestFinished(() => sequelize.close());
  class Job extends withMacros(macros) {}
  Job.init({ title: DataTypes.STRING, ...attributes }, { sequelize, ...options });
  const Team = sequelize.define('Team', {});
  relate(Job, Team);
  await sequelize.sync();
  return { sequelize, Job, Team };
}

test("an upsert's result claims nothing of the row that it met", async () => {
  const { Job } = await define([stringifyTime('dueAt'), roles], {
    title: { type: DataTypes.STRING, unique: true },
  });
  await Job.create({ title: 'a', dueAt: due });
  const [job] = await Job.upsert({ title: 'a', roles: ['admin'] });
  expect([job.roles, job.dueAt ?? due]).toEqual([['admin'], due]);
});

test('timestamps are set on each path, and stay read-only', async () => {
  const instant = () => ({ type: DataTypes.DATE(3) });
  const { Job } = await define([stringifyTime(['createdAt', 'updatedAt'])], {
    createdAt: instant(),
    updatedAt: instant(),
  });
  await Job.upsert({ id: 1 });
  await Job.bulkCreate([{ id: 2 }], { validate: true });
  await Job.bulkCreate([{ id: 3 }], { individualHooks: true });
  await Job.bulkCreate([{ id: 4 }], { ignoreDuplicates: true });
  await (await Job.findByPk(1)).update({ createdAt: new Date(0), createdAtString: '2001-01-01' });
  expect((await Job.findAll()).map((job) => job.createdAt > new Date(2020, 0) && !!job.updatedAt)).toEqual(
    Array(4).fill(true),
  );
});

test("a column's own default is inserted by an upsert, and overwrites nothing", async () => {
  const { Job } = await define([enumerate('status', Status)], {
    status: { type: DataTypes.INTEGER, defaultValue: 1 },
  });
  await Job.bulkCreate([{ id: 1 }, { id: 2, status: 'archived' }], { ignoreDuplicates: true });
  await Job.bulkCreate([{ id: 2, title: 'a' }], { updateOnDuplicate: ['title', 'status'] });
  expect(await Job.findAll({ order: ['id'] })).toMatchObject([{ status: 'active' }, { status: 'archived' }]);
});

test("a column's own validator sees NULL, and validate skips what fields leaves out", async () => {
  function needed(value) {
    if (value === null && this.isActive) throw new Error('needs a date');
  }
  const macros = [enumerate('status', Status), stringifyTime('dueAt')];
  const { Job } = await define(macros, {
    dueAt: { type: DataTypes.DATE, allowNull: true, validate: { needed } },
  });
  await expect(Job.create({ status: 'active', dueAt: null })).rejects.toThrow('needs a date');
  await expect(Job.build().validate({ fields: ['title'] })).resolves.toBeInstanceOf(Job);
});

test('a setter in setterMethods is refused', async () => {
  await expect(define([status], {}, { setterMethods: { status() {} } })).rejects.toThrow(
    'remove its getter and setter',
  );
});

test('a record from a failed bulkCreate saves what it holds by then', async () => {
  const { Job } = await define([status], { title: { type: DataTypes.STRING, validate: { len: [2, 9] } } });
  const options = { validate: true, individualHooks: true };
  const { errors } = await Job.bulkCreate([{ title: 'a', status: 'active' }], options).catch(
    (error) => error,
  );
  await errors[0].record.set({ title: 'ab', status: 'archived' }).save();
  expect(await Job.findAll()).toMatchObject([{ status: 'archived' }]);
});

test('an assignment does not undo setDataValue, and previous follows a save in an after-hook', async () => {
  const seen = [];
  async function afterUpdate(job) {
    seen.push(job.previous('status'));
    if (job.isActive) await job.toArchived().save();
  }
  const { Job } = await define([status], {}, { hooks: { afterUpdate } });
  const job = await Job.create();
  job.setDataValue('status', 1);
  await job.toDraft().toActive().save();
  expect([seen, (await job.reload()).status]).toEqual([['draft', 'active'], 'archived']);
});

test('a hook that takes a set out of fields stops its write', async () => {
  const guard = (options) =>
    void Object.assign(options, { fields: options.fields.filter((name) => name !== 'skills') });
  const hooks = { beforeBulkUpdate: guard, beforeUpdate: (_job, options) => guard(options) };
  const { Job } = await define([skills], {}, { hooks, timestamps: false });
  const job = await Job.create({ skills: ['js'] });
  await job.update({ skills: ['sql'] });
  await Job.update({ title: 'a', skills: ['sql'] }, { where: {} });
  expect((await job.reload()).skills).toEqual(['js']);
});

test("with individualHooks, a stamp's given time stays, and change settles its record", async () => {
  const beforeBulkUpdate = (options) => void Object.assign(options, { individualHooks: true });
  const { Job } = await define([status, workflowStamps(['approved'])], {}, { hooks: { beforeBulkUpdate } });
  const job = await Job.create({ approvedById: 1, approvedAt: due });
  await Job.update({ status: 'active', approvedById: 2, approvedAt: due }, { where: {} });
  expect([await Job.change(job, { status: 'active' }), job.status, (await job.reload()).approvedAt]).toEqual([
    true,
    'active',
    due,
  ]);
});

test('includes load sets when separate, and invent no values when raw', async () => {
  const { Team } = await define([skills, roles], {}, {}, (job, team) => team.hasMany(job, { as: 'jobs' }));
  await Team.bulkCreate([{ jobs: [{ skills: ['js'] }] }, {}], { include: 'jobs' });
  expect(
    (await Team.findByPk(1, { include: { association: 'jobs', separate: true } })).jobs[0].skills,
  ).toEqual(['js']);
  expect((await Team.findByPk(2, { include: 'jobs', raw: true }))['jobs.roles']).toBeNull();
  const include = { association: 'jobs', hooks: false };
  await expect(Team.bulkCreate([{ jobs: [{ skills: ['js'] }] }], { include })).rejects.toThrow(
    'needs its hooks',
  );
});

test("a count under an attribute's name stays a count", async () => {
  const { Job } = await define([status]);
  await Job.bulkCreate([{}, {}]);
  expect(
    Number((await Job.findOne({ attributes: [[fn('COUNT', col('status')), 'status']], raw: true })).status),
  ).toBe(2);
});

test('an enum may be the key of an association', async () => {
  const { Job, Team } = await define([enumerate('status', Status, { check: false })], {}, {}, (job, team) =>
    job.belongsTo(team, { foreignKey: 'status' }),
  );
  await Team.bulkCreate([{ id: 1 }, { id: 2 }]);
  expect((await (await Job.create({ status: 'archived' })).getTeam()).id).toBe(2);
});

test.runIf(target.dialect === 'postgres')('returning gives what a trigger made of a value', async () => {
  const { sequelize, Job } = await define([status]);
  await sequelize.query(`CREATE FUNCTION closing() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN NEW.status = 2; RETURN NEW; END';
    CREATE TRIGGER closing BEFORE UPDATE ON "Jobs" FOR EACH ROW EXECUTE FUNCTION closing()`);
  expect((await (await Job.create()).update({ status: 'active' }, { returning: true })).status).toBe(
    'archived',
  );
});

test("an assigned default is written by an upsert, and a new record shows a set's default", async () => {
  const seen = [];
  const beforeBulkCreate = ([job]) => void seen.push(job.toDraft().skills);
  const { Job } = await define([status, skills], {}, { hooks: { beforeBulkCreate } });
  await Job.create({ status: 'active' });
  await Job.bulkCreate([{ id: 1 }], { updateOnDuplicate: ['status'] });
  expect([seen, (await Job.findOne()).status]).toEqual([[[]], 'draft']);
});

test('a separate include loads the sets that it names, and an alias through col() holds a key', async () => {
  const { Team } = await define([status, skills], {}, {}, (job, team) => team.hasMany(job, { as: 'jobs' }));
  await Team.create({ jobs: [{ status: 'active', skills: ['js'] }] }, { include: 'jobs' });
  const skillsWith = async (attributes) =>
    (await Team.findOne({ include: { association: 'jobs', separate: true, attributes } })).jobs[0].skills;
  expect([await skillsWith(['TeamId', 'skills']), await skillsWith({ exclude: ['skills'] })]).toEqual([
    ['js'],
    undefined,
  ]);
  const flat = {
    attributes: [[col('jobs.status'), 'state']],
    include: { association: 'jobs', attributes: [] },
    raw: true,
  };
  expect(await Team.findAll(flat)).toEqual([{ state: 'active' }]);
});

test.runIf(target.dialect === 'postgres')(
  'the rows of an increment and of a plain update hold keys',
  async () => {
    const { Job } = await define([status], { hits: DataTypes.INTEGER });
    await Job.create({ hits: 0 });
    expect((await Job.increment('hits', { where: {} }))[0][0]).toMatchObject([{ status: 'draft' }]);
    expect(
      (await Job.update({ status: 'active' }, { where: {}, returning: true, plain: true }))[1].status,
    ).toBe('active');
  },
);

test('altering a table keeps its sets', async () => {
  const { sequelize, Job } = await define([skills]);
  await Job.create({ skills: ['js'] });
  await Job.sync({ alter: true });
  await sequelize.getQueryInterface().changeColumn('Jobs', 'title', DataTypes.TEXT);
  expect((await Job.findOne()).skills).toEqual(['js']);
});

test("a reload keeps its includes' sets, a virtual finds its set, and an upsert's record claims none", async () => {
  const knows = {
    type: DataTypes.VIRTUAL(DataTypes.BOOLEAN, ['skills']),
    get() {
      return this.hasJs;
    },
  };
  const { Job, Team } = await define([skills], { knows }, {}, (job, team) =>
    team.hasMany(job, { as: 'jobs' }),
  );
  await Team.create({ jobs: [{ skills: ['js'] }] }, { include: 'jobs' });
  expect((await (await Team.findOne({ include: 'jobs' })).reload()).jobs[0].skills).toEqual(['js']);
  expect((await Job.findOne({ attributes: ['knows'] })).knows).toBe(true);
  expect((await Job.upsert({ id: 1 }))[0].skills).toBeUndefined();
});

test('with individualHooks, a delta joins the given list on each row, and an equal list is no change', async () => {
  const seen = [];
  const beforeUpdate = (job) => void seen.push(job.changed('skills'), job.addRoles('reader').id);
  const { Job } = await define([roles, skills], {}, { hooks: { beforeUpdate } });
  await Job.bulkCreate([{ roles: [] }, { roles: ['admin'] }]);
  await Job.update({ roles: [], skills: [] }, { where: {}, individualHooks: true });
  expect([seen.includes(true), ...(await Job.findAll()).map((job) => job.roles)]).toEqual([
    false,
    ['reader'],
    ['reader'],
  ]);
});

test("with individualHooks, one row's delta reaches no other row", async () => {
  const beforeUpdate = (job) => void (job.id === 1 && job.addRoles('admin'));
  const { Job } = await define([roles], {}, { hooks: { beforeUpdate } });
  await Job.bulkCreate([{ roles: ['admin'] }, { roles: ['reader'] }]);
  await Job.update({ title: 'a' }, { where: {}, individualHooks: true });
  expect((await Job.findAll({ order: ['id'] })).map((job) => job.roles)).toEqual([['admin'], ['reader']]);
});

test("a set loads beneath a separate include, and an upsert's record makes up no bitmask", async () => {
  const relate = (job, team) => [
    job.hasMany(team, { as: 'teams' }),
    team.belongsTo(job, { as: 'job', foreignKey: 'JobId' }),
  ];
  const { Job } = await define([skills, roles], {}, {}, relate);
  await Job.create({ skills: ['js'], roles: ['admin'], teams: [{}] }, { include: 'teams' });
  const job = await Job.findOne({ include: { association: 'teams', separate: true, include: ['job'] } });
  expect(job.teams[0].job.skills).toEqual(['js']);
  expect((await Job.upsert({ id: 1 }))[0].roles ?? ['admin']).toEqual(['admin']);
});
