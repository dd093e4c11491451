import { scryptSync } from 'node:crypto';
import { DefinitionError } from '@x/core';
import { expect, test } from 'vitest';
import { scryptHasher } from './password.js';

const hasher = scryptHasher({ ln: 4 });
// Made with Python's hashlib.scrypt. Hashes are stored data: these must verify for ever.
const salt = 'c2l4dGVlbi1ieXRlLXNhbA';
const horse = `$scrypt$ln=4,r=8,p=2$${salt}$aVtgbLzcoB4OW4oCraatn03LdUccWeh6G7m/3Lo1xY4`;
const decomposedCafe = `$scrypt$ln=4,r=8,p=2$${salt}$Z4M32MqbIbtdRWvIMQzUOejrjExOJJl1BxJRrHtDLq8`;

test('the default is N = 2^17, r = 8, p = 1, worked out while the event loop turns', async () => {
  let turns = 0;
  const timer = setInterval(() => turns++);
  const hash = await scryptHasher().hash('correct horse');
  clearInterval(timer);
  expect(hash).toMatch(/^\$scrypt\$ln=17,r=8,p=1\$[A-Za-z\d+/]{22}\$[A-Za-z\d+/]{43}$/);
  expect(turns).toBeGreaterThan(1);
  expect(await hasher.verify('correct horse', hash)).toBe(true);
});

test('a hash is plain scrypt of the NFKC text, with a salt of its own', async () => {
  const hash = await hasher.hash('ｃafe\u0301');
  const [ownSalt, key] = hash
    .split('$')
    .slice(3)
    .map((part) => Buffer.from(part, 'base64'));
  expect(key).toEqual(scryptSync('café', ownSalt, 32, { N: 16 }));
  expect(await hasher.hash('ｃafe\u0301')).not.toBe(hash);
});

test("another library's hashes verify, at their own cost", async () => {
  expect(await hasher.verify('correct horse', horse)).toBe(true);
  expect(await hasher.verify('cafe\u0301', decomposedCafe)).toBe(true);
});

test('an accent matches however it was composed', async () => {
  expect(await hasher.verify('cafe\u0301', await hasher.hash('café'))).toBe(true);
});

test.each(['Correct horse', 'correct horse ', 'correct hors', horse])('%j does not match', async (text) => {
  expect(await hasher.verify(text, horse)).toBe(false);
});

test.each([
  ['plain text', 'correct horse'],
  ['a lock mark', `!${horse}`],
  ['no key', horse.slice(0, -43)],
  ['a key cut to 15 bytes', horse.slice(0, -23)],
  ['a huge N', horse.replace('ln=4', 'ln=40')],
  ['N = 1', horse.replace('ln=4', 'ln=0')],
  ['p = 0', horse.replace('p=2', 'p=0')],
  ['an N too large for its r', horse.replace('ln=4,r=8', 'ln=16,r=1')],
  ['too much work in all', horse.replace('ln=4,r=8,p=2', 'ln=18,r=8,p=3')],
])('a stored value with %s matches nothing, and is out of date', async (_fault, hash) => {
  expect(await hasher.verify('correct horse', hash)).toBe(false);
  expect(hasher.needsRehash(hash)).toBe(true);
});

test('a true hash past the bounds is not worked out', async () => {
  const hashWith = (p) => {
    const key = scryptSync('x', Buffer.from(salt, 'base64'), 33, { N: 16, p }).toString('base64');
    return `$scrypt$ln=4,r=8,p=${p}$${salt}$${key}`;
  };
  expect(await hasher.verify('x', hashWith(16))).toBe(true);
  expect(await hasher.verify('x', hashWith(17))).toBe(false);
});

test.each([
  [{ ln: 4, p: 2 }, false],
  [{ ln: 3 }, false],
  [{ ln: 5 }, true],
  [{ ln: 4, r: 9, p: 1 }, true],
  [{ ln: 4, p: 3 }, true],
])('against the cost %j, a hash of ln=4,r=8,p=2 needs a rehash: %s', (cost, needs) => {
  expect(scryptHasher(cost).needsRehash(horse)).toBe(needs);
});

test.each([{ ln: 20 }, { ln: 0 }, { ln: 4.5 }, { ln: '4' }, { ln: 4, r: 33 }, { N: 1024 }])(
  'the cost %j is refused when it is defined',
  (cost) => {
    expect(() => scryptHasher(cost)).toThrow(DefinitionError);
  },
);
