import { enumerate, enumerateMany } from '@x/enum-core';
import { withMacros } from '@x/sequelize';
import { password, scryptHasher } from '@x/virtuals/password';
import { DataTypes, OptimisticLockError, Sequelize } from 'sequelize';
import { describe, expect, onTestFinished, test } from 'vitest';
import { connect } from '../drivers/sequelize.js';
import { emptyDatabase, refusal, target } from '../harness.js';
import { Status } from '../project-macros.js';

const status = enumerate('status', Status, { default: 'draft' });
const roles = enumerateMany('roles', { reader: 0, editor: 1, admin: 2 }, { bitmask: true });
const skills = enumerateMany('skills', ['js', 'sql']);
const secret = password({ nullable: true, hasher: scryptHasher({ ln: 4 }) });

async function setUp(options = {}, associate = () => undefined) {
  const sequelize = connect(await emptyDatabase());
  onTestFinished(() => sequelize.close());
  class User extends withMacros([status, roles, skills, secret]) {}
  User.init(
    {
      id: { type: DataTypes.INTEGER, primaryKey: true, autoIncrement: true },
      title: DataTypes.STRING,
      note: DataTypes.STRING,
    },
    { sequelize, ...options },
  );
  const Team = sequelize.define('Team', {});
  await associate({ sequelize, User, Team });
  await sequelize.sync();
  return { sequelize, User, Team };
}

describe('what a hook assigns is written', () => {
  test('from beforeUpdate with individualHooks, to each of many rows', async () => {
    const beforeUpdate = (user) =>
      void user.set({ skills: [], roles: ['editor'], password: 'new', note: 'locked' });
    const { User } = await setUp({ hooks: { beforeUpdate } });
    await User.bulkCreate([1, 2].map(() => ({ skills: ['js'], password: 'old' })));
    await User.update({ status: 'archived' }, { where: {}, individualHooks: true });
    const users = await User.findAll();
    expect(users).toMatchObject(
      [1, 2].map(() => ({ status: 'archived', skills: [], roles: ['editor'], note: 'locked' })),
    );
    expect(await Promise.all(users.map((user) => user.verifyPassword('new')))).toEqual([true, true]);
  });

  test('from beforeBulkUpdate, as a stored value, a key or an input', async () => {
    const beforeBulkUpdate = ({ attributes }) =>
      void Object.assign(attributes, { roles: 2, status: 'Filed away', skills: ['sql'], password: 'new' });
    const { User } = await setUp({ hooks: { beforeBulkUpdate } });
    await User.create();
    await User.update({ roles: [], status: 'active' }, { where: {} });
    const user = await User.findOne();
    expect([user.roles, user.status, user.skills, await user.verifyPassword('new')]).toEqual([
      ['editor'],
      'archived',
      ['sql'],
      true,
    ]);
  });

  test('as a password, where the hash was not selected', async () => {
    const { User } = await setUp({ hooks: { beforeUpdate: (user) => void user.set({ password: 'new' }) } });
    await User.create({ password: 'old' });
    await (await User.findOne({ attributes: ['id'] })).update({ title: 'a' });
    expect(await (await User.findOne()).verifyPassword('new')).toBe(true);
  });

  test('unless it is junk, which fails the write', async () => {
    const { User } = await setUp({ hooks: { beforeUpdate: (user) => void user.set({ status: 'junk' }) } });
    const user = await User.create();
    await refusal(user.save());
    await refusal(User.update({ title: 'a' }, { where: {}, individualHooks: true }));
    expect(await User.count({ where: { title: 'a' } })).toBe(0);
  });
});

test("validationFailed is called for the macros' issues, and afterValidate is not", async () => {
  const seen = [];
  const hooks = {
    afterValidate: () => void seen.push('after'),
    validationFailed: (_user, _options, error) => void seen.push(error.errors[0].path),
  };
  const { User } = await setUp({ hooks });
  await refusal(User.create({ status: 'junk' }));
  expect(seen).toEqual(['status']);
});

test('a copy of dataValues is refused where its mask could be a member', async () => {
  const { User } = await setUp();
  const { id, ...stored } = (await User.create({ roles: ['editor'] })).dataValues;
  expect((await refusal(User.create(stored))).issues).toMatchObject([
    { attribute: 'roles', code: 'mask-or-member' },
  ]);
  expect((await User.create({ roles: [2] })).roles).toEqual(['admin']);
});

describe('change', () => {
  test('leaves a stale record stale, and a fresh one fresh', async () => {
    const { User } = await setUp({ version: true });
    const fresh = await User.create();
    const stale = await User.findOne();
    await fresh.update({ title: 'a' });
    await User.change(fresh, { status: 'active' });
    await fresh.update({ title: 'b' });
    await User.change(stale, { status: 'archived' });
    await expect(stale.update({ title: 'c' })).rejects.toThrow(OptimisticLockError);
  });

  test('skips a soft-deleted row unless it is asked not to', async () => {
    const { User } = await setUp({ paranoid: true });
    const user = await User.create();
    await user.destroy();
    expect([
      await User.change(user, { skills: ['js'] }),
      await User.change(user, {}, { when: {} }),
      user.skills,
    ]).toEqual([false, false, []]);
    expect(await User.change(user, { skills: ['js'] }, { paranoid: false })).toBe(true);
  });

  test('refuses a record of another database schema, and a raw row', async () => {
    const { User } = await setUp();
    const other = User.schema('tenant').build({ id: 1 }, { isNewRecord: false });
    await User.create();
    await expect(User.change(other, { status: 'active' })).rejects.toThrow('another table');
    await expect(User.change({ id: 1 }, { status: 'active' })).rejects.toThrow('needs an instance');
  });
});

describe('a scope as values', () => {
  test('sets what it leaves no choice about, or throws', async () => {
    const { User } = await setUp();
    const { where } = User;
    expect((await User.findOrBuild({ where: where.active() }))[0].status).toBe('active');
    expect((await User.findOrBuild({ where: where.notActive() }))[0].status).toBe('draft');
    await expect(User.findCreateFind({ where: where.notDraft() })).rejects.toThrow(
      'does not tell what to write',
    );
    await expect(User.update(where.notActive(), { where: {} })).rejects.toThrow(
      'does not tell what to write',
    );
  });

  test("works in an association's scope", async () => {
    const { User, Team } = await setUp({}, (models) =>
      models.Team.hasMany(models.User, { as: 'users', scope: models.User.where.active() }),
    );
    const team = await Team.create({ users: [{}] }, { include: 'users' });
    await Team.bulkCreate([{ users: [{}] }], { include: 'users' });
    await team.createUser();
    await team.addUser(await User.create());
    expect([await team.countUsers(), await User.count({ where: User.where.active() })]).toEqual([3, 4]);
  });
});

test('a nested create refuses bad input and a password for a through model, before any row', async () => {
  const { Team } = await setUp({}, ({ sequelize, User, Team: team }) =>
    team.belongsToMany(sequelize.define('Club', {}), {
      through: { model: User, unique: false },
      as: 'clubs',
    }),
  );
  const create = (values) => Team.create({ clubs: [{ User: values }] }, { include: 'clubs' });
  await refusal(create({ status: 'junk' }));
  await expect(create({ password: 'secret' })).rejects.toThrow('on its own');
  expect(await Team.count()).toBe(0);
});

test.runIf(target.concurrent)('the loser of a findOrCreate race finds the row of the winner', async () => {
  const { User } = await setUp({ indexes: [{ unique: true, fields: ['title', 'status'] }] });
  for (const [title, condition] of Object.entries({
    key: { status: 'active' },
    scope: User.where.active(),
  })) {
    User.beforeCreate('rival', async () => {
      User.removeHook('beforeCreate', 'rival');
      await User.create({ title, status: 'active' });
    });
    expect(await User.findOrCreate({ where: { title, ...condition } })).toMatchObject([{ title }, false]);
  }
});

test.runIf(target.dialect !== 'mysql')('a partial index takes keys', async () => {
  const { User } = await setUp({
    indexes: [{ unique: true, fields: ['title'], where: { status: 'active' } }],
  });
  await User.bulkCreate(['draft', 'draft', 'active'].map((each) => ({ title: 'a', status: each })));
  await expect(User.create({ title: 'a', status: 'active' })).rejects.toMatchObject({
    name: 'SequelizeUniqueConstraintError',
  });
});

test.runIf(target.dialect === 'postgres')(
  'with quoteIdentifiers off, names are folded as PostgreSQL folds them',
  async () => {
    const sequelize = new Sequelize((await emptyDatabase()).url, { logging: false, quoteIdentifiers: false });
    onTestFinished(() => sequelize.close());
    class Task extends withMacros([enumerate('subState', Status), skills]) {}
    await Task.init({}, { sequelize }).sync();
    await Task.create({ subState: 'active', skills: ['js'] });
    expect(await Task.findAll({ where: Task.where.active() })).toMatchObject([
      { subState: 'active', skills: ['js'] },
    ]);
    await expect(sequelize.query('UPDATE tasks SET substate = 9')).rejects.toThrow('check constraint');
  },
);

test("a model's query interface writes the table that it is told to", async () => {
  const { User, Team } = await setUp();
  await User.queryInterface.bulkInsert(Team.tableName, [{ createdAt: new Date(), updatedAt: new Date() }]);
  expect([await Team.count(), await User.count()]).toEqual([1, 0]);
});

test('a default that is replaced becomes the previous value', async () => {
  const { User } = await setUp();
  expect(User.build().set({ status: 'active' }).previous('status')).toBe('draft');
});
