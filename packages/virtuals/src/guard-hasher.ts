import { DefinitionError, UsageError } from '@x/core';
import { bcryptCost } from './bcrypt-hasher.js';
import type { Hasher } from './password-macro.types.js';

/** A hasher with the traps of bcrypt's and argon2's libraries closed. */
export interface GuardedHasher extends Required<Hasher> {
  /** Whether a hash of this text would match other texts too. */
  isCutShort(text: string, hash: string): Promise<boolean>;
}

export const bcryptBytes = 72;

const forBcrypt = "for bcrypt, give `bcryptHasher(bcrypt)` from '@x/virtuals/password'";

export function guardHasher(hasher: Hasher): GuardedHasher {
  if (typeof hasher?.hash !== 'function' || typeof hasher.verify !== 'function') {
    throw new DefinitionError(`password: a hasher needs the functions hash and verify; ${forBcrypt}`);
  }
  let isHashFirst: boolean | undefined;

  async function hash(text: string): Promise<string> {
    try {
      return await hasher.hash(text);
    } catch (cause) {
      // These are what bcrypt and bcryptjs say when they are given no cost.
      if (!/salt arguments required|Illegal arguments: string, undefined/.test(String(cause))) throw cause;
      throw new UsageError(`password: the hasher's hash needs more than the text; ${forBcrypt}`, { cause });
    }
  }

  // argon2's own `verify` takes the hash first. A sample tells, so that a stranger's text is never read as a hash.
  async function takesHashFirst(): Promise<boolean> {
    const sample = await hash('sample');
    if (!sample.startsWith('$argon2')) return false;
    const matches = async (first: string, second: string): Promise<boolean> => hasher.verify(first, second);
    return !(await matches('sample', sample).catch(() => false)) && matches(sample, 'sample');
  }

  async function matches(text: string, stored: string): Promise<boolean> {
    if (isHashFirst === undefined && (stored.startsWith('$argon2') || 'argon2id' in hasher)) {
      isHashFirst = await takesHashFirst();
    }
    if (isHashFirst) return stored.startsWith('$argon2') && (await hasher.verify(stored, text)) === true;
    if ((await hasher.verify(text, stored)) === true) return true;
    // PHP's $2y$ is $2b$ under another name, which the package bcrypt does not know.
    return stored.startsWith('$2y$') && (await hasher.verify(text, `$2b${stored.slice(3)}`)) === true;
  }

  // It is tried, since a hasher may digest the text before bcrypt sees it.
  async function isCutShort(text: string, stored: string): Promise<boolean> {
    const isLong = bcryptCost(stored) !== undefined && Buffer.byteLength(text) > bcryptBytes;
    return isLong && matches(`${text}.`, stored);
  }

  return {
    hash,
    isCutShort,
    verify: async (text, stored) => (await matches(text, stored)) && !(await isCutShort(text, stored)),
    // argon2's own throws for a hash of another kind.
    needsRehash: (stored) =>
      ('argon2id' in hasher && !stored.startsWith('$argon2')) || (hasher.needsRehash?.(stored) ?? false),
  };
}
