import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import { formatTime, stringifyTime, weekday } from './index.js';

const foreign = (text) => runInNewContext('new Date(text)', { text });

test('a Date of another realm is formatted, and has a weekday', () => {
  const date = foreign('2026-12-21T14:30Z');
  expect(date).not.toBeInstanceOf(Date);
  expect(formatTime(date)).toBe('2026-12-21 14:30:00');
  expect(weekday({ date }, 'date')).toBe('Monday');
});

test('a Date of another realm is stored as one of ours, and serves as a limit', () => {
  const [column] = stringifyTime('dueAt', { min: foreign('2026-01-01T00:00Z') }).columns;
  expect(column.parse(foreign('2026-12-21T14:30Z')).value).toBeInstanceOf(Date);
  expect(column.parse(foreign('2025-12-21T14:30Z')).issue.code).toBe('too-early');
  expect(column.parse(foreign('soon')).issue.code).toBe('unrecognized');
});
