import { AsyncLocalStorage } from 'node:async_hooks';
import { enumerate, enumerateMany } from '@x/enum-core';
import { withMacros } from '@x/sequelize';
import { stringifyTime } from '@x/stringify-time';
import { password } from '@x/virtuals/password';
import { workflowStamps } from '@x/workflow-stamps';
import { DataTypes, Model, Op, Sequelize } from 'sequelize';
import { expect, onTestFinished, test } from 'vitest';
import { connect } from '../drivers/sequelize.js';
import { emptyDatabase, refusal, target } from '../harness.js';
import { Status } from '../project-macros.js';

const status = enumerate('status', Status, { default: 'draft' });
const roles = enumerateMany('roles', ['reader', 'admin']);
const due = new Date('2026-12-21T15:00:00Z');
const secret = 'correct horse';

async function connection() {
  const sequelize = connect(await emptyDatabase());
  onTestFinished(() => sequelize.close());
  return sequelize;
}

async function setUp() {
  const sequelize = await connection();
  class User extends withMacros([roles, password()]) {}
  User.init({ name: DataTypes.STRING, passwordHash: DataTypes.STRING }, { sequelize });
  class Project extends withMacros([
    status,
    stringifyTime('dueAt'),
    workflowStamps(['approved'], { actor: () => User }),
  ]) {}
  const isDone = {
    type: DataTypes.VIRTUAL,
    set(value) {
      this.status = value ? 'archived' : 'active';
      this.dueAtString = '2026-12-21 15:00';
    },
  };
  Project.init({ title: DataTypes.STRING, isDone }, { sequelize });
  class Seat extends withMacros([status, stringifyTime('dueAt')]) {}
  Seat.init({}, { sequelize });
  User.hasMany(Project, { as: 'approved', foreignKey: 'approvedById' });
  User.belongsToMany(Project, { as: 'projects', through: Seat });
  await sequelize.sync();
  return { sequelize, Project, Seat, User };
}

test('nested creates parse, hash and stamp', async () => {
  const { Project, User } = await setUp();
  const user = () => ({
    roles: ['admin'],
    approved: [{ status: 'Active', dueAtString: '2026-12-21 15:00' }],
  });
  const project = () => ({
    status: 'active',
    dueAt: due,
    approvedBy: { password: secret, roles: ['admin'] },
  });
  await User.create(user(), { include: 'approved' });
  await User.bulkCreate([user()], { include: 'approved' });
  const created = await Project.create(project(), { include: 'approvedBy' });
  await Project.bulkCreate([project()], { include: 'approvedBy' });
  expect(JSON.stringify(created)).not.toMatch(/horse|scrypt/);
  const expected = {
    status: 'active',
    dueAt: due,
    approvedAt: expect.any(Date),
    approvedBy: { roles: ['admin'] },
  };
  expect(await User.count({ where: { passwordHash: { [Op.ne]: null } } })).toBe(2);
  const found = await Project.findAll({ include: 'approvedBy' });
  expect(found.map((each) => each.toJSON())).toMatchObject([expected, expected, expected, expected]);
});

test('scopes and keys work in separate, limited and through includes', async () => {
  const { Project, Seat, User } = await setUp();
  const [user] = await User.bulkCreate([{ roles: ['admin'] }, {}]);
  const projects = await Project.bulkCreate([{ approvedById: 1 }, { approvedById: 1, status: 'active' }]);
  await user.addProjects(projects, { through: { dueAtString: '2026-12-21 15:00' } });
  await user.addProject(projects[1], { through: { status: 'active' } });
  await refusal(user.addProject(projects[1], { through: { status: 'junk' } }));
  for (const where of [Project.where.active(), { status: 'active' }]) {
    for (const more of [{ separate: true }, { limit: 1 }, { required: true }]) {
      const include = { association: 'approved', where, ...more };
      const found = await User.findAll({ where: User.where.hasAdmin(), include, limit: 2 });
      expect(found.map((each) => each.toJSON())).toMatchObject([{ roles: ['admin'], approved: [{ id: 2 }] }]);
    }
  }
  for (const where of [Seat.where.active(), { status: 'active' }]) {
    const include = { association: 'projects', through: { where }, required: true };
    const found = await User.findAll({ include, limit: 1 });
    expect(found[0].toJSON().projects).toMatchObject([{ id: 2, Seat: { status: 'active', dueAt: due } }]);
    expect(await user.getProjects({ through: { where } })).toHaveLength(1);
    expect(await user.countProjects({ through: { where } })).toBe(1);
  }
  await user.setProjects(projects, { through: { dueAtString: '2027-01-01 10:00' } });
  expect((await Seat.findAll()).map((seat) => seat.dueAt.getUTCFullYear())).toEqual([2027, 2027]);
});

test('a default scope may hold scopes, includes and attributes', async () => {
  const { Project, User } = await setUp();
  await User.bulkCreate([{ roles: ['admin'] }, { roles: ['reader'] }]);
  await Project.bulkCreate([{ approvedById: 1 }, { approvedById: 1, status: 'archived' }]);
  Project.addScope('defaultScope', { where: Project.where.notArchived() });
  User.addScope('defaultScope', {
    where: User.where.hasAdmin(),
    attributes: { exclude: ['passwordHash'] },
    include: [{ association: 'approved', required: false }],
  });
  expect(await Project.update({ title: 'a' }, { where: {} })).toEqual([1]);
  expect(await User.update({ roles: ['admin', 'reader'] }, { where: {} })).toEqual([1]);
  const [user] = await User.findAll();
  expect(user.toJSON()).toMatchObject({ roles: ['reader', 'admin'], approved: [{ id: 1 }] });
  expect(await User.unscoped().count({ where: User.where.hasAdmin() })).toBe(1);
  await Project.increment('approvedById', { where: { title: 'none' } });
  expect(await Project.destroy({ where: {} })).toBe(1);
});

test("a setter of the model's own may assign macro attributes", async () => {
  const { Project } = await setUp();
  await Project.bulkCreate([{ isDone: true }, {}, {}]);
  await (await Project.findByPk(2)).update({ isDone: true });
  await Project.update({ isDone: true }, { where: { id: 3 } });
  const rows = await Project.findAll({ raw: true, order: ['id'] });
  expect(rows).toMatchObject([1, 2, 3].map(() => ({ status: 'archived', dueAt: due })));
});

test('fields lets nothing through that it does not name', async () => {
  const { Project, User } = await setUp();
  await User.create({ password: secret });
  const body = { id: 1, passwordHash: 'chosen' };
  const fields = ['id', 'password'];
  await User.update(body, { where: {}, fields });
  await (await User.findByPk(1)).update(body, { fields });
  await User.upsert(body, { fields });
  await User.create({ ...body, id: 2 }, { fields });
  await User.bulkCreate([{ ...body, id: 3 }], { fields });
  expect(await User.count({ where: { passwordHash: 'chosen' } })).toBe(0);

  const user = await User.findByPk(1);
  await user.update({ name: 'a', roles: ['admin'] }, { fields: ['name'] });
  await user.save();
  expect(await User.count({ where: User.where.hasAdmin() })).toBe(0);

  const dated = { approvedById: 1, approvedAt: new Date(0) };
  await Project.bulkCreate([dated], { fields: ['approvedById', 'createdAt', 'updatedAt'] });
  await Project.update(dated, { where: {}, fields: ['approvedById'] });
  expect(await Project.count({ where: { approvedAt: { [Op.gt]: new Date(0) } } })).toBe(1);
});

test('a hook may hand its options on to another update', async () => {
  const { Project, User } = await setUp();
  await User.create({});
  await Project.create({});
  Project.afterBulkUpdate(({ fields, ...options }) => User.update({ roles: ['admin'] }, options));
  await Project.update({ status: 'active' }, { where: { id: 1 } });
  expect((await User.findOne()).roles).toEqual(['admin']);
});

test('individualHooks keep old stamps, and write sets and hashes', async () => {
  const { Project, User } = await setUp();
  await User.bulkCreate([{}, {}]);
  await Project.bulkCreate([{ approvedById: 1, approvedAt: due }, { approvedById: 2, approvedAt: due }, {}]);
  Project.beforeUpdate((project) => {
    project.title = `${project.id} ${project.status}`;
  });
  await Project.update(
    { approvedById: 1, status: 'active', title: '' },
    { where: {}, individualHooks: true },
  );
  const rows = await Project.findAll({ order: ['id'] });
  expect(rows.map((row) => [row.title, row.status, row.isApproved, +row.approvedAt === +due])).toEqual([
    ['1 active', 'active', true, true],
    ['2 active', 'active', true, false],
    ['3 active', 'active', true, false],
  ]);
  await User.update({ password: secret, roles: ['admin'] }, { where: {}, individualHooks: true });
  expect(await User.count({ where: { ...User.where.hasAdmin(), passwordHash: { [Op.ne]: null } } })).toBe(2);
});

test('an enum may be part of a composite key, which a save never changes', async () => {
  const sequelize = await connection();
  class Quota extends withMacros([enumerate('status', Status), stringifyTime('dueAt')]) {}
  const key = () => ({ type: DataTypes.INTEGER, primaryKey: true });
  Quota.init({ year: key(), status: key() }, { sequelize });
  await sequelize.sync();
  const [, quota] = await Quota.bulkCreate(['draft', 'active'].map((each) => ({ year: 1, status: each })));
  await Quota.upsert({ year: 1, status: 'active', dueAt: new Date(0) });
  await Quota.change(quota, { dueAt: new Date(1) });
  await quota.reload();
  await quota.update({ status: 'draft', dueAt: due });
  expect(await Quota.findAll({ raw: true, order: ['status'] })).toMatchObject([
    { dueAt: null },
    { dueAt: due },
  ]);
});

test('a change of a set alone moves updatedAt', async () => {
  const { User } = await setUp();
  const users = await User.bulkCreate([1, 2, 3].map(() => ({ updatedAt: new Date(0) })));
  await users[0].update({ roles: ['admin'] });
  await User.change(users[1], { roles: ['admin'] });
  await User.update({ roles: ['admin'] }, { where: { id: 3 } });
  expect(await User.count({ where: { updatedAt: { [Op.gt]: new Date(0) } } })).toBe(3);
});

test('a set loads when attributes name it and not the key', async () => {
  const { User } = await setUp();
  await User.create({ name: 'a', roles: ['admin'] });
  expect((await User.findOne({ attributes: ['name', 'roles'] })).roles).toEqual(['admin']);
});

test('a model in another database schema has its sets there', async () => {
  const { sequelize, User } = await setUp();
  if (target.dialect === 'postgres') await sequelize.createSchema('tenant');
  const Tenant = User.schema('tenant');
  try {
    await Tenant.sync({ force: true });
    await Tenant.create({ id: 7, roles: ['admin'] });
    expect((await Tenant.findOne({ where: User.where.hasAdmin() })).roles).toEqual(['admin']);
    await User.create({ roles: ['reader'] });
    await Tenant.drop();
    expect((await User.findOne()).roles).toEqual(['reader']);
  } finally {
    if (target.dialect === 'postgres') await sequelize.dropSchema('tenant');
  }
});

test('one base class serves several connections', async () => {
  class Base extends Model {
    static newest() {
      // biome-ignore lint/complexity/noThisInStatic: `this` is the model that extends this class.
      return this.findOne({ order: [['id', 'DESC']] });
    }
  }
  class User extends withMacros([status, roles], Base) {}
  for (const role of ['admin', 'reader']) {
    const sequelize = await connection();
    const Local = class extends User {};
    Local.init({}, { sequelize, modelName: 'User' });
    await sequelize.sync();
    await Local.create({ roles: [role] });
    expect((await Local.newest()).roles).toEqual([role]);
    expect(await Local.count({ where: User.where.draft() })).toBe(1);
  }
});

test('sets and change join a transaction from CLS', async () => {
  const { sequelize, User } = await setUp();
  const storage = new AsyncLocalStorage();
  Sequelize.useCLS({
    run: (work) => storage.run(new Map(storage.getStore()), work),
    bind: (work) => work,
    get: (name) => storage.getStore()?.get(name),
    set: (name, value) => storage.getStore()?.set(name, value),
  });
  onTestFinished(() => {
    Sequelize._cls = undefined;
  });
  const user = await User.create({ roles: ['reader'] });
  const work = sequelize.transaction(async () => {
    await User.change(user, { roles: ['admin'] });
    expect((await User.findOne()).roles).toEqual(['admin']);
    throw new Error('undo');
  });
  await expect(work).rejects.toThrow('undo');
  expect((await User.findOne()).roles).toEqual(['reader']);
});
