import { createHash } from 'node:crypto';
import { inspect } from 'node:util';
import { DefinitionError, UsageError } from '@x/core';
import { bcryptHasher, password, scryptHasher } from '@x/virtuals/password';
import * as argon2 from 'argon2';
import bcrypt from 'bcrypt';
import bcryptjs from 'bcryptjs';
import { describe, expect, test } from 'vitest';
import { emptyDatabase, join, open, refusal, target } from '../harness.js';

const scrypt = scryptHasher({ ln: 4 });
const issuesOf = async (work) =>
  (await refusal(work)).issues.map(({ attribute, code }) => `${attribute} ${code}`);

async function setUp(options) {
  const session = await open({ User: { macros: [password(options)] } });
  return { ...session, ...session.stores };
}

describe.each([
  ['bcrypt', bcrypt],
  ['bcryptjs', bcryptjs],
])('%s', (_name, library) => {
  const own = bcryptHasher(library, { cost: 5 });
  const byHand = { hash: (text) => library.hash(text, 4), verify: library.compare };

  test.each([own, byHand])(
    'it reads the hashes of PHP, and no more than it can tell apart: %#',
    async (hasher) => {
      const { User } = await setUp({ hasher });
      const php = await User.create({
        passwordHash: (await library.hash('plum tart', 4)).replace('$2b', '$2y'),
      });
      expect([await php.verifyPassword('plum tart'), await php.verifyPassword('plum')]).toEqual([
        true,
        false,
      ]);

      const longest = 'é'.repeat(36);
      const user = await User.create({ password: longest });
      expect([await user.verifyPassword(longest), await user.verifyPassword(`${longest}!`)]).toEqual([
        true,
        false,
      ]);
      expect(await issuesOf(User.create({ password: `${longest}!` }))).toEqual(['password too-many-bytes']);
      expect(await issuesOf(User.updateMany({ password: `${longest}!` }))).toEqual([
        'password too-many-bytes',
      ]);
      expect(await User.ids()).toEqual([1, 2]);
    },
  );

  test('a schema knows the limit', async () => {
    const { User } = await setUp({ hasher: own });
    expect(await issuesOf(() => User.model.schema('password').parse({ password: 'x'.repeat(73) }))).toEqual([
      'password too-many-bytes',
    ]);
  });

  test('a hash of a lower cost needs a rehash', async () => {
    const { User } = await setUp({ hasher: own });
    expect((await User.create({ passwordHash: await library.hash('plum tart', 4) })).needsRehash).toBe(true);
    expect((await User.create({ password: 'plum tart' })).needsRehash).toBe(false);
  });

  test('its own functions are refused, with the way out', async () => {
    expect(() => password({ hasher: library })).toThrow(DefinitionError);
    const { User } = await setUp({ hasher: { hash: library.hash, verify: library.compare } });
    await expect(User.create({ password: 'plum tart' })).rejects.toThrow(/bcryptHasher/);
    expect(await User.ids()).toEqual([]);
  });

  test('its hashes move to scrypt at their next use', async () => {
    const verify = (text, hash) => (hash.startsWith('$2') ? own : scrypt).verify(text, hash);
    const { User } = await setUp({ hasher: { ...scrypt, verify } });
    const user = await User.create({ passwordHash: await library.hash('plum tart', 4) });
    expect([await user.verifyPassword('plum tart'), user.needsRehash]).toEqual([true, true]);
    await User.change(user, { password: 'plum tart' });
    expect([await user.verifyPassword('plum tart'), user.needsRehash]).toEqual([true, false]);
  });
});

test('a hasher that digests the text before bcrypt takes long passwords', async () => {
  const digest = (text) => createHash('sha256').update(text).digest('base64');
  const hasher = {
    hash: (text) => bcrypt.hash(digest(text), 4),
    verify: (text, hash) => bcrypt.compare(digest(text), hash),
  };
  const user = await (await setUp({ hasher })).User.create({ password: 'x'.repeat(99) });
  expect([await user.verifyPassword('x'.repeat(99)), await user.verifyPassword('x'.repeat(98))]).toEqual([
    true,
    false,
  ]);
});

const cheap = (text) => argon2.hash(text, { memoryCost: 1024, timeCost: 2 });

test.each([
  ['the package', argon2],
  ['its own verify', { hash: cheap, verify: argon2.verify }],
  ['a verify that takes the text first', { hash: cheap, verify: (text, hash) => argon2.verify(hash, text) }],
])('argon2 works as %s', async (_name, hasher) => {
  const { User } = await setUp({ hasher });
  const user = await User.create({ password: 'plum tart' });
  expect([await user.verifyPassword('plum tart'), await user.verifyPassword('plum')]).toEqual([true, false]);
  // With the arguments the wrong way round, a hash of the stored hash would pass.
  expect(await user.verifyPassword(await cheap(user.passwordHash))).toBe(false);
  expect(user.needsRehash).toBe(false);
});

test.skipIf(target.dialect === 'sqlite')(
  'a hash that does not fit its column is refused, and audited',
  async () => {
    const spec = {
      macros: [password({ hasher: scrypt })],
      columns: { passwordHash: { type: { sql: 'varchar(60)' } } },
    };
    const { stores, sql } = await join(await emptyDatabase(), { User: spec }, { create: false });
    await sql('CREATE TABLE "users" ("id" integer, "title" text, "passwordHash" varchar(60))');
    const error = await stores.User.create({ password: 'plum tart' }).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(UsageError);
    expect(error.message).toMatch(/holds 60 characters.*widen it/);
    expect((await stores.User.audit())[0].problem).toMatch(/too short for 87 characters/);
  },
);

test('an imported hash of spaces verifies', async () => {
  const user = await (await setUp({ hasher: scrypt })).User.create({
    passwordHash: await scrypt.hash('   '),
  });
  expect([await user.verifyPassword('   '), await user.verifyPassword('')]).toEqual([true, false]);
});

test('a missing password is reported under its own name', async () => {
  const { User } = await setUp({ hasher: scrypt, name: 'pin' });
  expect(await issuesOf(User.create({ pin: ' ' }))).toEqual(['pin required']);
  expect(await issuesOf(User.insertMany([{}]))).toEqual(['pin required']);
});

describe('confirm', () => {
  const options = { hasher: scrypt, confirm: true };
  const paths = {
    create: (User, values) => User.create(values),
    insertMany: (User, values) => User.insertMany([values]),
    upsert: (User, values) => User.upsert({ id: 1, ...values }),
    updateMany: (User, values) => User.updateMany(values),
    change: async (User, values) => User.change(await User.get(1), values),
    save: async (User, values) => User.save(Object.assign(await User.get(1), values)),
  };

  test.each(Object.keys(paths))('%s needs a confirmation that matches', async (path) => {
    const { User, log } = await setUp(options);
    await User.create({ password: 'plum tart', passwordConfirmation: 'plum tart' });
    const write = (values) => paths[path](User, values);
    const error = await refusal(write({ password: 'fig roll', passwordConfirmation: 'fig rolls' }));
    expect(error.issues).toMatchObject([{ attribute: 'passwordConfirmation', code: 'mismatch' }]);
    expect(await issuesOf(write({ password: 'fig roll' }))).toEqual(['passwordConfirmation required']);
    expect(await issuesOf(write({ password: '', passwordConfirmation: 'fig roll' }))).toEqual([
      'passwordConfirmation mismatch',
    ]);
    expect(await issuesOf(write({ password: 7, passwordConfirmation: '7' }))).toEqual([
      'password not-a-secret',
    ]);
    expect(await (await User.get(1)).verifyPassword('plum tart')).toBe(true);

    await write({ passwordConfirmation: 'fig roll', password: 'fig roll' });
    expect(await (await User.find()).at(-1).verifyPassword('fig roll')).toBe(true);
    expect(inspect([error, log], { depth: 9 })).not.toContain('fig roll');
  });

  test('it is secret, can be corrected, and is not needed without a password', async () => {
    const { User } = await setUp(options);
    const user = User.build({ password: 'plum tart', passwordConfirmation: 'plum tort' });
    expect(user.passwordConfirmation).toBe('');
    expect(inspect(user, { depth: 9, showHidden: true }) + JSON.stringify(user)).not.toContain('plum');
    await refusal(User.save(user));
    user.passwordConfirmation = 'plum tart';
    await User.save(user);
    await User.save(Object.assign(user, { title: 'edited', password: '', passwordConfirmation: '' }));
    expect(await issuesOf(User.save(Object.assign(user, { password: 'plum tart' })))).toEqual([
      'passwordConfirmation required',
    ]);
  });

  test('a schema compares the two', async () => {
    const { User } = await setUp(options);
    const schema = User.model.schema('password', 'passwordConfirmation');
    expect(await issuesOf(() => schema.parse({ password: 'a', passwordConfirmation: 'b' }))).toEqual([
      'passwordConfirmation mismatch',
    ]);
    expect(await issuesOf(() => schema.parse({}))).toEqual(['password required']);
    const user = await User.create(schema.parse({ password: 'a', passwordConfirmation: 'a' }));
    expect(schema.for(user).parse({ password: '' })).toEqual({ password: '' });
  });
});

test('argon2 replaces weaker hashes alone, and a foreign one matches nothing', async () => {
  const { User } = await setUp({ hasher: { ...argon2, hash: cheap } });
  const outcomes = [];
  for (const timeCost of [1, 2, 3]) {
    const user = await User.create({
      passwordHash: await argon2.hash('plum tart', { memoryCost: 1024, timeCost }),
    });
    outcomes.push([await user.verifyPassword('plum tart'), user.needsRehash]);
  }
  expect(outcomes).toEqual([
    [true, true],
    [true, false],
    [true, false],
  ]);

  const foreign = await bcrypt.hash('plum tart', 4);
  for (const [passwordHash, text] of [
    [foreign, 'plum tart'],
    [foreign, await cheap(foreign)],
    ['$argon2id$junk', 'plum tart'],
  ]) {
    const { User: Bare } = await setUp({ hasher: { hash: cheap, verify: argon2.verify } });
    expect(await Bare.build({ passwordHash }).verifyPassword(text)).toBe(false);
  }
});

test('a needsRehash of one’s own decides beside argon2', async () => {
  const needsRehash = (hash) => !hash.startsWith('$argon2id$');
  const { User } = await setUp({ hasher: { ...argon2, hash: cheap, needsRehash } });
  const outcomes = [];
  for (const options of [{ type: argon2.argon2i, timeCost: 3 }, { timeCost: 1 }]) {
    const user = User.build({
      passwordHash: await argon2.hash('plum tart', { memoryCost: 1024, ...options }),
    });
    outcomes.push(await user.verifyPassword('plum tart'), user.needsRehash);
  }
  expect(outcomes).toEqual([true, true, true, false]);

  const { User: Plain } = await setUp({ hasher: { ...argon2, hash: cheap } });
  for (const passwordHash of [await bcrypt.hash('plum tart', 4), '$argon2id$junk', 'd41d8cd9'])
    expect(Plain.build({ passwordHash }).needsRehash).toBe(true);
});

describe('a hasher that mixes argon2 with another', () => {
  const old = bcryptHasher(bcrypt, { cost: 4 });
  const mend = { name: 'UsageError', message: expect.stringContaining('argon2.verify(hash, text)') };
  const holding = async (hasher, passwordHash) => (await setUp({ hasher })).User.build({ passwordHash });

  test('works where each is given its own order', async () => {
    const verify = (text, hash) =>
      hash.startsWith('$argon2') ? argon2.verify(hash, text) : old.verify(text, hash);
    for (const hasher of [
      { ...old, verify },
      { ...argon2, hash: cheap, verify },
      { hash: cheap, verify: (hash, text) => verify(text, hash) },
      {
        hash: cheap,
        verify: (hash, text) => (hash.startsWith('$2') ? old.verify(text, hash) : argon2.verify(hash, text)),
      },
    ]) {
      const php = await holding(hasher, (await old.hash('plum tart')).replace('$2b', '$2y'));
      expect(await php.verifyPassword('plum tart')).toBe(true);
      for (const make of [cheap, old.hash]) {
        const user = await holding(hasher, await make('$2 tart'));
        expect([await user.verifyPassword('$2 tart'), await user.verifyPassword('$2')]).toEqual([
          true,
          false,
        ]);
      }
    }
  });

  test('is told the order, where argon2 is given the text first', async () => {
    const verify = (text, hash) => (hash.startsWith('$argon2') ? argon2 : scrypt).verify(text, hash);
    const user = await holding({ ...scrypt, verify }, await cheap('plum tart'));
    await expect(user.verifyPassword('plum tart')).rejects.toMatchObject(mend);
    await expect(user.verifyPassword(await cheap(user.passwordHash))).rejects.toMatchObject(mend);
  });

  test('is told the order, where the other would never match', async () => {
    const verify = (text, hash) => (hash.startsWith('$2') ? old : argon2).verify(text, hash);
    const hasher = { ...argon2, hash: cheap, verify };
    const user = await holding(hasher, await old.hash('plum tart'));
    await expect(user.verifyPassword('plum tart')).rejects.toMatchObject(mend);
    const moved = await holding(hasher, await cheap('plum tart'));
    expect(await moved.verifyPassword(await bcrypt.hash(moved.passwordHash, 4))).toBe(false);
  });
});
