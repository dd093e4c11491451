import { literal, Model, Op } from 'sequelize';
import { describe, expect, test } from 'vitest';
import { target } from '../harness.js';
import { sequelizeTwins } from '../twins/sequelize-twins.js';
import { attributes, compareEach, compareSequences, namesOf, uncalled } from '../twins/twins.js';

// A raw row has no set from a join table. On SQLite a plain one has an instant as text.
const inRow = attributes.filter(
  (name) => name !== 'skills' && (name !== 'dueAt' || target.dialect !== 'sqlite'),
);
const noTeamIds = { exclude: ['teamId'] };
const lessSkills = ({ skills, ...values }) => values;

// `individualHooks` loads its rows in no order.
function inOrder(seen, result) {
  const placeOf = ([hook, row]) => `${hook} ${row.code ?? String(row.id).padStart(5)}`;
  seen.sort((left, right) => placeOf(left).localeCompare(placeOf(right)));
  return result;
}

const reads = {
  findAll: ({ Project, order }) => Project.findAll({ order }),
  'findAll by values': ({ Project, v, order }) =>
    Project.findAll({
      where: {
        [Op.or]: [v({ roles: ['editor'] }), { status: { [Op.in]: [v({ status: 'archived' }).status] } }],
      },
      order,
    }),
  'findAll raw': ({ Project, order }) => Project.findAll({ attributes: inRow, raw: true, order }),
  'findAll with aliases': async ({ Project, Team, order }) => {
    const aliased = { attributes: ['title', ['status', 'state']] };
    const include = { association: 'projects', ...aliased, where: { title: 'one' } };
    return [
      await Project.findAll({ ...aliased, order }),
      await Project.findAll({ ...aliased, order, raw: true }),
      await Team.findByPk(1000, { include }),
      await Team.findByPk(1000, { include, raw: true, nest: true }),
    ];
  },
  'findOne and findByPk': async ({ Project, key, n, active, order }) => [
    await Project.findOne({ where: active(), order, include: 'approvedBy' }),
    await Project.findByPk(Object.values(key(n))[0], { attributes: { exclude: ['status'] } }),
  ],
  findAndCountAll: ({ Project, active, order }) =>
    Project.findAndCountAll({ where: active(), order, limit: 1, include: 'team' }),
  aggregates: async ({ Project, active, v }) => [
    await Project.count({ where: active() }),
    (await Project.count({ group: ['status'] })).map(({ count }) => count).sort(),
    await Project.max('title', { where: v({ status: 'archived' }) }),
    await Project.min('title', { where: active() }),
    await Project.sum('approvedById', { where: active() }),
    await Project.aggregate('title', 'max', { where: active() }),
  ],
  'a set in attributes, a page and a count': async ({ Project, Team, order }) => [
    await Project.findAndCountAll({
      attributes: [...order, 'skills'],
      order,
      offset: 1,
      limit: 1,
      distinct: true,
    }),
    await Team.findByPk(1000, { include: { association: 'projects', limit: 1, order } }),
  ],
  scopes: async ({ Project, active, order }) => {
    Project.addScope('running', { where: active() }, { override: true });
    return [await Project.scope('running').findAll({ order }), await Project.unscoped().count()];
  },
  'keys through a through model': async ({ Team, v }) => {
    const where = { '$users.Seat.status$': v({ status: 'active' }).status };
    const team = await Team.findByPk(1000);
    return [
      await Team.count({ include: 'users', where }),
      await Team.findAll({ include: 'users', where: { id: 1000, ...where } }),
      (await team.getUsers({ where: { '$Seat.status$': v({ status: 'active' }).status } })).length,
    ];
  },
  'a record': async ({ load, n, a }) => {
    const [record, other] = [await load(n), await load(n)];
    record.setAttributes(a);
    return [
      [record.equals(other), record.equalsOneOf([other]), record.where(), namesOf(record.changed())],
      [record.get(), record.get({ plain: true }), record.toJSON(), record.previous()],
      await record.reload(),
    ];
  },
};

const inserts = {
  create: ({ Project, a }) => Project.create(a),
  'create with fields': ({ Project, a }) => Project.create(a, { fields: ['title', 'status', 'skills'] }),
  'create with no hooks or validation': ({ Project, a }) =>
    Project.create(a, { hooks: false, validate: false }),
  'create that fails': ({ Project, a }) => Project.create({ ...a, title: 'bad' }),
  'create with SQL': async ({ Project, a }) =>
    (await Project.create({ ...a, status: literal('1') }, { hooks: false })).reload(),
  'create from the dataValues of another': async ({ Project, a }) =>
    Project.create(Project.build(a).dataValues),
  'create from a copy': async ({ Project, load, n, a }) => {
    const { id, code, approvedAt, ...values } = (await load(n)).get({ plain: true });
    return Project.create({ ...values, passwordHash: null, ...a });
  },
  'build, and save twice': async ({ Project, a, b }) => (await Project.build(a).save()).set(b).save(),
  'save some fields, and then the rest': async ({ Project, a }) =>
    (await Project.build(a).save({ fields: ['title', 'roles'] })).save(),
  'bulkBuild and validate': async ({ Project, a, b }) =>
    Promise.all(Project.bulkBuild([a, b]).map((each) => each.validate())),
  bulkCreate: ({ Project, a, b }) => Project.bulkCreate([a, b]),
  'bulkCreate with fields': async ({ Project, a, b, order }) =>
    (await Project.bulkCreate([a, b], { fields: ['title', 'roles', 'skills', ...order] })).length,
  'bulkCreate with validate': ({ Project, a, b }) => Project.bulkCreate([a, b], { validate: true }),
  'bulkCreate with validate that fails': ({ Project, a }) =>
    Project.bulkCreate([a, { title: 'bad' }], { validate: true }),
  'bulkCreate with individualHooks': ({ Project, a }) => Project.bulkCreate([a], { individualHooks: true }),
  'bulkCreate, and save a result': async ({ Project, a, b }) =>
    (await Project.bulkCreate([a], { hooks: false }))[0].update(b),
  'bulkCreate with ignoreDuplicates': async ({ Project, key, n, wholeA, wholeB }) =>
    (
      await Project.bulkCreate(
        [
          { ...key(n), ...wholeA },
          { ...key(-1000), ...wholeB },
        ],
        { ignoreDuplicates: true },
      )
    ).length,
  'bulkCreate with updateOnDuplicate': async ({ Project, key, n, wholeA, wholeB }) => {
    const rows = [
      { ...key(n), ...wholeA },
      { ...key(-1000), ...wholeB },
    ];
    return (await Project.bulkCreate(rows, { updateOnDuplicate: ['title', 'roles', 'approvedById'] })).length;
  },
  'bulkCreate with updateOnDuplicate and fields': async ({ Project, key, wholeA, order }) => {
    const options = { fields: [...order, 'title'], updateOnDuplicate: ['title'] };
    return (await Project.bulkCreate([{ ...key(-1000), ...wholeA }], options)).length;
  },
  upsert: async ({ Project, key, n, wholeA }) => (await Project.upsert({ ...key(n), ...wholeA }))[1],
  'upsert of some values': async ({ Project, key, n, a }) =>
    (await Project.upsert({ ...key(n), ...lessSkills(a) }))[1],
  'upsert with fields': async ({ Project, key, n, wholeA }) =>
    (await Project.upsert({ ...key(n), ...wholeA }, { fields: ['title', 'status'] }))[1],
  'upsert of a new row': ({ Project, key, wholeA }) => Project.upsert({ ...key(-2000), ...wholeA }),
  findOrBuild: async ({ Project, v, a }) => {
    const [record, isBuilt] = await Project.findOrBuild({
      where: v({ title: 'built', status: 'active' }),
      defaults: a,
    });
    return [await record.save(), isBuilt];
  },
  findOrCreate: async ({ Project, active, a, order }) => {
    const { status, ...defaults } = a;
    return Project.findOrCreate({ where: { title: a.title, ...active() }, defaults, order });
  },
  findCreateFind: ({ Project, v, a, order }) =>
    Project.findCreateFind({ where: v({ title: a.title, roles: ['editor'] }), defaults: a, order }),
};

const updates = {
  save: async ({ load, n, a }) => (await load(n)).set(a).save(),
  'save with no change': async ({ load, n }) => {
    const record = await load(n);
    return record.set(record.get()).save();
  },
  'save with fields': async ({ load, n, a }) => {
    const record = await (await load(n)).set(a).save({ fields: ['title', 'status'] });
    return [namesOf(record.changed()), await record.save({ silent: true })];
  },
  'save of a set alone': async ({ load, n, v }) => (await load(n)).update(v({ skills: ['sql'] })),
  'save of a record with few attributes': async ({ load, n, a, order, Project }) =>
    (await load(n, { attributes: [...order, ...(Project.options.version ? ['version'] : [])] })).update(a),
  'save of a stale record': async ({ load, n, a, b }) => {
    const stale = await load(n);
    await (await load(n)).update(a);
    return stale.update({ title: b.title }).catch((error) => error.name);
  },
  'save that fails': async ({ load, n, a }) => (await load(n)).update({ ...a, title: 'bad' }),
  'save with SQL': async ({ load, n, a }) =>
    (await (await load(n)).update({ ...a, status: literal('2') }, { hooks: false })).reload(),
  'update with no hooks': async ({ load, n, a }) =>
    (await load(n)).update(a, { hooks: false, validate: false }),
  'update with fields': async ({ load, n, a }) =>
    (await (await load(n)).update(a, { fields: ['title', 'roles'] })).save(),
  'update from a spread': async ({ load, n, a }) =>
    (await load(n)).update({ ...(await load(n)).get(), ...a }),
  'a transaction that is rolled back': async ({ sequelize, Project, load, n, a, b }) => {
    const record = await load(n);
    const work = sequelize.transaction(async (transaction) => {
      await record.update(a, { transaction });
      await Project.create(b, { transaction });
      throw new Error('undo');
    });
    return work.catch((error) => error.message);
  },
  'Model.update': ({ Project, active, a }) => Project.update(a, { where: active() }),
  'Model.update by a value that it changes': ({ Project, v, a }) =>
    Project.update(a, { where: v({ status: 'archived' }), silent: true }),
  'Model.update with fields': ({ Project, a }) =>
    Project.update(a, { where: {}, fields: ['title', 'status', 'skills'] }),
  'Model.update with no hooks': ({ Project, a }) => Project.update(a, { where: {}, hooks: false }),
  'Model.update with no validation': ({ Project, b }) => Project.update(b, { where: {}, validate: false }),
  'Model.update with no side effects': ({ Project, b }) =>
    Project.update(b, { where: {}, sideEffects: false }),
  'Model.update with a limit': ({ Project, key, n, a }) => Project.update(a, { where: key(n), limit: 1 }),
  'Model.update that fails': ({ Project, a }) => Project.update({ ...a, title: 'bad' }, { where: {} }),
  'Model.update with returning': ({ Project, key, n, a }) =>
    Project.update(a, { where: key(n), returning: true }),
  'Model.update with raw returning': async ({ Project, key, n, a }) => {
    const [count, rows] = await Project.update(a, { where: key(n), returning: true, raw: true });
    return [count, rows?.map?.(lessSkills) ?? rows];
  },
  'Model.update with individualHooks': ({ Project, key, n, a }) =>
    Project.update(a, { where: key(n), individualHooks: true }),
  // Sequelize counts each list as changed where the twin has equal text.
  'Model.update of many with individualHooks': async ({ Project, b, seen }) => {
    const [count] = await Project.update(lessSkills(b), { where: {}, individualHooks: true });
    return inOrder(seen, count);
  },
  'increment and decrement': async ({ Project, load, n, active }) => {
    await Project.increment('teamId', { by: 0, where: active() });
    await Project.decrement('teamId', { by: 0, where: active() });
    return (
      await (await (await load(n)).increment('teamId', { by: 0 })).decrement('teamId', { by: 0 })
    ).reload();
  },
};

const deletes = {
  destroy: async ({ Project, load, n, a }) => {
    const record = (await load(n)).set(a);
    await record.destroy();
    return Project.options.paranoid ? [record.isSoftDeleted(), await record.restore()] : record;
  },
  // MySQL truncates no table that a join table points at.
  truncate: async ({ Project }) =>
    void (target.dialect === 'mysql' || (await Project.truncate({ cascade: true }))),
  'Model.destroy': async ({ Project, active, v, seen }) => [
    inOrder(seen, await Project.destroy({ where: active(), individualHooks: true })),
    await Project.update({ title: 'left' }, { where: {} }),
    Project.options.paranoid && (await Project.restore({ where: v({ status: 'active' }) })) && undefined,
  ],
};

const relations = {
  'nested create': async ({ Team, a }) =>
    (await Team.create({ id: 2000, projects: [a] }, { include: 'projects' })).projects,
  'nested create of a built record': async ({ Team, Project, a }) =>
    (await Team.create({ id: 3000, lead: Project.build(a) }, { include: 'lead' })).lead,
  'nested bulkCreate': async ({ Team, a, b }) =>
    (await Team.bulkCreate([{ id: 4000, projects: [a, b] }], { include: 'projects' }))[0].projects,
  'nested create of the actor': ({ Project, a }) =>
    Project.create({ ...a, approvedById: undefined, approvedBy: { id: 5000 } }, { include: 'approvedBy' }),
  'nested create through a model': async ({ Team, v }) => {
    const users = [{ id: 6000, Seat: v({ status: 'archived', roles: ['editor'] }) }];
    await Team.create({ id: 6000, users }, { include: 'users' });
  },
  hasMany: async ({ Team, load, n, a, active, order }) => {
    const team = await Team.findByPk(1000);
    await team.setProjects([await load(n)]);
    await team.createProject(a);
    return [
      await team.getProjects({ order, attributes: noTeamIds }),
      await team.countProjects({ where: active() }),
    ];
  },
  'hasMany from the actor': async ({ User, load, n }) => {
    const user = await User.findByPk(2);
    await user.addApproval(await load(n));
    await user.removeApproval(await load(1));
  },
  belongsTo: async ({ User, load, n }) => {
    const record = await load(n);
    await record.setApprovedBy(await User.findByPk(2));
    await (await load(2)).setApprovedBy(null);
    return [record, await record.getApprovedBy()];
  },
  belongsToMany: async ({ Team, v }) => {
    const team = await Team.findByPk(1000);
    await team.addUsers([1, 2], { through: v({ roles: ['admin'] }) });
    await team.setUsers([2], { through: v({ status: 'archived', roles: ['editor'] }) });
    return team.getUsers();
  },
};

const operations = { ...reads, ...inserts, ...updates, ...deletes, ...relations };

function replicas({ url }) {
  const { hostname: host, port, username, password, pathname } = new URL(url);
  const server = { host, port, username, password, database: pathname.slice(1) };
  return { replication: { write: server, read: [server] } };
}

const shapes = {
  'the simplest model': {},
  'timestamps, a version and soft deletes': {
    model: { timestamps: true, version: true, paranoid: true, underscored: true },
    connection: (database) => (target.concurrent ? replicas(database) : {}),
  },
  'a text key in a schema': {
    hasCode: true,
    hasSchema: true,
    connection: () => ({ minifyAliases: true, ...(target.dialect !== 'sqlite' && { timezone: '+02:00' }) }),
  },
  'busy hooks': { isBusy: true, model: { timestamps: true } },
};

describe.each(Object.entries(shapes).map((entry, seed) => [...entry, seed]))(
  'twins with %s',
  (_name, shape, seed) => {
    test('agree on each operation', async () => compareEach(await sequelizeTwins(shape), operations));
    test('agree on random sequences', async () =>
      compareSequences(await sequelizeTwins(shape), operations, seed));
  },
);

test("the operations call each of Sequelize's methods that reads or writes rows", () => {
  const raw = /^[gs]etDataValue$/;
  const hooks = /^(before|after)|[hH]ooks?$|^validationFailed$/;
  const definitions = /^(belongsTo|has|init|warn)|Association|Attributes?$|Validators|TableName|toString/;
  const tables = /^(describe|drop|schema|sync)/;
  const isOther = (name) => [raw, hooks, definitions, tables].some((kind) => kind.test(name));
  expect(uncalled(operations, Model, Model.prototype).filter((name) => !isOther(name))).toEqual([]);
});
