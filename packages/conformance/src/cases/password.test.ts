import { inspect } from 'node:util';
import { password, scryptHasher } from '@x/virtuals/password';
import { describe, expect, test } from 'vitest';
import { open, refusal } from '../harness.js';

const secret = 'correct horse battery';
const cheap = scryptHasher({ ln: 4 });
const everything = (value) => inspect(value, { depth: 8, showHidden: true, maxStringLength: null });

/** User 1 has the password "old". */
async function setUp(options = {}) {
  const session = await open({
    User: {
      macros: [password({ hasher: cheap, ...options })],
      columns: { email: { type: 'string', unique: true } },
      relations: { notes: { hasMany: 'Note', foreignKey: 'userId' } },
    },
    Note: {
      columns: { userId: { type: 'integer' } },
      relations: { user: { belongsTo: 'User', foreignKey: 'userId' } },
    },
  });
  await session.stores.User.create({ password: 'old', email: 'taken' });
  return { session, ...session.stores };
}

const edit = (write) => async (User, values) => {
  const user = await User.get(1);
  await write(User, user, values);
  return user;
};

// Each writes the row with this id, and gives the record if the route has one.
const routes = [
  ['create', 2, (User, values) => User.create(values)],
  ['bulk insert', 2, (User, values) => User.insertMany([values])],
  ['upsert of a new row', 2, (User, values) => User.upsert({ id: 2, ...values })],
  ['save', 1, edit((User, user, values) => User.save(Object.assign(user, values)))],
  [
    'merge',
    1,
    edit((User, user, values) => {
      User.merge(user, values);
      return User.save(user);
    }),
  ],
  ['change', 1, edit((User, user, values) => User.change(user, values))],
  ['bulk update', 1, (User, values) => User.updateMany(values)],
];

describe.each([...routes, ['upsert', 1, (User, values) => User.upsert({ id: 1, ...values })]])(
  '%s',
  (_route, id, write) => {
    test('stores a hash, and the text nowhere', async () => {
      const { session, User } = await setUp();
      const record = await write(User, Object.freeze({ password: secret }));
      const row = await User.get(id);
      for (const user of record ? [row, record] : [row]) {
        expect(user.password).toBe('');
        expect([await user.verifyPassword(secret), await user.verifyPassword('old')]).toEqual([true, false]);
        expect(everything(user)).not.toContain(secret);
        expect(JSON.stringify(user)).not.toMatch(/password|scrypt/);
      }
      expect(row.passwordHash).toMatch(/^\$scrypt\$ln=4,r=8,p=1\$/);
      expect(session.log.join()).toContain(row.passwordHash.split('$').at(-1));
      expect(session.log.join()).not.toContain(secret);
    });

    test('refuses over 1,024 characters without quoting them', async () => {
      const { User } = await setUp();
      const error = await refusal(() => write(User, { password: secret.padEnd(1025, '!') }));
      expect(error.issues).toMatchObject([{ attribute: 'password', code: 'too-long' }]);
      expect(everything(error) + JSON.stringify(error)).not.toContain(secret);
      expect(await Promise.all((await User.find()).map((user) => user.verifyPassword('old')))).toEqual([
        true,
      ]);
    });

    test("keeps the text out of the database's errors", async () => {
      const { User } = await setUp();
      await User.insertMany([{ id: 9, password: 'x', email: 'second' }]);
      const error = await write(User, { password: secret, email: 'second' }).then(
        () => undefined,
        (caught) => caught,
      );
      // MySQL's upsert takes any unique key as its conflict, and so succeeds.
      if (error === undefined && _route === 'upsert of a new row') return;
      expect(everything(error)).toMatch(/unique|duplicate/i);
      expect(everything(error)).not.toContain(secret);
    });
  },
);

test.each(routes.filter(([, id]) => id === 1))(
  'blank keeps the old hash in %s',
  async (_route, _id, write) => {
    const { User } = await setUp();
    const { passwordHash } = await User.get(1);
    for (const blank of ['', '  ', null, undefined])
      await write(User, { title: `${blank}`, password: blank });
    const user = await User.get(1);
    expect([user.title, user.passwordHash]).toEqual(['undefined', passwordHash]);
  },
);

test('blank keeps the old hash in an upsert, where a row may have none', async () => {
  const { User } = await setUp({ nullable: true });
  await User.upsert([
    { id: 1, title: 'edited', password: '' },
    { id: 2, title: 'new', password: secret },
    { id: 3, title: 'new', password: '' },
  ]);
  const [first, second, third] = await User.find();
  expect([await first.verifyPassword('old'), await second.verifyPassword(secret)]).toEqual([true, true]);
  expect([third.passwordHash, await third.verifyPassword(''), third.needsRehash]).toEqual([
    null,
    false,
    false,
  ]);
});

test('a new row needs a password', async () => {
  const { User } = await setUp();
  expect((await refusal(() => User.create({ password: '' }))).issues).toMatchObject([{ code: 'required' }]);
});

test('an unsaved password is out of sight, and the old one holds until the save', async () => {
  const { User } = await setUp();
  const user = Object.assign(await User.get(1), { password: secret });
  for (const record of [user, User.build({ password: secret })]) {
    expect(record.password).toBe('');
    expect(everything(record) + JSON.stringify(record)).not.toContain(secret);
  }
  expect(await user.verifyPassword('old')).toBe(true);
});

test('a save hashes once, and a later save leaves the hash alone', async () => {
  const hashed = [];
  const hash = (text) => hashed.push(text) && cheap.hash(text);
  const { User } = await setUp({ hasher: { ...cheap, hash } });
  const user = Object.assign(await User.get(1), { password: secret });
  await User.save(user);
  await User.save(Object.assign(user, { title: 'edited' }));
  expect(hashed).toEqual(['old', secret]);
  expect(await (await User.get(1)).verifyPassword(secret)).toBe(true);
});

test("a stale record's unrelated edit does not bring an old password back", async () => {
  const { User } = await setUp();
  const stale = await User.get(1);
  await User.updateMany({ password: secret });
  await User.save(Object.assign(stale, { title: 'edited' }));
  expect(await (await User.get(1)).verifyPassword(secret)).toBe(true);
});

test('rows of one insert get salts of their own, and 1,024 characters fit', async () => {
  const { User } = await setUp();
  const longest = '😀'.repeat(1024);
  await User.insertMany([{ password: longest }, { password: longest }]);
  const [, first, second] = await User.find();
  expect(first.passwordHash).not.toBe(second.passwordHash);
  expect([await second.verifyPassword(longest), await second.verifyPassword(`${longest}!`)]).toEqual([
    true,
    false,
  ]);
});

test("the hash stays out of JSON when asked for, and inside another record's", async () => {
  const { User, Note } = await setUp();
  await Note.create({ userId: 1 });
  const json = JSON.stringify(await Note.get(1, { with: ['user'] }));
  expect(json).toContain('taken');
  expect(json).not.toContain('scrypt');
  const user = await User.get(1);
  expect(() => user.toJSON({ include: ['passwordHash'] })).toThrow('passwordHash');
});

test("the default cost is OWASP's, and a cheaper hash needs a rehash", async () => {
  const { User } = (await open({ User: { macros: [password()] } })).stores;
  const user = await User.create({ passwordHash: await cheap.hash(secret) });
  expect([await user.verifyPassword(secret), user.needsRehash]).toEqual([true, true]);
  await User.change(user, { password: secret });
  expect(user.passwordHash).toMatch(/^\$scrypt\$ln=17,r=8,p=1\$/);
  expect(user.needsRehash).toBe(false);
});

test('a hasher of your own serves an existing column', async () => {
  const hasher = {
    hash: async (text) => `hex:${Buffer.from(text).toString('hex')}`,
    verify: async (text, hash) => hash === (await hasher.hash(text)),
  };
  const { session, User } = await setUp({ hasher, column: 'digest' });
  expect(await session.sql('SELECT "digest" FROM "users"')).toEqual([{ digest: 'hex:6f6c64' }]);
  const user = await User.get(1);
  expect([await user.verifyPassword('old'), await user.verifyPassword('new')]).toEqual([true, false]);
});
