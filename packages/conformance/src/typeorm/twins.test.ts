import { And, Equal, In, IsNull, Not, Or, Repository } from 'typeorm';
import { describe, expect, test } from 'vitest';
import { target } from '../harness.js';
import { compareEach, compareSequences, uncalled } from '../twins/twins.js';
import { typeormTwins } from '../twins/typeorm-twins.js';

const lessSkills = ({ skills, ...values }) => values;
// Here a listener would see what macros add: the row's value in place of SQL or of none, and a relation's id.
const unheard = { listeners: false };
const counts = ({ affected }) => affected;
const inserted = ({ identifiers, generatedMaps }) => [identifiers, generatedMaps.length];

const reads = {
  find: async ({ projects, order, active }) => [
    await projects.find({ order, relations: { approvedBy: true, team: true } }),
    await projects.find({ order, where: active(), take: 1, relations: { team: true } }),
    await projects.find({ order, select: { title: true, status: true } }),
    await projects.find({ order, relations: { approvedBy: true }, relationLoadStrategy: 'query' }),
  ],
  'find by operators': async ({ projects, order, v }) => {
    const [active, archived] = ['active', 'archived'].map((status) => v({ status }).status);
    const conditions = [
      In([active, archived]),
      Not(active),
      Or(Equal(active), IsNull()),
      And(Not(active), Not(archived)),
    ];
    const found = [];
    for (const status of conditions) found.push(await projects.find({ where: { status }, order }));
    return found;
  },
  'the other finders': async ({ projects, key, n, active, order }) => [
    await projects.findBy(key(n)),
    await projects.findOne({ where: active(), order }),
    await projects.findOneBy(key(n)),
    await projects.findOneOrFail({ where: key(n), withDeleted: true }),
    await projects.findAndCount({ where: active(), order }),
    await projects.findAndCountBy(key(n)),
  ],
  'a finder that fails': ({ projects, active }) => projects.findOneByOrFail({ ...active(), title: 'none' }),
  aggregates: async ({ projects, active }) => [
    await projects.count({ where: active() }),
    await projects.countBy(active()),
    await projects.exists({ where: active() }),
    await projects.existsBy(active()),
    await projects.sum('approvedById', active()),
    await projects.average('approvedById', active()),
    await projects.minimum('approvedById', active()),
    await projects.maximum('approvedById', active()),
  ],
  'a select builder': ({ projects, active, keyName }) =>
    projects
      .createQueryBuilder('p')
      .leftJoinAndSelect('p.team', 't')
      .where(active())
      .orderBy(`p.${keyName}`)
      .take(2)
      .getManyAndCount(),
  'a set in a select, a count, a page and a WITH': async ({ projects, order, keyName }) => {
    const builder = () => projects.createQueryBuilder('p').orderBy(`p.${keyName}`, 'DESC');
    const named = projects.createQueryBuilder('q').select('q.title', 'title').where("q.title <> 'two'");
    return [
      await projects.findAndCount({ select: { [keyName]: true, skills: true }, order, skip: 1, take: 1 }),
      await builder().distinct().limit(2).getManyAndCount(),
      await builder()
        .addCommonTableExpression(named, 'named')
        .where('p.title IN (SELECT title FROM named)')
        .getMany(),
    ];
  },
  'a relation': ({ teams, active, order }) =>
    teams.find({
      where: { id: 1000, projects: active() },
      relations: { projects: true },
      order: { projects: order },
    }),
  'create, merge and preload': async ({ projects, load, key, n, a, b }) => {
    const record = projects.merge(await load(n), a);
    return [
      projects.create([a, b]),
      record,
      await projects.preload({ ...key(n), ...b }),
      projects.hasId(record),
      projects.getId(record) && true,
    ];
  },
};

const saves = {
  'save of a new entity': ({ projects, a }) => projects.save(projects.create(a)),
  'save of a plain object': ({ projects, a }) => projects.save(a),
  'save of a result': async ({ projects, a }) =>
    projects.save(Object.assign(await projects.save(a), { title: 'again' })),
  'save of a spread of a result': async ({ projects, a, b }) =>
    projects.save({ ...(await projects.save(projects.create(a))), ...b }),
  'save of a loaded entity': async ({ projects, load, n, a }) =>
    projects.save(projects.merge(await load(n), a)),
  'save twice': async ({ projects, load, n, a, b }) =>
    projects.save(Object.assign(await projects.save(Object.assign(await load(n), a)), b)),
  'save with no change': async ({ projects, load, n }) => projects.save(await load(n)),
  'save of a set alone': async ({ projects, load, n, v }) =>
    projects.save(Object.assign(await load(n), v({ skills: ['sql'] }))),
  'save of a spread': async ({ projects, load, n, a }) =>
    (await projects.save({ ...(await load(n)), ...a })).title,
  'save of a key and values': async ({ projects, key, n, a }) =>
    (await projects.save({ ...key(n), ...a })).title,
  'save of a created entity with a key': async ({ projects, key, n, a }) =>
    (await projects.save(projects.create({ ...key(n), ...a }), unheard)).title,
  'save of a preloaded entity': async ({ projects, key, n, a }) =>
    projects.save(await projects.preload({ ...key(n), ...a })),
  'save of few columns': async ({ projects, load, n, a, keyName }) =>
    (
      await projects.save(
        Object.assign(await load(n, { select: { [keyName]: true, title: true } }), a),
        unheard,
      )
    ).title,
  'save of read-only columns': async ({ projects, load, n }) =>
    projects.save(Object.assign(await load(n), { answer: 0, origin: 'there' })),
  'save after a delete of a property': async ({ projects, load, n, a }) => {
    const record = Object.assign(await load(n), a);
    for (const name of ['status', 'skills', 'password', 'passwordHash']) delete record[name];
    return (await projects.save(record, unheard)).title;
  },
  'save of a list': async ({ projects, load, n, a, b }) =>
    projects.save([projects.create(a), Object.assign(await load(n), b)], { chunk: 1, transaction: false }),
  'save with no reload or listeners': async ({ projects, key, a }) =>
    (
      await projects.save(projects.create({ ...key(-1000), ...a }), {
        reload: false,
        listeners: false,
        data: {},
      })
    ).title,
  'save with SQL': async ({ projects, load, n, a }) =>
    (await projects.save(Object.assign(await load(n), a, { status: () => '2' }), unheard)).title,
  'save that is rolled back': async ({ source, projects, load, n, a }) => {
    const record = Object.assign(await load(n), a);
    const work = source.transaction(async (manager) => {
      await manager.save(record);
      throw new Error('undo');
    });
    await work.catch(() => undefined);
    return (await projects.save(record)).title;
  },
  'active record': async ({ Project, a, b }) => {
    const record = await Project.create(a).save();
    await Object.assign(record, b).reload();
    return record;
  },
};

const statements = {
  insert: async ({ projects, a }) => [inserted(await projects.insert(a)), a],
  'insert of a list': async ({ projects, a, b }) => (await projects.insert([a, b])).identifiers.length,
  'insert of an entity': async ({ projects, a }) => {
    const record = projects.create(a);
    return [inserted(await projects.insert(record)), record];
  },
  'insert that fails': ({ projects, key, a }) => projects.insert([{ ...a, ...key(-2000) }, key(-2000)]),
  'insert of listed columns': async ({ projects, key, keyName, a }) =>
    inserted(
      await projects
        .createQueryBuilder()
        .insert()
        .into(projects.target, [keyName, 'title', 'roles'])
        .values({ ...key(-3000), ...a })
        .execute(),
    ),
  'insert or ignore': async ({ projects, key, n, wholeA, wholeB }) => {
    const rows = [
      { ...key(n), ...wholeA },
      { ...key(-4000), ...wholeB },
    ];
    await projects.createQueryBuilder().insert().values(rows).orIgnore().updateEntity(false).execute();
  },
  'insert or update': async ({ projects, key, keyName, n, wholeA }) => {
    await projects
      .createQueryBuilder()
      .insert()
      .values({ ...key(n), ...wholeA })
      .orUpdate(['title', 'roles'], [keyName])
      .execute();
  },
  upsert: async ({ projects, key, keyName, n, wholeA, wholeB }) =>
    (
      await projects.upsert(
        [
          { ...key(n), ...wholeA },
          { ...key(-5000), ...wholeB },
        ],
        [keyName],
      )
    ).identifiers,
  'upsert of some values': async ({ projects, key, keyName, n, a }) =>
    (await projects.upsert({ ...key(n), ...lessSkills(a) }, [keyName])).identifiers.length,
  'upsert that may skip': async ({ projects, key, keyName, n, wholeA }) => {
    const options = { conflictPaths: [keyName], skipUpdateIfNoValuesChanged: target.dialect === 'postgres' };
    for (const _ of [1, 2]) await projects.upsert({ ...key(n), ...wholeA }, options);
  },
  update: async ({ projects, active, a }) => counts(await projects.update(active(), a)),
  'update by keys': async ({ projects, key, n, b }) =>
    counts(await projects.update(Object.values(key(n)), b)),
  'update of a set alone': async ({ projects, key, n, v }) =>
    counts(await projects.update(key(n), v({ skills: ['sql'] }))),
  'update with a relation': async ({ projects, key, n }) =>
    counts(await projects.update(key(n), { approvedBy: { id: 2 }, team: null })),
  'update with no values that fails': ({ projects, key, n }) => projects.update(key(n), { stranger: 1 }),
  updateAll: async ({ projects, a }) => counts(await projects.updateAll(a)),
  'an update builder': async ({ projects, key, n, a }) =>
    counts(
      await projects
        .createQueryBuilder()
        .update()
        .set(a)
        .whereInIds([key(n)])
        .callListeners(false)
        .useTransaction(true)
        .execute(),
    ),
  'an update builder with returning': async ({ projects, key, n, a }) => {
    const builder = projects.createQueryBuilder().update().set(a).where(key(n));
    return (await (target.dialect === 'postgres' ? builder.returning(['title']) : builder).execute()).raw?.[0]
      ?.title;
  },
  'a set with returning, a WITH, or an order and a limit': async ({ projects, key, keyName, n, v }) => {
    const update = () =>
      projects
        .createQueryBuilder()
        .update()
        .set(v({ skills: ['sql'] }));
    if (target.dialect === 'mysql')
      return counts(await update().orderBy(keyName, 'ASC').where(key(n)).limit(1).execute());
    if (target.dialect === 'sqlite') return undefined;
    const insert = projects
      .createQueryBuilder()
      .insert()
      .values({ ...key(-6000), ...v({ title: 'new', skills: ['js'] }) });
    const named = update()
      .addCommonTableExpression("SELECT 'two' AS name", 'named')
      .where('title IN (SELECT name FROM named)');
    return [
      (await insert.returning('title').updateEntity(false).execute()).raw,
      (await named.returning(['title']).execute()).raw.map(({ title }) => title),
    ];
  },
  'increment and decrement': async ({ projects, active }) => [
    counts(await projects.increment(active(), 'roles', 0)),
    counts(await projects.decrement(active(), 'roles', 0)),
  ],
};

const deletes = {
  remove: async ({ projects, load, n }) => projects.remove(await load(n)),
  delete: async ({ projects, active }) => counts(await projects.delete(active())),
  deleteAll: async ({ projects }) => counts(await projects.deleteAll()),
  'softRemove and recover': async ({ projects, load, n, a, isTracked }) =>
    isTracked &&
    projects.save(Object.assign(await projects.recover(await projects.softRemove(await load(n))), a)),
  'softDelete and restore': async ({ projects, active, v, isTracked }) =>
    isTracked && [
      counts(await projects.softDelete(active())),
      counts(await projects.update(active(), v({ skills: [], title: 'gone' }))),
      counts(await projects.restore(active())),
    ],
};

const relations = {
  'a cascade from the owner': async ({ teams, a }) => teams.save(teams.create({ id: 2000, projects: [a] })),
  'a cascade of plain objects': async ({ teams, key, n, a, b }) =>
    (await teams.save({ id: 1000, projects: [a, { ...key(n), ...b }] })).projects.length,
  'a cascade to the owner': ({ projects, a }) =>
    projects.save(projects.create({ ...a, team: { id: 3000, title: 'new' } })),
  'a cascade from the actor': async ({ users, a }) => {
    const { approvedById, ...values } = a;
    return (await users.save(users.create({ id: 4000, approvals: [values] }))).approvals.length;
  },
  'an actor that takes and drops rows': async ({ users, load, n }) =>
    (await users.save({ id: 1, approvals: [await load((n % 3) + 1)] })).id,
  'an actor as a relation': async ({ projects, users, load, n }) => {
    const record = await load(n, { relations: { approvedBy: true } });
    await projects.save(Object.assign(record, { approvedBy: await users.findOneBy({ id: 2 }) }), unheard);
    await projects.save({ ...(await load(n)), approvedBy: { id: 1 } }, unheard);
    const { approvedById } = await load(n);
    await projects.save({ ...(await load(n)), approvedBy: null }, unheard);
    return approvedById;
  },
  'a relation builder': async ({ projects, key, n }) => {
    const relation = projects.createQueryBuilder().relation('approvedBy').of(key(n));
    await relation.set(2);
    return relation.loadOne();
  },
};

const operations = { ...reads, ...saves, ...statements, ...deletes, ...relations };
// TypeORM 0.3.20 has neither.
for (const name of ['updateAll', 'deleteAll']) if (!(name in Repository.prototype)) delete operations[name];

function replicas({ url }) {
  return target.concurrent ? { url: undefined, replication: { master: { url }, slaves: [{ url }] } } : {};
}

const shapes = {
  'the simplest entity': {},
  'dates, a version and soft deletes': { isTracked: true, connection: replicas },
  'a text key and odd columns in a schema': {
    hasCode: true,
    hasOddColumns: true,
    connection: ({ dialect }, schema) => ({ postgres: { schema }, mysql: { timezone: 'Z' } })[dialect],
  },
  'busy listeners': { isBusy: true, isTracked: true },
};

describe.each(Object.entries(shapes).map((entry, seed) => [...entry, seed]))(
  'twins with %s',
  (_name, shape, seed) => {
    test('agree on each operation', async () => compareEach(await typeormTwins(shape), operations));
    test('agree on random sequences', async () =>
      compareSequences(await typeormTwins(shape), operations, seed));
  },
);

test("the operations call each of a repository's methods that reads or writes rows", () => {
  const raw = ['query', 'sql', 'clear'];
  const aliases = ['exist', 'findByIds', 'findOneById'];
  expect(
    uncalled(operations, Repository.prototype).filter((name) => ![...raw, ...aliases].includes(name)),
  ).toEqual(['extend']);
});
