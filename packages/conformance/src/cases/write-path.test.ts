import { enumerate, enumerateMany } from '@x/enum-core';
import { password } from '@x/virtuals/password';
import { workflowStamps } from '@x/workflow-stamps';
import { describe, expect, test } from 'vitest';
import { join, open, refusal, target } from '../harness.js';
import { Status } from '../project-macros.js';

const status = enumerate('status', Status, { default: 'draft' });

const paths = {
  create: (Project, values) => Project.create(values),
  'build and save': (Project, values) => Project.save(Project.build(values)),
  'bulk insert': (Project, values) => Project.insertMany([values]),
  upsert: (Project, values) => Project.upsert({ id: 1, ...values }),
  save: async (Project, values) => {
    const record = await Project.get(1);
    Project.merge(record, values);
    await Project.save(record);
  },
  change: async (Project, values) => Project.change(await Project.get(1), values),
  'bulk update': (Project, values) => Project.updateMany(values),
};

describe.each(Object.entries(paths))('%s', (_path, write) => {
  async function setUp() {
    const calls = [];
    const hash = async (text) => `${calls.push('hash')} ${text}`;
    const rule = ({ values }) => {
      calls.push(`rule ${values.status}`);
      if (values.status === 'archived')
        return [{ attribute: 'status', code: 'closed', message: 'is closed' }];
      Object.assign(values, { title: `${values.title}!`, approvedById: 7 });
      return undefined;
    };
    const secret = password({ nullable: true, hasher: { hash, verify: async () => false } });
    const session = await open({
      Project: { macros: [status, workflowStamps(['approved']), secret, { rules: [rule] }] },
    });
    await session.sql('INSERT INTO "projects" ("status") VALUES (0)');
    return { calls, ...session.stores };
  }

  test('runs a rule once and hashes once, and stores what the rule made', async () => {
    const { Project, calls } = await setUp();
    await write(Project, { status: 'Active', title: 'a', password: 'secret' });
    expect(calls.sort()).toEqual(['hash', 'rule active']);
    expect(await Project.find(Project.model.where.active())).toMatchObject([
      { title: 'a!', approvedById: 7, approvedAt: expect.any(Date) },
    ]);
  });

  test('runs a rule that refuses once, and writes nothing', async () => {
    const { Project, calls } = await setUp();
    expect((await refusal(write(Project, { status: 'archived' }))).issues).toMatchObject([
      { code: 'closed' },
    ]);
    expect(calls).toEqual(['rule archived']);
    expect(await Project.find()).toMatchObject([{ status: 'draft' }]);
  });
});

test('a record holds what a rule wrote', async () => {
  const shout = ({ values }) =>
    void Object.assign(values, { title: values.title.toUpperCase(), status: 'active' });
  const { Project } = (await open({ Project: { macros: [status, { rules: [shout] }] } })).stores;
  const project = await Project.create({ title: 'a' });
  expect([project.title, project.status]).toEqual(['A', 'active']);
  Project.merge(project, { title: 'b' });
  await Project.save(project);
  expect(project.title).toBe('B');
  await Project.change(project, { title: 'c' });
  expect(project.title).toBe('C');
});

test('a mask is never read as a member, however often a record is written', async () => {
  const roles = enumerateMany('roles', { reader: 0, editor: 1, admin: 2 }, { bitmask: true });
  const { User } = (await open({ User: { macros: [roles] } })).stores;
  const user = await User.create({ roles: ['editor'] });
  for (const title of ['a', 'b']) {
    User.merge(user, { title });
    await User.save(user);
    await User.change(user, { title: title.repeat(2) });
  }
  expect([user.roles, (await User.get(1)).roles]).toEqual([['editor'], ['editor']]);
});

test('of several rows with one key in an upsert, the last wins', async () => {
  const { Project } = (await open({ Project: { macros: [status] } })).stores;
  await Project.upsert([
    { id: 1, title: 'a', status: 'active' },
    { id: 1, title: 'b' },
    { id: 1, title: 'c', status: 'archived' },
  ]);
  expect(await Project.find()).toMatchObject([{ title: 'c', status: 'archived' }]);
});

describe('with two models', () => {
  async function setUp() {
    const { stores } = await open({
      Project: { macros: [status] },
      Task: { macros: [enumerate('status', ['open', 'done'])] },
      Note: {},
    });
    await stores.Project.create();
    return stores;
  }

  test.each(['Task', 'Note'])('change refuses a %s', async (name) => {
    const stores = await setUp();
    const other = await stores[name].create(name === 'Task' ? { status: 'done' } : {});
    await expect(stores.Project.change(other, { status: 'active' })).rejects.toThrow(/another table/);
    expect((await stores.Project.get(1)).status).toBe('draft');
  });

  test("one's scope on the other throws", async () => {
    const { Project, Task } = await setUp();
    await Task.create({ status: 'open' });
    await expect(Task.find(Project.model.where.draft())).rejects.toThrow();
    await expect(Task.updateMany({ status: 'done' }, Project.model.where.draft())).rejects.toThrow();
    expect((await Task.get(1)).status).toBe('open');
  });
});

describe.runIf(target.dialect === 'sqlite')('syncChecks leaves a sound SQLite file', () => {
  async function setUp(definition) {
    const session = await open({ Project: { macros: [status] } });
    await session.sql('DROP TABLE "projects"');
    await session.sql(definition);
    const verdict = async () => Object.values((await session.sql('SELECT * FROM pragma_integrity_check'))[0]);
    return { session, verdict, ...session.stores };
  }

  test.each([
    'CREATE TABLE projects (id integer PRIMARY KEY, title text, status integer) STRICT',
    "CREATE TABLE [projects] (id integer PRIMARY KEY, title text DEFAULT ')', status integer) WITHOUT ROWID",
    'CREATE TABLE projects (id integer PRIMARY KEY, /* ) */ title text, status integer -- (a note\n)',
  ])('for %s', async (definition) => {
    const { Project, session, verdict } = await setUp(definition);
    await Project.syncChecks();
    expect(await verdict()).toEqual(['ok']);
    await session.sql('INSERT INTO projects (id, status) VALUES (1, 2)');
    await expect(session.sql('INSERT INTO projects (id, status) VALUES (2, 9)')).rejects.toThrow();
  });

  test.runIf(target.orm !== 'typeorm')('that another connection sees at once', async () => {
    const { Project, session } = await setUp(
      'CREATE TABLE projects (id integer PRIMARY KEY, status integer)',
    );
    await Project.syncChecks();
    const other = await join(session.database, {}, { create: false });
    await expect(other.sql('INSERT INTO projects (status) VALUES (9)')).rejects.toThrow();
    await other.sql('INSERT INTO projects (status) VALUES (2)');
  });

  test('when a row breaks the new constraint', async () => {
    const { Project, session, verdict } = await setUp(
      'CREATE TABLE projects (id integer PRIMARY KEY, status integer)',
    );
    await session.sql('INSERT INTO projects (status) VALUES (9)');
    await expect(Project.syncChecks()).rejects.toThrow('audit()');
    expect(await verdict()).toEqual(['ok']);
  });

  test('when the column is missing', async () => {
    const { Project, verdict } = await setUp('CREATE TABLE projects (id integer PRIMARY KEY)');
    await expect(Project.syncChecks()).rejects.toThrow();
    expect(await verdict()).toEqual(['ok']);
  });
});

test.runIf(target.orm !== 'sequelize')(
  'what is assigned while a save is on its way waits for the next',
  async () => {
    const hash = async (text) => {
      if (text === 'first') Object.assign(record, { status: 'archived', password: 'second' });
      return `hash of ${text}`;
    };
    const secret = password({
      nullable: true,
      hasher: { hash: (text) => Promise.resolve(text).then(hash), verify: async () => false },
    });
    const { Project } = (await open({ Project: { macros: [status, secret] } })).stores;
    const record = await Project.create();
    Project.merge(record, { status: 'active', password: 'first' });
    await Project.save(record);
    expect([record.status, (await Project.get(1)).status]).toEqual(['archived', 'active']);
    await Project.save(record);
    const stored = await Project.get(1);
    expect([stored.status, stored.passwordHash]).toEqual(['archived', 'hash of second']);
  },
);

// On PostgreSQL a failed statement fails the whole transaction.
test.runIf(target.dialect !== 'postgres')(
  "a write that fails halfway leaves nothing in the caller's transaction",
  async () => {
    const session = await open({ User: { macros: [enumerateMany('roles', ['reader', 'admin'])] } });
    const user = await session.stores.User.create({ title: 'old', roles: ['reader'] });
    const refusing =
      target.dialect === 'mysql'
        ? "FOR EACH ROW SIGNAL SQLSTATE '45000'"
        : "BEGIN SELECT RAISE(ABORT, 'no'); END";
    await session.sql(`CREATE TRIGGER refusing BEFORE INSERT ON user_roles ${refusing}`);
    await session.transaction(async ({ User }) => {
      await expect(async () => User.change(user, { title: 'new', roles: ['admin'] })).rejects.toThrow();
    });
    expect(await session.stores.User.find()).toMatchObject([{ title: 'old', roles: ['reader'] }]);
  },
);

test("an upsert keeps a rule's result off a row that does not take what the rule saw", async () => {
  const describing = ({ values }) =>
    void Object.assign(values, values.status && { title: `is ${values.status}` });
  const { Project } = (await open({ Project: { macros: [status, { rules: [describing] }] } })).stores;
  await Project.create({ status: 'active' });
  await Project.upsert({ id: 1 });
  expect(await Project.find()).toMatchObject([{ status: 'active', title: 'is active' }]);
  await Project.upsert({ id: 1, status: 'archived' });
  expect(await Project.find()).toMatchObject([{ status: 'archived', title: 'is archived' }]);
});

test('an upsert writes what a rule put in place of a default', async () => {
  const flagging = ({ values }) => void Object.assign(values, values.title === 'big' && { status: 'active' });
  const { Project } = (await open({ Project: { macros: [status, { rules: [flagging] }] } })).stores;
  await Project.create({ title: 'small' });
  await Project.upsert({ id: 1, title: 'big' });
  expect((await Project.get(1)).status).toBe('active');
});
