import { DefinitionError, UsageError } from '@x/core';
import { bcryptCost, cutsShort } from './bcrypt-hasher.js';
import type { Hasher } from './password-macro.types.js';

/** A hasher with the traps of bcrypt's and argon2's libraries closed. */
export interface GuardedHasher extends Required<Hasher> {
  /** Whether the hasher is known to ignore the end of this text. */
  isTooLong(text: string): boolean;
  /** Whether a hash of this text would match other texts too. */
  isCutShort(text: string, hash: string): Promise<boolean>;
}

export const bcryptBytes = 72;

const forBcrypt = "for bcrypt, give `bcryptHasher(bcrypt)` from '@x/virtuals/password'";

const mixedOrders =
  "password: the hasher's verify takes (text, hash), but argon2's own takes the hash first; call it there as `argon2.verify(hash, text)`";

const wholeArgon2 = /^\$argon2(i|d|id)(\$v=\d+)?\$[^$]*m=\d[^$]*(\$[\w+/]+){2}$/;

function argon2Figure(hash: string, name: string): number {
  return Number(new RegExp(`^\\$argon2.*?[$,]${name}=(\\d+)`).exec(hash)?.[1]);
}

function argon2Cost(hash: string): number[] {
  const [memory, passes] = [argon2Figure(hash, 'm'), argon2Figure(hash, 't')];
  return memory && passes ? [memory, memory * passes] : [];
}

export function guardHasher(hasher: Hasher): GuardedHasher {
  if (typeof hasher?.hash !== 'function' || typeof hasher.verify !== 'function') {
    throw new DefinitionError(`password: a hasher needs the functions hash and verify; ${forBcrypt}`);
  }
  const isArgon2 = 'argon2id' in hasher;
  let isHashFirst: boolean | undefined;
  /** The memory and the work of the latest argon2 hash that it made. */
  let latest: readonly number[] = [];

  async function hash(text: string): Promise<string> {
    try {
      const made = await hasher.hash(text);
      if (isArgon2) latest = argon2Cost(made);
      return made;
    } catch (cause) {
      // These are what bcrypt and bcryptjs say when they are given no cost.
      if (!/salt arguments required|Illegal arguments: string, undefined/.test(String(cause))) throw cause;
      throw new UsageError(`password: the hasher's hash needs more than the text; ${forBcrypt}`, { cause });
    }
  }

  const tries = async (first: string, second: string): Promise<boolean> =>
    (await hasher.verify(first, second)) === true;

  // argon2's own `verify` takes the hash first. A sample tells, so that a stranger's text is never read as a hash.
  async function takesHashFirst(): Promise<boolean> {
    if (isHashFirst !== undefined) return isHashFirst;
    const sample = await hash('sample');
    const isTextFirst = !sample.startsWith('$argon2') || (await tries('sample', sample).catch(() => false));
    isHashFirst = !isTextFirst && (await tries(sample, 'sample'));
    return isHashFirst;
  }

  // A hasher that picks a library by its second argument hands the others this text as a hash.
  const readsAsText = async (text: string): Promise<boolean> =>
    tries(await hash(text), text).catch(() => false);

  async function matchesHashFirst(text: string, stored: string): Promise<boolean> {
    // It throws for a hash that it cannot read.
    if (await tries(stored, text).catch(() => false)) return !text.startsWith('$') || readsAsText(text);
    if (stored.startsWith('$argon2') || (await readsAsText(stored))) return false;
    throw new UsageError(mixedOrders);
  }

  async function matchesTextFirst(text: string, stored: string): Promise<boolean> {
    // argon2's own `verify` throws here, before it could read a stranger's text as a hash.
    if (stored.startsWith('$argon2') && text.startsWith('$')) await tries('sample', stored);
    // PHP's $2y$ is $2b$ under another name, which the package bcrypt does not know.
    return (await tries(text, stored)) || (stored.startsWith('$2y$') && tries(text, `$2b${stored.slice(3)}`));
  }

  async function matches(text: string, stored: string): Promise<boolean> {
    const mayBeArgon2 = isArgon2 || isHashFirst || stored.startsWith('$argon2') || text.startsWith('$');
    if (mayBeArgon2 && (await takesHashFirst())) return matchesHashFirst(text, stored);
    const isOtherOrder = (): Promise<boolean> => takesHashFirst().catch(() => false);
    try {
      if (await matchesTextFirst(text, stored)) return true;
      // A hasher that is moving from bcrypt to argon2 may have that one's order.
      if (bcryptCost(stored) === undefined || !(await isOtherOrder())) return false;
    } catch (cause) {
      if (cause instanceof TypeError && stored.startsWith('$argon2')) {
        if (wholeArgon2.test(stored)) throw new UsageError(mixedOrders, { cause });
        return false;
      }
      if (!(await isOtherOrder())) throw cause;
    }
    return matchesHashFirst(text, stored);
  }

  // argon2's own is true for any cost but the one in its options, a higher one too. So it is given the hash's own
  // cost unless that is weaker. A function of the user's takes no options, and decides alone.
  function argon2NeedsRehash(stored: string): boolean {
    const cost = argon2Cost(stored);
    const isWeaker = cost.length === 0 || latest.some((figure, at) => (cost[at] ?? 0) < figure);
    if (!hasher.needsRehash) return isWeaker;
    const [memoryCost, timeCost, parallelism, version] = ['m', 't', 'p', 'v'].map((name) =>
      argon2Figure(stored, name),
    );
    const [memory = 0, work = 0] = latest;
    const options = isWeaker
      ? { memoryCost: memory, timeCost: work / memory }
      : { memoryCost, timeCost, parallelism, version };
    try {
      return Reflect.apply(hasher.needsRehash, hasher, [stored, options]);
    } catch (error) {
      // It throws for a hash that it cannot read.
      if (wholeArgon2.test(stored)) throw error;
      return true;
    }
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
    needsRehash: (stored) => (isArgon2 ? argon2NeedsRehash(stored) : (hasher.needsRehash?.(stored) ?? false)),
    isTooLong: (text) => cutsShort.has(hasher.hash) && Buffer.byteLength(text) > bcryptBytes,
  };
}
