import { checkOptions, DefinitionError } from '@x/core';
import type { Hasher } from './password-macro.types.js';

/** What `bcryptHasher` needs of the package `bcrypt` or `bcryptjs`. */
export interface Bcrypt {
  hash(text: string, cost: number): Promise<string>;
  compare(text: string, hash: string): Promise<boolean>;
}

/** What `bcryptHasher` takes beside the library. */
export interface BcryptCost {
  /** log₂ of the number of rounds, from 4 to 31. The default is 12. */
  readonly cost?: number | undefined;
}

/** The `hash` functions that ignore all after the 72nd byte. */
export const cutsShort: WeakSet<object> = /* @__PURE__ */ new WeakSet();

/** The cost of a bcrypt hash, or `undefined` for any other text. */
export function bcryptCost(hash: string): number | undefined {
  const cost = /^\$2[abxy]?\$(\d\d)\$/.exec(hash)?.[1];
  return cost === undefined ? cost : Number(cost);
}

/**
 * Hashes with a bcrypt library of yours.
 *
 * @example password({ hasher: bcryptHasher(bcrypt, { cost: 12 }) });
 */
export function bcryptHasher(library: Bcrypt, options: BcryptCost = {}): Required<Hasher> {
  checkOptions('bcryptHasher', options, ['cost']);
  const { cost = 12 } = options;
  if (typeof library?.hash !== 'function' || typeof library.compare !== 'function') {
    throw new DefinitionError('bcryptHasher: give it the package bcrypt or bcryptjs');
  }
  if (!Number.isInteger(cost) || cost < 4 || cost > 31) {
    throw new DefinitionError('bcryptHasher: cost must be a whole number from 4 to 31');
  }
  const hash = (text: string): Promise<string> => library.hash(text, cost);
  cutsShort.add(hash);
  return {
    hash,
    // PHP's $2y$ is $2b$ under another name, which the package bcrypt does not know.
    verify: async (text, hash) =>
      /^\$2[aby]?\$\d\d\$[./A-Za-z\d]{53}$/.test(hash) && library.compare(text, hash.replace(/^\$2y/, '$2b')),
    needsRehash: (hash) => (bcryptCost(hash) ?? 0) < cost,
  };
}
