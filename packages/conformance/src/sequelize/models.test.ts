import { enumerate, enumerateMany } from '@x/enum-core';
import { ValidationError, withMacros } from '@x/sequelize';
import { password } from '@x/virtuals/password';
import { workflowStamps } from '@x/workflow-stamps';
import { DataTypes, literal, ValidationError as NativeError, Op, OptimisticLockError } from 'sequelize';
import { expect, onTestFinished, test } from 'vitest';
import { connect } from '../drivers/sequelize.js';
import { emptyDatabase, refusal, target } from '../harness.js';
import { attributeMacros, projectMacros, Status } from '../project-macros.js';

async function connection() {
  const sequelize = connect(await emptyDatabase());
  onTestFinished(() => sequelize.close());
  return sequelize;
}

async function setUp(options = {}) {
  const sequelize = await connection();
  class Project extends withMacros([
    ...attributeMacros,
    workflowStamps(['started', 'approved', 'closed'], { actor: () => User }),
  ]) {}
  const title = { type: DataTypes.STRING, validate: { len: [0, 10] } };
  Project.init({ ...Project.columns, title }, { sequelize, underscored: true, ...options });
  class User extends withMacros([enumerateMany('roles', ['reader', 'admin']), password()]) {}
  User.init({ ...User.columns, passwordHash: DataTypes.STRING }, { sequelize, underscored: true });
  User.hasMany(Project, { as: 'closedProjects', foreignKey: 'closedById' });
  await sequelize.sync();
  await User.bulkCreate([{ roles: ['admin'] }, { id: 5, roles: ['reader'] }]);
  await Project.bulkCreate([
    { title: 'a' },
    { status: 'active', closedById: 5 },
    { status: 'archived', kind: 'bug' },
  ]);
  const ids = async (model, more) => (await model.findAll({ ...more, order: ['id'] })).map(({ id }) => id);
  return { sequelize, Project, User, ids };
}

test('the scopes are native named scopes, and combine on one column', async () => {
  const { Project, ids } = await setUp();
  expect(await ids(Project.scope('notDraft', 'notActive'))).toEqual([3]);
  expect(
    await ids(Project.scope({ method: ['status', 'draft', 'active'] }), { where: Project.where.notDraft() }),
  ).toEqual([2]);
  expect(
    await ids(Project, { where: { ...Project.where.notDraft(), ...Project.where.notArchived() } }),
  ).toEqual([2]);
  expect(await ids(Project, { where: { [Op.not]: Project.where.bug() } })).not.toContain(3);
  await Project.scope('draft').update({ status: 'active' }, { where: {} });
  await Project.destroy({ where: Project.where.active() });
  expect(await ids(Project)).toEqual([3]);
});

test('keys work in nested column names, increments, raw rows and groups', async () => {
  const { Project, User, ids } = await setUp({ version: true });
  const include = { association: 'closedProjects' };
  expect(await ids(User, { include, where: { '$closedProjects.status$': 'active' } })).toEqual([5]);
  await Project.increment('version', { where: { status: 'active' } });
  await Project.increment('version', { where: Project.where.archived() });
  expect(await ids(Project, { where: { version: 0 } })).toEqual([1]);
  expect(await Project.findByPk(2, { raw: true })).toMatchObject({
    status: 'active',
    billable: false,
    closedAt: expect.any(Date),
  });
  expect(await User.findByPk(5, { include, raw: true, nest: true })).toMatchObject({
    closedProjects: { status: 'active' },
  });
  expect((await Project.count({ group: ['status'] })).map(({ status }) => status).sort()).toEqual([
    'active',
    'archived',
    'draft',
  ]);
});

test("one native error holds the macros' issues and the model's own", async () => {
  const { Project } = await setUp();
  const error = await refusal(Project.create({ title: 'far too long a title', status: 'junk' }));
  expect([error instanceof NativeError, error instanceof ValidationError, error.name]).toEqual([
    true,
    true,
    'SequelizeValidationError',
  ]);
  expect(error.errors.map(({ path }) => path)).toEqual(['status', 'title']);
  expect(error.issues.map(({ attribute }) => attribute)).toEqual(['status', 'title']);
});

test.each([{ validate: false }, { hooks: false }, { individualHooks: true }, { validate: true }])(
  'bad input writes nothing with %o, and good input is stamped',
  async (options) => {
    const { Project } = await setUp();
    const project = await Project.findByPk(1);
    await refusal(Project.bulkCreate([{ status: 'active' }, { status: 'junk' }], options));
    await refusal(Project.update({ status: 'junk' }, { where: {}, ...options }));
    await refusal(Project.upsert({ id: 1, status: 'junk' }, options));
    await refusal(project.update({ dueAtString: 'junk' }, options));
    expect(await Project.count()).toBe(3);
    await Project.update({ approvedById: 5, status: 'Active' }, { where: {}, ...options });
    await Project.bulkCreate([{ approvedById: 5, status: 'Active' }], options);
    expect(await Project.count({ where: { status: 'active', approvedAt: { [Op.ne]: null } } })).toBe(4);
  },
);

test('fields may name an input, and bring its columns', async () => {
  const { Project } = await setUp();
  const project = await Project.findByPk(1);
  project.set({ dueAtString: '2026-12-21 15:00', approvedById: 5, status: 'active' });
  await project.save({ fields: ['dueAtString', 'approvedById'] });
  await Project.update(
    { dueAtString: '2026-12-22', status: 'draft' },
    { where: { id: 2 }, fields: ['dueAtString'] },
  );
  expect(await Project.findAll({ order: ['id'], limit: 2 })).toMatchObject([
    { status: 'draft', dueAtString: '2026-12-21 15:00:00', approvedAt: expect.any(Date) },
    { status: 'active', dueAtString: '2026-12-22 00:00:00' },
  ]);
});

test('update saves an input that was already edited', async () => {
  const { Project } = await setUp();
  const project = await Project.findByPk(1);
  project.dueAtString = '2026-01-01';
  await project.update({ dueAtString: '2026-02-02' });
  expect((await project.reload()).dueAtString).toBe('2026-02-02 00:00:00');
});

test('hooks see keys and changes, and what they assign is written', async () => {
  const seen = [];
  const hooks = {
    beforeUpdate: (project) => void project.stamp('started', 5),
    afterUpdate: (project) =>
      void seen.push(project.previous('status'), project.status, project.changed('status')),
  };
  const { Project } = await setUp({ hooks });
  const project = await (await Project.findByPk(1)).toActive().save();
  expect([...seen, project.changed()]).toEqual(['draft', 'active', true, false]);
  expect(await Project.findByPk(1)).toMatchObject({ startedById: 5, startedAt: project.startedAt });
});

test("Sequelize's association methods stamp, and an included record has its sets and no hash", async () => {
  const { Project, User } = await setUp();
  const user = await (await User.findByPk(5)).update({ password: 'correct horse' });
  await user.addClosedProject(1);
  await (await Project.findByPk(3)).setClosedBy(user);
  await user.createClosedProject({});
  const projects = await Project.findAll({ include: 'closedBy' });
  expect(projects.map((each) => [each.closedAt instanceof Date, each.closedBy.roles])).toEqual(
    Array(4).fill([true, ['reader']]),
  );
  expect(JSON.stringify(projects)).not.toMatch(/scrypt|passwordHash/);
  await expect(user.destroy()).rejects.toThrow();
});

test('change moves the version and updatedAt, so a stale save still fails', async () => {
  const { Project } = await setUp({ version: true });
  const [project, stale] = [await Project.findByPk(1), await Project.findByPk(1)];
  await Project.change(project, { status: 'active' });
  expect([project.version, project.updatedAt > stale.updatedAt, project.changed()]).toEqual([1, true, false]);
  await expect(stale.toArchived().save()).rejects.toThrow(OptimisticLockError);
  expect((await project.update({ status: literal('0') })).status).toBe('draft');
});

test('findOrCreate takes keys, and paranoid models delete and restore by scope', async () => {
  const { Project, ids } = await setUp({ paranoid: true });
  expect((await Project.findOrCreate({ where: { status: 'active' } }))[0].id).toBe(2);
  await Project.destroy({ where: { status: ['draft', 'active'] } });
  await Project.restore({ where: Project.where.draft() });
  expect(await ids(Project)).toEqual([1, 3]);
});

test('sync with force drops and makes the join tables too', async () => {
  const { sequelize, User } = await setUp();
  await sequelize.sync({ force: true });
  expect((await (await User.create({ roles: ['reader'] })).reload()).roles).toEqual(['reader']);
  await expect(sequelize.query('UPDATE user_roles SET role = 9')).rejects.toThrow();
});

test("schema is still Sequelize's own for a database schema", async () => {
  const sequelize = await connection();
  class Project extends withMacros([enumerate('status', Status)]) {}
  Project.init({}, { sequelize });
  const Tenant = Project.schema(target.dialect === 'postgres' ? 'public' : 'tenant');
  await Tenant.sync();
  await Tenant.create({ status: 'active' });
  expect(await Tenant.count({ where: Project.where.active() })).toBe(1);
  await expect(Tenant.update({ status: literal('9') }, { where: {} })).rejects.toThrow();
});

test('clashes with Sequelize and with class fields name the mend', async () => {
  const sequelize = await connection();
  expect(() => withMacros([enumerate('state', ['newRecord'])])).toThrow('"isNewRecord" is already in use');
  class Shadowed extends withMacros(projectMacros) {
    isDraft!: boolean;
  }
  Shadowed.init({}, { sequelize });
  expect(() => Shadowed.build()).toThrow(/Shadowed.isDraft hides.*`declare`/);
  class Scoped extends withMacros(projectMacros) {}
  expect(() => Scoped.init({}, { sequelize, scopes: { draft: {} } })).toThrow('a scope "draft" of its own');
});
