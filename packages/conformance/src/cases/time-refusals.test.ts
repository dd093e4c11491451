import { stringifyTime } from '@x/stringify-time';
import { expect, test } from 'vitest';
import { open, refusal } from '../harness.js';

const zone = 'America/New_York';
const stored = new Date('2026-12-21T19:30:05.123Z');
const bad = 'Feb 30 2027';
const issue = { attribute: 'dueAtString', code: 'impossible', message: expect.stringContaining(`"${bad}"`) };

async function seeded(options = {}) {
  const session = await open({ Task: { macros: [stringifyTime('dueAt', { zone, ...options })] } });
  const tasks = session.stores.Task;
  const task = await tasks.get((await tasks.create({ title: 'kept', dueAt: stored })).id);
  const expectUntouched = async () =>
    expect((await tasks.find()).map(({ title, dueAt }) => [title, dueAt])).toEqual([['kept', stored]]);
  return { tasks, task, expectUntouched };
}

test('bad text is kept, and fails each save even as the only change', async () => {
  const { tasks, task, expectUntouched } = await seeded();
  task.dueAtString = bad;
  for (let attempt = 0; attempt < 2; attempt++) {
    expect([task.dueAtString, task.isDueAtInvalid, task.dueAt]).toEqual([bad, true, stored]);
    expect((await refusal(tasks.save(task))).issues).toMatchObject([issue]);
  }
  await expectUntouched();
});

test('bad text is kept by a built record and by a merge, and holds back the other changes', async () => {
  const { tasks, task, expectUntouched } = await seeded();
  tasks.merge(task, { title: 'new', dueAtString: bad });
  for (const record of [task, tasks.build({ title: 'new', dueAtString: bad })]) {
    expect([record.dueAtString, record.isDueAtInvalid]).toEqual([bad, true]);
    expect((await refusal(tasks.save(record))).issues).toMatchObject([issue]);
  }
  await expectUntouched();
});

const paths = {
  create: (tasks, _task, values) => tasks.create(values),
  'bulk insert': (tasks, _task, values) => tasks.insertMany([{ dueAt: stored }, values]),
  'bulk update': (tasks, _task, values) => tasks.updateMany(values),
  upsert: (tasks, task, values) => tasks.upsert({ id: task.id, ...values }),
  change: (tasks, task, values) => tasks.change(task, values),
};

test.each(Object.keys(paths))('%s refuses bad text, junk and times out of bounds', async (path) => {
  const { tasks, task, expectUntouched } = await seeded({ max: '2027-12-31' });
  for (const [values, expected] of [
    [{ dueAtString: bad }, issue],
    [{ dueAtString: bad, title: 'new' }, issue],
    [{ dueAtString: '2028-01-01' }, { attribute: 'dueAtString', code: 'too-late' }],
    [{ dueAt: new Date('2030-01-01') }, { attribute: 'dueAt', code: 'too-late' }],
    [{ dueAt: 'soon' }, { attribute: 'dueAt', code: 'unrecognized' }],
    [
      { dueAtParts: { year: '2027', month: '2', day: '30' } },
      { attribute: 'dueAtParts', code: 'impossible' },
    ],
  ]) {
    expect((await refusal(() => paths[path](tasks, task, values))).issues).toMatchObject([expected]);
  }
  await expectUntouched();
});

test.each([
  ['good text', { dueAtString: '2027-01-01 09:00' }, new Date('2027-01-01T14:00Z')],
  ['the text first shown', { dueAtString: '2026-12-21 14:30:05' }, stored],
  ['blank text', { dueAtString: '' }, null],
  ['parts', { dueAtParts: { year: 2027, month: 1, day: 1 } }, new Date('2027-01-01T05:00Z')],
  ['a direct write', { dueAt: new Date('2027-01-01T14:00Z') }, new Date('2027-01-01T14:00Z')],
  ['a direct write of the same time', { dueAt: stored }, stored],
])('%s clears the bad text', async (_name, values, expected) => {
  const { tasks, task } = await seeded();
  task.dueAtString = bad;
  await refusal(tasks.save(task));
  Object.assign(task, values);
  expect(task.isDueAtInvalid).toBe(false);
  expect(task.dueAtString).not.toBe(bad);
  await tasks.save(task);
  expect((await tasks.get(task.id)).dueAt).toEqual(expected);
});

test('a reload clears the bad text', async () => {
  const { tasks, task, expectUntouched } = await seeded();
  task.dueAtString = bad;
  const fresh = await tasks.reload(task);
  expect([fresh.dueAtString, fresh.isDueAtInvalid]).toEqual(['2026-12-21 14:30:05', false]);
  await tasks.save(fresh);
  await expectUntouched();
});

test.each([['soon'], ['2026-02-30'], [new Date(Number.NaN)], [5], [true], [['2026-12-21']]])(
  'a direct write of %j is refused',
  async (junk) => {
    const { tasks, task, expectUntouched } = await seeded();
    task.dueAt = junk;
    expect([task.dueAt, task.isDueAtInvalid]).toEqual([stored, true]);
    expect((await refusal(tasks.save(task))).issues).toMatchObject([{ attribute: 'dueAt' }]);
    await expectUntouched();
  },
);

test('min and max are inclusive, and a max with no time allows all of its day', async () => {
  const { tasks } = await seeded({ min: new Date('2026-01-01T05:00Z'), max: '2026-12-31' });
  await tasks.insertMany([{ dueAtString: '2026-01-01' }, { dueAtString: '2026-12-31 23:59:59.999' }]);
  expect(await tasks.ids()).toHaveLength(3);
  const { issues } = await refusal(() =>
    tasks.insertMany([{ dueAtString: '2025-12-31 23:59:59' }, { dueAtString: '2027-01-01' }]),
  );
  expect(issues).toMatchObject([
    { code: 'too-early', message: '"2025-12-31 23:59:59" is before 2026-01-01 00:00:00' },
    { code: 'too-late', message: '"2027-01-01" is after 2026-12-31 23:59:59' },
  ]);
});

test('a time that has since gone out of bounds can be submitted unchanged', async () => {
  let min = new Date('2026-01-01');
  const { tasks, task } = await seeded({ min: () => min });
  min = new Date('2030-01-01');
  tasks.merge(task, { title: 'edited', dueAtString: task.dueAtString });
  await tasks.save(task);
  expect(await tasks.get(task.id)).toMatchObject({ title: 'edited', dueAt: stored });
  task.dueAtString = '2029-01-01';
  expect((await refusal(tasks.save(task))).issues).toMatchObject([{ code: 'too-early' }]);
});

test('the years that every database holds are kept, and the others refused', async () => {
  const { tasks } = await seeded({ zone: 'UTC' });
  for (const text of ['1000-01-02 00:00:00', '1850-06-01 12:00:00', '9999-12-30 23:59:59']) {
    expect((await tasks.get((await tasks.create({ dueAtString: text })).id)).dueAtString).toBe(text);
  }
  const { issues } = await refusal(() => tasks.create({ dueAtString: '0099-01-05' }));
  expect(issues).toMatchObject([{ code: 'too-early' }]);
});

test('a form schema gives the issue under the field', async () => {
  const { tasks } = await seeded();
  const result = tasks.model.schema('dueAtString')['~standard'].validate({ dueAtString: bad });
  expect(result.issues).toMatchObject([{ ...issue, path: ['dueAtString'] }]);
});
