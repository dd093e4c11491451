import { UsageError } from '@x/core';
import { defineEnum, enumerateMany } from '@x/enum-core';
import { describe, expect, test } from 'vitest';
import { open, refusal, target } from '../harness.js';

const Role = defineEnum({
  reader: 0,
  editor: { value: 1, aliases: ['writer'] },
  admin: { value: 30, label: 'Boss' },
  intern: { value: 3, retired: true },
});

async function users(options = {}, columns = undefined, source = Role) {
  const session = await open({ User: { macros: [enumerateMany('roles', source, options)], columns } });
  const { User } = session.stores;
  return {
    session,
    User,
    where: User.model.where,
    sets: async () => (await User.find()).map(({ roles }) => roles),
    /** Gives every user a stored value, past the macro. */
    grant: (value) =>
      session.sql(
        options.array
          ? `UPDATE "users" SET "roles" = "roles" || ${value}`
          : options.bitmask
            ? `UPDATE "users" SET "roles" = "roles" + ${2 ** value}`
            : `INSERT INTO "user_roles" ("user_id", "role") SELECT "id", ${value} FROM "users"`,
      ),
  };
}

describe.each([
  ['a join table', {}],
  ['a bitmask', { bitmask: true }],
  ...(target.dialect === 'postgres' ? [['an array', { array: true }]] : []),
])('in %s', (_name, storage) => {
  test('a set is a frozen list of keys, in definition order and without duplicates', async () => {
    const { User } = await users(storage);
    const created = await User.create({ roles: ['admin', 'reader', 'admin'] });
    for (const user of [created, await User.get(created.id)]) {
      expect(user.roles).toEqual(['reader', 'admin']);
      expect(Object.isFrozen(user.roles)).toBe(true);
      expect([user.hasAdmin, user.hasEditor]).toEqual([true, false]);
      expect(user.rolesLabels).toEqual(['Reader', 'Boss']);
      expect(user.rolesMembers).toEqual([Role.members.reader, Role.members.admin]);
      expect(user.toJSON().roles).toEqual(['reader', 'admin']);
    }
  });

  test('it takes keys, members, and what a multi-select sends', async () => {
    const { User, sets } = await users(storage);
    const inputs = [
      [Role.members.editor, 0],
      ['', '30', 'Writer'],
      'boss',
      new Set(['reader']),
      '',
      [],
      null,
    ];
    for (const roles of inputs) await User.create({ roles });
    expect(await sets()).toEqual([
      ['reader', 'editor'],
      ['editor', 'admin'],
      ['admin'],
      ['reader'],
      [],
      [],
      [],
    ]);
  });

  test('a new record has the default, or nothing', async () => {
    const { User, sets } = await users({ ...storage, default: ['reader'] });
    expect(User.build().hasReader).toBe(true);
    expect((await User.create()).roles).toEqual(['reader']);
    await User.create({ roles: [] });
    expect(await sets()).toEqual([['reader'], []]);
  });

  test('save, change, and bulk writes replace it', async () => {
    const { User, where, sets } = await users(storage);
    await User.insertMany([{ roles: ['reader'] }, { roles: ['reader', 'editor'] }, { title: 'none' }]);
    expect(await sets()).toEqual([['reader'], ['reader', 'editor'], []]);
    const user = await User.get(1);
    expect(user.addRoles('admin', Role.members.editor).removeRoles('reader')).toBe(user);
    await User.save(user);
    expect(await User.change(await User.get(2), { roles: ['admin'] }, { when: where.hasEditor() })).toBe(
      true,
    );
    expect(await User.change(await User.get(3), { roles: ['admin'] }, { when: where.hasEditor() })).toBe(
      false,
    );
    expect(await sets()).toEqual([['editor', 'admin'], ['admin'], []]);

    const update = () => User.updateMany({ roles: ['reader'] }, where.hasAdmin());
    if (!storage.bitmask && !storage.array && target.orm === 'drizzle')
      return expect(update()).rejects.toThrow(UsageError);
    await update();
    expect(await sets()).toEqual([['reader'], ['reader'], []]);
  });

  test('in a bulk insert each row gets its own set, with ids given or generated', async () => {
    const { User } = await users(storage);
    await User.insertMany([
      { id: 7, title: 'reader', roles: ['reader'] },
      { id: 3, title: 'admin', roles: ['admin'] },
    ]);
    await User.insertMany(['editor', 'reader'].map((title) => ({ title, roles: [title] })));
    const all = await User.find();
    expect(all).toHaveLength(4);
    expect(all.map(({ roles }) => roles)).toEqual(all.map(({ title }) => [title]));
  });

  test('an edit of another attribute leaves it alone', async () => {
    const { User, sets } = await users(storage);
    await User.create({ roles: ['editor'] });
    await User.save(Object.assign(await User.get(1), { title: 'saved' }));
    await User.updateMany({ title: 'updated' });
    await User.upsert({ id: 1, title: 'upserted' });
    expect(await sets()).toEqual([['editor']]);
  });

  test('one bad item refuses the whole set', async () => {
    const { User, sets } = await users(storage);
    await User.create({ roles: ['reader'] });
    const user = Object.assign(await User.get(1), { roles: ['admin', 'amdin'] });
    expect(user.roles).toEqual(['reader']);
    expect((await refusal(User.save(user))).issues).toMatchObject([
      { attribute: 'roles', code: 'not-one-of' },
    ]);
    const { issues } = await refusal(User.create({ roles: Array(10_001).fill('admin') }));
    expect(issues).toMatchObject([{ code: 'too-many' }]);
    await refusal(() => user.removeRoles('amdin'));
    expect(await sets()).toEqual([['reader']]);
  });

  test('any-of, all-of and none-of agree with the predicates, for every set', async () => {
    const { User, where } = await users(storage);
    const keys = ['reader', 'editor', 'admin'];
    const subsets = Array.from({ length: 8 }, (_, bits) => keys.filter((_key, at) => bits & (1 << at)));
    await User.insertMany(subsets.map((roles) => ({ roles })));
    const ids = (holds) => subsets.flatMap((roles, at) => (holds(roles) ? at + 1 : []));
    for (const asked of subsets) {
      const any = (roles) => asked.some((key) => roles.includes(key));
      const all = (roles) => asked.every((key) => roles.includes(key));
      expect(await User.ids(where.rolesAnyOf(...asked))).toEqual(ids(any));
      expect(await User.ids(where.rolesNoneOf(...asked))).toEqual(ids((roles) => !any(roles)));
      expect(await User.ids(where.rolesAllOf(...asked))).toEqual(ids(all));
      expect(await User.ids(where.rolesNotAllOf(...asked))).toEqual(ids((roles) => !all(roles)));
    }
    expect(await User.ids(User.and(where.hasAdmin(), where.notHasReader()))).toEqual([5, 7]);
    await refusal(() => where.rolesNoneOf('amdin'));
  });

  test('a retired member can stay or go, and cannot be added', async () => {
    const { User, where, sets, grant } = await users(storage);
    await User.create();
    await grant(3);
    await User.save((await User.get(1)).addRoles('reader'));
    expect(await sets()).toEqual([['reader', 'intern']]);
    expect(await User.ids(where.hasIntern())).toEqual([1]);
    await User.save((await User.get(1)).removeRoles('intern'));
    expect((await refusal(User.save((await User.get(1)).addRoles('intern')))).issues).toMatchObject([
      { code: 'retired' },
    ]);
    expect(await sets()).toEqual([['reader']]);
  });
});

describe('a join table', () => {
  const rows = (session) => session.sql('SELECT "user_id", "role" FROM "user_roles" ORDER BY 1, 2');

  test('it is user_roles, with no duplicates and no unknown values', async () => {
    const { User, session, grant } = await users();
    await User.create({ roles: ['admin', 'reader'] });
    await expect(grant(30)).rejects.toThrow();
    await expect(grant(9)).rejects.toThrow();
    expect(await rows(session)).toEqual([
      { user_id: 1, role: 0 },
      { user_id: 1, role: 30 },
    ]);
  });

  test('its names can be chosen, and its values can be strings', async () => {
    const through = { table: 'grants', ownerColumn: 'person', valueColumn: 'code' };
    const { User, session, where, sets } = await users({ through }, undefined, { boss: "o'b", hand: 'H' });
    await User.create({ roles: ['boss'] });
    expect(await session.sql('SELECT "person", "code" FROM "grants"')).toEqual([{ person: 1, code: "o'b" }]);
    expect([await sets(), await User.ids(where.hasBoss())]).toEqual([[['boss']], [1]]);
  });

  test('loading takes no query per row', async () => {
    const { User, session, sets } = await users();
    async function queriesAfterAdding(length) {
      await User.insertMany(Array.from({ length }, () => ({ roles: ['reader', 'admin'] })));
      session.log.length = 0;
      await sets();
      return session.log.length;
    }
    const forOne = await queriesAfterAdding(1);
    expect(await queriesAfterAdding(39)).toBe(forOne);
    expect(await sets()).toEqual(Array(40).fill(['reader', 'admin']));
  });

  test('a set that was not loaded cannot be read, but can be replaced', async () => {
    const { User, sets } = await users();
    await User.create({ roles: ['reader'] });
    const user = await User.get(1, { withoutSets: true });
    for (const read of [() => user.hasReader, () => user.rolesLabels, () => user.addRoles('admin')]) {
      expect(read).toThrow(UsageError);
    }
    await User.save(Object.assign(user, { roles: ['admin'] }));
    expect(await sets()).toEqual([['admin']]);
  });

  test('a replacement that fails halfway changes nothing', async () => {
    const { User, session, sets } = await users();
    await User.insertMany([{ title: 'first', roles: ['reader'] }, { roles: ['admin'] }]);
    await session.sql('CREATE UNIQUE INDEX "one_holder" ON "user_roles" ("role")');
    const changes = { title: 'changed', roles: ['admin'] };
    await expect(User.save(Object.assign(await User.get(1), changes))).rejects.toThrow();
    await expect(User.change(await User.get(1), changes)).rejects.toThrow();
    expect([await sets(), (await User.get(1)).title]).toEqual([[['reader'], ['admin']], 'first']);
  });

  test("it joins the caller's transaction", async () => {
    const { User, session, sets } = await users();
    await User.create({ roles: ['reader'] });
    const user = Object.assign(await User.get(1), { roles: ['admin'] });
    const work = session.transaction(async (stores) => {
      await stores.User.save(user);
      throw new Error('undo');
    });
    await expect(work).rejects.toThrow('undo');
    expect(await sets()).toEqual([['reader']]);
  });

  test.runIf(target.concurrent)("concurrent replacements leave one writer's set", async () => {
    const { User, sets } = await users();
    await User.create();
    const choices = [['reader'], ['editor'], ['admin']];
    const copies = await Promise.all([...choices, ...choices].map(() => User.get(1)));
    await Promise.all(copies.map((user, at) => User.change(user, { roles: choices[at % 3] })));
    expect(choices).toContainEqual((await sets())[0]);
  });

  test('an unknown value loads, survives a replacement, and is audited', async () => {
    const { User, sets, grant } = await users({ check: false });
    await User.create({ roles: ['reader'] });
    await grant(9);
    const user = await User.get(1);
    expect([user.roles, user.rolesLabels]).toEqual([
      ['reader', 9],
      ['Reader', '9'],
    ]);
    await User.save(Object.assign(user, { roles: ['admin'] }));
    expect([user.roles, ...(await sets())]).toEqual([
      ['admin', 9],
      ['admin', 9],
    ]);
    expect(await User.audit()).toEqual([{ attribute: 'roles', value: 9, count: 1 }]);
  });

  test('values that differ only in case stay apart', async () => {
    const { User, where, sets } = await users({}, undefined, { milli: 'm', mega: 'M' });
    await User.insertMany([{ roles: ['milli', 'mega'] }, { roles: ['milli'] }]);
    await User.save((await User.get(1)).removeRoles('milli'));
    await User.save((await User.get(2)).addRoles('mega'));
    expect([await sets(), await User.ids(where.hasMilli())]).toEqual([[['mega'], ['milli', 'mega']], [2]]);
  });

  test('a write that touches no member opens no transaction', async () => {
    const { User, session } = await users();
    await User.insertMany([{}, { roles: [] }]);
    await User.change(await User.get(1), { title: 'a' });
    await User.updateMany({ title: 'b' });
    expect(session.log.filter((line) => /^(begin|start|savepoint)/i.test(line))).toEqual([]);
  });

  test('an upsert refuses to lose a default', async () => {
    const { User, sets } = await users({ default: ['reader'] });
    await expect(User.upsert({ id: 1 })).rejects.toThrow('a bitmask or an array');
    await User.insertMany([{}]);
    expect(await sets()).toEqual([['reader']]);
  });

  test('long names fit the database', async () => {
    const macros = [
      enumerateMany('deliveryMethods', ['mail', 'van'], {
        through: { ownerColumn: 'renewal_notification_id' },
      }),
    ];
    const { Order } = (await open({ Order: { table: 'subscription_renewal_notifications', macros } })).stores;
    await Order.create({ deliveryMethods: ['van'] });
    expect((await Order.get(1)).deliveryMethods).toEqual(['van']);
  });

  test('an upsert cannot write it', async () => {
    const { User } = await users();
    await expect(User.upsert({ id: 1, roles: ['admin'] })).rejects.toThrow(UsageError);
  });
});

describe('a bitmask', () => {
  const masks = async (session, name = 'roles') =>
    (await session.sql(`SELECT "${name}" FROM "users" ORDER BY "id"`)).map((row) => Number(row[name]));

  test("a member's value is its bit's position", async () => {
    const { User, session } = await users({ bitmask: true, column: 'role_mask' });
    await User.insertMany([{ roles: ['reader', 'admin'] }, { roles: [] }]);
    await session.sql(`INSERT INTO "users" ("title") VALUES ('raw')`);
    expect(await masks(session, 'role_mask')).toEqual([2 ** 30 + 1, 0, 0]);
    expect(await User.ids(User.eq('roles', ['admin', 'reader']))).toEqual([1]);
  });

  test("with 'flags' it is the bit itself", async () => {
    const { User, session, sets } = await users({ bitmask: 'flags' }, undefined, {
      read: 4,
      write: 2,
      run: 1,
    });
    await User.create({ roles: ['run', 'read'] });
    expect([await masks(session), await sets()]).toEqual([[5], [['read', 'run']]]);
  });

  test('every write keeps unknown bits, also those set since the record was loaded', async () => {
    const { User, session, grant } = await users({ bitmask: true });
    await User.create({ roles: ['reader'] });
    const user = await User.get(1);
    await grant(8);
    expect((await User.get(1)).roles).toEqual(['reader']);
    await User.save(Object.assign(user, { roles: ['editor'] }));
    expect(await masks(session)).toEqual([258]);
    await User.change(user, { roles: [] });
    expect(await masks(session)).toEqual([256]);
    await User.updateMany({ roles: ['reader', 'editor'] });
    expect(await masks(session)).toEqual([259]);
    await User.upsert({ id: 1, roles: ['reader'] });
    expect(await masks(session)).toEqual([257]);
    expect(await User.audit()).toEqual([{ attribute: 'roles', value: 257, count: 1 }]);
  });

  test('an adopted column keeps its default', async () => {
    const { User, sets } = await users({ bitmask: true }, { roles: { type: 'integer', default: 2 } });
    expect([(await User.create()).roles, ...(await sets())]).toEqual([['editor'], ['editor']]);
    expect(User.build().roles).toEqual(['editor']);
    await User.save(User.build().addRoles('reader'));
    expect((await sets())[1]).toEqual(['reader', 'editor']);
  });

  test('NULL in an adopted column is the empty set', async () => {
    const { User, session, where } = await users({ bitmask: true }, { roles: { type: 'integer' } });
    await session.sql('INSERT INTO "users" ("roles") VALUES (NULL)');
    const user = await User.get(1);
    expect([user.roles, user.hasReader]).toEqual([[], false]);
    expect(await User.ids(where.notHasReader())).toEqual([1]);
    await User.save(user.addRoles('editor'));
    expect(await masks(session)).toEqual([2]);
  });
});
