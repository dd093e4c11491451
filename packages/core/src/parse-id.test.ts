import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseId } from './parse-id.js';

const uuid = '0198c3a2-7b1e-7c55-9d0a-5f3e2b1c4d6f';

test.each([
  ['integer', 7, 7],
  ['integer', '7', 7],
  ['integer', ' 007\n', 7],
  ['integer', '٧', 7],
  ['integer', 7n, 7],
  ['integer', 0, 0],
  ['integer', '-0', 0],
  ['integer', '2147483647', 2147483647],
  ['bigint', 7, '7'],
  ['bigint', '+07', '7'],
  ['bigint', 9007199254740993n, '9007199254740993'],
  ['bigint', '9223372036854775807', '9223372036854775807'],
  ['uuid', ` ${uuid.toUpperCase()} `, uuid],
  ['string', ' Auth0|007 ', 'Auth0|007'],
  ['string', 7, '7'],
  ['string', '😀'.repeat(255), '😀'.repeat(255)],
])('as %s, %s is its canonical id', (type, input, value) => {
  expect(parseId(input, type)).toEqual({ value });
});

test.each([
  ['integer', 7.5],
  ['integer', Number.NaN],
  ['integer', true],
  ['integer', '7abc'],
  ['integer', '1e3'],
  ['integer', '0x10'],
  ['integer', '1 2'],
  ['integer', 2 ** 31],
  ['integer', uuid],
  ['bigint', 2 ** 53],
  ['bigint', 2n ** 63n],
  ['uuid', 7],
  ['uuid', uuid.slice(1)],
  ['string', 'a\0b'],
  ['string', ' '],
  ['string', 'x'.repeat(256)],
  ['string', false],
])('as %s, %s is refused', (type, input) => {
  expect(parseId(input, type).issue).toMatchObject({
    code: 'not-an-actor',
    message: expect.stringContaining(`valid ${type} id`),
  });
});

test('an id is accepted again as it is, and as its text', () => {
  const inputs = fc.oneof(fc.integer(), fc.bigInt(), fc.uuid(), fc.string());
  fc.assert(
    fc.property(inputs, fc.constantFrom('integer', 'bigint', 'uuid', 'string'), (input, type) => {
      const parsed = parseId(input, type);
      fc.pre('value' in parsed);
      expect([parseId(parsed.value, type), parseId(`${parsed.value}`, type)]).toEqual([parsed, parsed]);
    }),
    { seed: 1 },
  );
});
