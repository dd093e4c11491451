import { expect, test } from 'vitest';
import { boundedCache } from './bounded-cache.js';

test('it remembers misses too, and forgets the oldest key at its limit', () => {
  const asked = [];
  const cached = boundedCache(2, (key) => void asked.push(key));
  for (const key of 'aabacbca') cached(key);
  expect(asked.join('')).toBe('abca');
});
