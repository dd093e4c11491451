import { DefinitionError } from '@x/core';
import { expect, test } from 'vitest';
import { adoptEnum } from './adopt-enum.js';

test('the values are the keys, and the names give the labels', () => {
  const Status = adoptEnum({ Draft: 'D', InReview: 'in_review', Pending: 'in_review', Year: '2020' });
  expect(Status.keys).toEqual(['D', 'in_review', '2020']);
  expect(Status.values).toEqual(Status.keys);
  expect(Status.labels).toEqual(['Draft', 'In review', 'Year']);
  expect(Status.parse('draft')).toBe('D');
});

test.each([[{ 0: 'Small', Small: 0 }], [{}], [{ None: '' }], [['a']], [undefined]])(
  '%j is refused',
  (source) => {
    expect(() => adoptEnum(source)).toThrow(DefinitionError);
  },
);
