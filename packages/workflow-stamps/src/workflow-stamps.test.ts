import { DefinitionError } from '@x/core';
import { expect, test } from 'vitest';
import { workflowStamps } from './index.js';

const names = (list) => list.map(({ name }) => name).join(' ');
const columnNames = ({ columns }) => columns.map(({ name, attribute }) => name ?? attribute).join(' ');

test.each(['in_review', 'in-review', 'IN_REVIEW', 'inReview'])('%s gets its names', (stage) => {
  const macro = workflowStamps([stage], { actor: () => null });
  expect(columnNames(macro)).toBe('inReviewAt inReviewById');
  expect(macro.columns[1].reference.name).toBe('inReviewBy');
  expect(names(macro.members)).toBe('isInReview stamp unstamp stamps currentStage');
  expect(names(macro.scopes)).toBe(
    'inReview notInReview inReviewBy inReviewBetween currentStage notCurrentStage',
  );
});

test('prefix and suffix rename the predicate and the scopes alone', () => {
  const macro = workflowStamps(['paid'], { prefix: 'was', suffix: 'once' });
  expect(columnNames(macro)).toBe('paidAt paidById');
  expect(macro.members[0].name).toBe('isWasPaidOnce');
  expect(names(macro.scopes.slice(0, 4))).toBe('wasPaidOnce notWasPaidOnce wasPaidOnceBy wasPaidOnceBetween');
});

test('column names come from a table or a function', () => {
  const stages = ['paid', 'constructor'];
  expect(columnNames(workflowStamps(stages, { columns: { paid: { by: 'payer' } } }))).toBe(
    'paidAt payer constructorAt constructorById',
  );
  expect(columnNames(workflowStamps(stages, { columns: (stage) => ({ at: `${stage}_on` }) }))).toBe(
    'paid_on paidById constructor_on constructorById',
  );
});

test.each([
  [[], {}, 'at least one stage'],
  ['approved', {}, 'give a list'],
  [['--'], {}, '"--" cannot name a stage'],
  [[7], {}, '7 cannot name a stage'],
  [['in_review', 'inReview'], {}, '"in_review" and "inReview" both give inReviewById'],
  [['a'], { by: 'User' }, 'unknown option "by"'],
  [['a'], { actor: class User {} }, 'such as () => User'],
  [['a'], { actor: {} }, 'such as () => User'],
  [['a'], { idType: 'int' }, '"int" is not one of integer, bigint, uuid, string'],
  [['a'], { labels: null }, 'labels cannot be null'],
  [['a'], { labels: { b: 'B' } }, '"b" is not one of a'],
  [['a'], { labels: { a: ' ' } }, 'the label of "a" must be text'],
  [['a'], { columns: { b: {} } }, '"b" is not one of a'],
  [['a'], { columns: { a: 'a_by' } }, 'must be an object'],
  [['a'], { columns: { a: { on: 'a_on' } } }, 'unknown option "on"'],
  [['a'], { columns: () => ({ by: '' }) }, 'need names that are text'],
])('%j with %j fails when it is defined', (stages, options, message) => {
  expect(() => workflowStamps(stages, options)).toThrow(DefinitionError);
  expect(() => workflowStamps(stages, options)).toThrow(message);
});
