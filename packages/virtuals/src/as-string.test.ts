import { expect, test } from 'vitest';
import { asString } from './index.js';

test.each([[null], [undefined], [''], [' \n'], [[]], [new Date(Number.NaN)]])(
  '%j takes the fallback',
  (value) => {
    expect(asString({ value }, 'value', 'None')).toBe('None');
    expect(asString({ value }, 'value')).toBe('');
  },
);

test.each([
  [0, '0'],
  [false, 'false'],
  [10n ** 20n, '100000000000000000000'],
  [' Urtext ', ' Urtext '],
  [new Date(0), '1970-01-01T00:00:00.000Z'],
  [['cello', null, 0], 'cello, 0'],
  [{ pages: 3 }, '{"pages":3}'],
  [new URL('https://example.com/'), 'https://example.com/'],
])('%s is shown as %j', (value, text) => {
  expect(asString({ value }, 'value', 'None')).toBe(text);
});

test('two texts tell a set attribute from one that is not, in every form that drivers give', () => {
  const texts = (values) => new Set(values.map((closed) => asString({ closed }, 'closed', 'Closed', 'Open')));
  expect(texts([true, 1, 2, '1', Buffer.of(1), new Date(0), 'paid'])).toEqual(new Set(['Closed']));
  expect(texts([false, 0, 0n, '0', 'false', Buffer.of(0), null, undefined, ' '])).toEqual(new Set(['Open']));
});

test('the second text may be empty', () => {
  expect(asString({ closed: false }, 'closed', 'Closed', '')).toBe('');
});
