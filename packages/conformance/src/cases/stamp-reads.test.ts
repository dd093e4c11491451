import { configure, dictionary } from '@x/core';
import { enumerate } from '@x/enum-core';
import { workflowStamps } from '@x/workflow-stamps';
import { expect, test } from 'vitest';
import { open, refusal } from '../harness.js';

const stages = ['suggested', 'in_review', 'completed'];
const day = (number) => new Date(Date.UTC(2026, 2, number, 12, 0, 0, 500));

async function setUp(options = {}) {
  const macros = [workflowStamps(stages, { labels: { completed: 'Done' }, ...options })];
  const { Project } = (await open({ Project: { macros } })).stores;
  await Project.insertMany([
    { title: 'none' },
    { suggestedById: 7, suggestedAt: day(1) },
    { suggestedById: 8, suggestedAt: day(2), inReviewById: 7, inReviewAt: day(3) },
    { suggestedById: 7, suggestedAt: day(5), completedById: 9, completedAt: day(4) },
  ]);
  return { Project, where: Project.model.where };
}

test('the model lists its stages', async () => {
  const { Project } = await setUp();
  expect(Project.model.stages).toEqual([
    { stage: 'suggested', label: 'Suggested', actorAttribute: 'suggestedById', timeAttribute: 'suggestedAt' },
    { stage: 'in_review', label: 'In review', actorAttribute: 'inReviewById', timeAttribute: 'inReviewAt' },
    { stage: 'completed', label: 'Done', actorAttribute: 'completedById', timeAttribute: 'completedAt' },
  ]);
});

test('the timeline goes by time, and the current stage by declared order', async () => {
  const { Project } = await setUp();
  const rows = await Project.find();
  expect(rows.map((row) => row.currentStage)).toEqual([null, 'suggested', 'in_review', 'completed']);
  expect(rows.map((row) => row.isInReview)).toEqual([false, false, true, false]);
  expect(rows[0].stamps).toEqual([]);
  expect(rows[3].stamps).toEqual([
    { stage: 'completed', label: 'Done', actorId: 9, at: day(4) },
    { stage: 'suggested', label: 'Suggested', actorId: 7, at: day(5) },
  ]);
});

test('stages stamped at one time keep their declared order', async () => {
  const { Project } = await setUp();
  configure({ now: () => day(9) });
  const record = await Project.create({ completedById: 1, inReviewById: 1, suggestedById: 1 });
  expect(record.stamps.map(({ stage }) => stage)).toEqual(stages);
});

test.each([
  [true, ['Sugerido', 'Em análise', 'Done']],
  [false, ['Suggested', 'In review', 'Done']],
])('with translate: %s the labels are %j', async (translate, expected) => {
  const { Project } = await setUp({ translate });
  const labels = {
    stages: { suggested: 'Sugerido', in_review: 'Em revisão' },
    Project: { stages: { in_review: 'Em análise' } },
  };
  configure({ locale: 'pt-BR', translate: dictionary({ pt: { labels } }) });
  expect(Project.model.stages.map(({ label }) => label)).toEqual(expected);
  expect((await Project.get(3)).stamps.map(({ label }) => label)).toEqual(expected.slice(0, 2));
});

test('JSON holds the columns, and the members when asked', async () => {
  const { Project } = await setUp();
  const record = await Project.get(2);
  const json = JSON.parse(JSON.stringify(record));
  expect(json).toMatchObject({ suggestedById: 7, suggestedAt: day(1).toJSON(), inReviewAt: null });
  expect(Object.keys(json)).toHaveLength(8);
  expect(record.toJSON({ include: ['currentStage'] }).currentStage).toBe('suggested');
});

test('scopes find rows by stage and by actor', async () => {
  const { Project, where } = await setUp();
  expect(await Project.ids(where.inReview())).toEqual([3]);
  expect(await Project.ids(where.notInReview())).toEqual([1, 2, 4]);
  for (const actor of [7, '7', { id: 7 }])
    expect(await Project.ids(where.suggestedBy(actor))).toEqual([2, 4]);
  expect(await Project.ids(Project.and(where.suggestedBy(7), where.notCompleted()))).toEqual([2]);
});

test('a span of time includes both ends, to the millisecond', async () => {
  const { Project, where } = await setUp();
  const between = (from, to) => Project.ids(where.suggestedBetween(from, to));
  expect(await between(day(1), day(2))).toEqual([2, 3]);
  expect(await between(new Date(+day(1) + 1), new Date(+day(5) - 1))).toEqual([3]);
  expect(await between('2026-03-02T07:00:00.500-05:00', null)).toEqual([3, 4]);
  expect(await between(null, day(1))).toEqual([2]);
  expect(await between(null, null)).toEqual([2, 3, 4]);
  expect(await between(day(5), day(1))).toEqual([]);
});

test('the current-stage scopes agree with the records and split the table', async () => {
  const { Project, where } = await setUp();
  const rows = await Project.find();
  for (const wanted of [[], [null], ...stages.map((stage) => [stage]), [null, 'completed']]) {
    const ids = (holds) =>
      rows.filter((row) => wanted.includes(row.currentStage) === holds).map(({ id }) => id);
    expect(await Project.ids(where.currentStage(...wanted))).toEqual(ids(true));
    expect(await Project.ids(where.notCurrentStage(...wanted))).toEqual(ids(false));
  }
});

test.each([
  ['suggestedBy', [undefined], 'not-an-actor'],
  ['suggestedBy', [null], 'not-an-actor'],
  ['suggestedBy', [''], 'not-an-actor'],
  ['suggestedBy', ['7 OR 1=1'], 'not-an-actor'],
  ['suggestedBy', [{ name: 'unsaved' }], 'unsaved-actor'],
  ['suggestedBetween', [day(1)], 'not-an-instant'],
  ['suggestedBetween', ['2026-03-01 12:00', null], 'not-an-instant'],
  ['currentStage', ['sugested'], 'not-a-stage'],
  ['notCurrentStage', [undefined], 'not-a-stage'],
])('%s(%j) throws, and never widens a query', async (scope, args, code) => {
  const { where } = await setUp();
  expect((await refusal(() => where[scope](...args))).issues).toMatchObject([{ code }]);
});

test('a prefix resolves a clash with an enum', async () => {
  const status = enumerate('status', ['draft', 'approved'], { default: 'draft' });
  const macros = [status, workflowStamps(['approved'], { prefix: 'stage' })];
  const { Project } = (await open({ Project: { macros } })).stores;
  const record = await Project.create({ approvedById: 7 });
  expect([record.isApproved, record.isStageApproved]).toEqual([false, true]);
  expect(await Project.ids(Project.model.where.stageApprovedBy(7))).toEqual([1]);
});
