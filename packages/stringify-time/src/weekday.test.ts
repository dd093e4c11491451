import { configure, UsageError } from '@x/core';
import { afterEach, expect, test } from 'vitest';
import { weekday } from './index.js';

const record = { updatedAt: new Date('2026-12-22T02:00Z'), day: '2026-12-21', none: null, title: 'x' };

afterEach(() => configure({ zone: undefined, locale: undefined }));

test("an instant's weekday follows the zone and the locale", () => {
  expect(weekday(record, 'updatedAt')).toBe('Tuesday');
  configure({ zone: 'America/New_York', locale: 'de' });
  expect(weekday(record, 'updatedAt')).toBe('Montag');
  expect(weekday(record, 'updatedAt', { zone: 'Asia/Tokyo', locale: 'en', width: 'short' })).toBe('Tue');
});

test.each(['Pacific/Pago_Pago', 'Pacific/Kiritimati'])('a day keeps its weekday in %s', (zone) => {
  expect(weekday(record, 'day', { zone, dateOnly: true })).toBe('Monday');
});

test('NULL and a day with no year have none, and other text throws', () => {
  expect(weekday(record, 'none')).toBeNull();
  expect(weekday({ born: '--12-21' }, 'born')).toBeNull();
  expect(() => weekday(record, 'title')).toThrow(UsageError);
});
