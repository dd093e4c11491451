import { afterEach, expect, test, vi } from 'vitest';
import { parseTime } from '../index.js';

afterEach(() => vi.restoreAllMocks());

// Making a formatter is what takes the time, and there are over 400 zones.
test.each([
  ['pl', 'jutroo', 10],
  ['es', 'xyz', 20],
  ['sv', 'Centraleuropisk normaltid', 35],
])('in %s, the typo %j makes fewer than %i formatters', (locale, typo, limit) => {
  expect(parseTime('14 Jan 2027 10:15', { locale }).ok).toBe(true);
  const { DateTimeFormat } = Intl;
  const made = vi.spyOn(Intl, 'DateTimeFormat').mockImplementation(function make(...options) {
    return new DateTimeFormat(...options);
  });
  expect(parseTime(`14 Jan 2027 10:15 ${typo}`, { locale }).code).toBe('unrecognized');
  expect(made.mock.calls.length).toBeGreaterThan(0);
  expect(made.mock.calls.length).toBeLessThan(limit);
});
