import { randomBytes, scrypt, timingSafeEqual } from 'node:crypto';
import { checkOptions, DefinitionError } from '@x/core';
import type { Hasher } from './password-macro.types.js';

/** scrypt's cost, under the names that it has in a hash. The defaults take 128 MiB a hash. */
export interface ScryptCost {
  /** log₂ of N. The default is 17. */
  readonly ln?: number | undefined;
  /** The block size. The default is 8. */
  readonly r?: number | undefined;
  /** The number of passes. The default is 1. */
  readonly p?: number | undefined;
}

type Cost = Record<keyof ScryptCost, number>;

const saltBytes = 16;
const keyBytes = 32;
// A salt of 8 to 64 bytes and a key of 16 to 64: a key that was cut short would match too much.
const format = /^\$scrypt\$ln=(\d\d?),r=(\d\d?),p=(\d\d?)\$([A-Za-z\d+/]{11,86})\$([A-Za-z\d+/]{22,86})$/;

const memory = ({ ln, r }: Cost): number => 128 * 2 ** ln * r;
const work = (cost: Cost): number => memory(cost) * cost.p;

// A stored hash sets the cost of checking it, so one bad row must not be able to stall the server.
function isBounded(cost: Cost): boolean {
  const { ln, r, p } = cost;
  const whole = [ln, r, p].every((value) => Number.isInteger(value) && value >= 1);
  return whole && r <= 32 && p <= 16 && ln < 16 * r && work(cost) <= 2 ** 29;
}

function parseHash(hash: string): { cost: Cost; salt: Buffer; key: Buffer } | undefined {
  const [, ln, r, p, salt = '', key = ''] = format.exec(hash) ?? [];
  const cost = { ln: Number(ln), r: Number(r), p: Number(p) };
  if (!isBounded(cost)) return undefined;
  return { cost, salt: Buffer.from(salt, 'base64'), key: Buffer.from(key, 'base64') };
}

function derive(text: string, salt: Buffer, length: number, cost: Cost): Promise<Buffer> {
  const options = { N: 2 ** cost.ln, r: cost.r, p: cost.p, maxmem: memory(cost) + 2 ** 20 };
  return new Promise((resolve, reject) => {
    scrypt(text, salt, length, options, (error, key) => (error ? reject(error) : resolve(key)));
  });
}

const base64 = (bytes: Buffer): string => bytes.toString('base64').replaceAll('=', '');

/**
 * Hashes on Node's thread pool into a PHC string: `$scrypt$ln=17,r=8,p=1$<salt>$<key>`. The text is
 * taken in NFKC, so that it matches however a keyboard composed it.
 */
export function scryptHasher(options: ScryptCost = {}): Required<Hasher> {
  checkOptions('scryptHasher', options, ['ln', 'r', 'p']);
  const { ln = 17, r = 8, p = 1 } = options;
  const cost = { ln, r, p };
  if (!isBounded(cost)) {
    throw new DefinitionError(
      'scryptHasher: ln, r and p must be whole numbers from 1, with r ≤ 32, p ≤ 16, ln < 16r and 2^ln × r × p ≤ 2^22',
    );
  }

  return {
    async hash(text) {
      const salt = randomBytes(saltBytes);
      const key = await derive(text.normalize('NFKC'), salt, keyBytes, cost);
      return `$scrypt$ln=${ln},r=${r},p=${p}$${base64(salt)}$${base64(key)}`;
    },

    async verify(text, hash) {
      const stored = parseHash(hash);
      if (!stored) return false;
      // Other libraries write this format too, from the text as it was typed.
      for (const form of new Set([text.normalize('NFKC'), text])) {
        const key = await derive(form, stored.salt, stored.key.length, stored.cost);
        if (timingSafeEqual(key, stored.key)) return true;
      }
      return false;
    },

    needsRehash(hash) {
      const stored = parseHash(hash);
      if (!stored || stored.salt.length < saltBytes || stored.key.length < keyBytes) return true;
      return memory(stored.cost) < memory(cost) || work(stored.cost) < work(cost);
    },
  };
}
