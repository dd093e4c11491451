import { stringifyTime } from '@x/stringify-time';
import { expect, test } from 'vitest';
import { open, refusal } from '../harness.js';

const stored = new Date('2026-11-01T06:30:05.123Z');
const parts = { year: '2026', month: '12', day: '21', hour: '14', minute: '05' };

async function seeded() {
  const macros = [stringifyTime('dueAt', { zone: 'America/New_York', max: '2030-01-01' })];
  const tasks = (await open({ Task: { macros } })).stores.Task;
  return { tasks, task: await tasks.get((await tasks.create({ dueAt: stored })).id) };
}

test('parts are read in the zone, and given back as numbers', async () => {
  const { tasks } = await seeded();
  const { id } = await tasks.create({ dueAtParts: { ...parts, month: 'December' } });
  const task = await tasks.get(id);
  expect(task.dueAt).toEqual(new Date('2026-12-21T19:05Z'));
  expect(task.dueAtParts).toEqual({ year: 2026, month: 12, day: 21, hour: 14, minute: 5, second: 0 });
});

test('parts that are refused are kept, and leave the time untouched', async () => {
  const { tasks, task } = await seeded();
  for (const [change, code] of [
    [{ month: '2', day: '30' }, 'impossible'],
    [{ minute: '60' }, 'impossible'],
    [{ month: '3', day: '8', hour: '2' }, 'impossible'],
    [{ month: '11', day: '1', hour: '1' }, 'ambiguous'],
    [{ day: '' }, 'unrecognized'],
    [{ year: '' }, 'unrecognized'],
    [{ hour: '' }, 'unrecognized'],
    [{ day: '2.5' }, 'unrecognized'],
    [{ week: '3' }, 'unrecognized'],
    [{ year: '2031' }, 'too-late'],
  ]) {
    tasks.merge(task, { dueAtParts: { ...parts, ...change } });
    expect([task.dueAtParts, task.isDueAtInvalid]).toEqual([{ ...parts, ...change }, true]);
    expect((await refusal(tasks.save(task))).issues).toMatchObject([{ attribute: 'dueAtParts', code }]);
  }
  expect((await tasks.get(task.id)).dueAt).toEqual(stored);
});

test('unchanged dropdowns keep the seconds and the repeated hour', async () => {
  const { tasks, task } = await seeded();
  tasks.merge(task, {
    title: 'edited',
    dueAtParts: { year: '2026', month: '11', day: '1', hour: '01', minute: '30' },
  });
  await tasks.save(task);
  expect(await tasks.get(task.id)).toMatchObject({ title: 'edited', dueAt: stored });
});

test('blank dropdowns clear the time', async () => {
  const { tasks, task } = await seeded();
  task.dueAtParts = { year: '', month: '', day: '', hour: '', minute: '' };
  await tasks.save(task);
  expect(await tasks.get(task.id)).toMatchObject({ dueAt: null, dueAtParts: {} });
});
