import * as core from '@x/core/adapter';
import { enumerate, enumerateMany } from '@x/enum-core';
import { expect, test } from 'vitest';
import { open, target } from '../harness.js';
import { Status } from '../project-macros.js';

// Two small adapters over plain objects and raw SQL. One has a port, and one runs the steps itself.

const macros = [
  enumerate('status', Status, { default: 'draft' }),
  enumerateMany('roles', ['reader', 'admin']),
];

async function setUp() {
  const { dialect } = target;
  const session = await open({ User: { macros } });
  const model = new core.BoundModel(core.define(macros, {}), {
    name: 'User',
    declared: new Map(),
    read: (record, name) => record[name],
    store: (record, name, value) => void Object.assign(record, { [name]: value }),
    identify: ({ id }) => [id],
    isExpression: () => false,
  });
  const table = { model, dialect, name: 'users', primaryKey: ['id'] };
  const names = {
    column: ({ attribute }) => attribute,
    name: ({ name }) => name,
    table: ({ attribute }) => (attribute ? 'user_roles' : 'users'),
  };
  const query = (statement) =>
    session.sql(
      statement.render((part) =>
        part.kind === 'value' ? core.literal(part.value, dialect) : `"${names[part.kind](part)}"`,
      ),
    );
  const setList = (assignments) =>
    Object.entries(assignments).map(
      ([name, value]) => `${name} = ${core.literal(model.encode(model.column(name), value), dialect)}`,
    );
  const write = (assignments) => session.sql(`UPDATE users SET ${setList(assignments).join()} WHERE id = 1`);
  const find = () => session.sql('SELECT id FROM users WHERE id = 1');
  return { session, model, table, query, write, find, User: session.stores.User };
}

test('an adapter with a port inserts and updates, with sets and in a transaction', async () => {
  const { session, model, table, query, write, find, User } = await setUp();
  const record = {};
  let transactions = 0;
  const port = {
    table,
    query,
    find,
    read: () => [],
    transaction: (work) => ++transactions && work(),
    hasRecord: () => true,
    settle: (saved) => model.edits.settle(record, saved),
    insert: ({ rows }) =>
      session
        .sql(`INSERT INTO users (id, status) VALUES (1, ${Status.members[rows[0].status].value})`)
        .then(() => [{ id: 1 }]),
    update: (assignments) => write(assignments).then(() => ({ count: 1 })),
  };
  await core.insertRows(port, [core.parseValues(model, { roles: ['Admin'] })]);
  expect([record, await User.get(1)]).toMatchObject(
    [1, 2].map(() => ({ id: 1, status: 'draft', roles: ['admin'] })),
  );
  await core.updateRows(
    { ...port, key: { id: 1 } },
    core.parseValues(model, { status: 'Active', roles: ['reader'] }),
  );
  expect([record, await User.get(1)]).toMatchObject(
    [1, 2].map(() => ({ status: 'active', roles: ['reader'] })),
  );
  expect(transactions).toBe(2);
});

test('an adapter that runs the steps itself has change and join tables', async () => {
  const { table, query, write, find, User } = await setUp();
  const record = { ...(await User.create({ roles: ['admin'] })) };
  const steps = {
    hasAttribute: () => false,
    matches: async () => (await find()).length > 0,
    read: async () => undefined,
    async update({ id }, values) {
      await write(core.updateAssignments(table, values));
      await core.writeJoined(table, query, [{ id, values }], 'update');
      return true;
    },
  };
  expect(await core.change(table, record, { status: 'Filed away', roles: ['reader'] }, {}, steps)).toBe(true);
  expect([record, await User.get(1)]).toMatchObject(
    [1, 2].map(() => ({ status: 'archived', roles: ['reader'] })),
  );
  await expect(core.change(table, record, { status: 'junk' }, {}, steps)).rejects.toThrow('not one of');
});
