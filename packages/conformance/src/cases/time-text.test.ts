import { configure } from '@x/core';
import { stringifyTime, weekday } from '@x/stringify-time';
import { stringifyTime as stringifyNatural } from '@x/stringify-time/natural';
import { expect, test } from 'vitest';
import { open, refusal } from '../harness.js';

const zone = 'America/New_York';
const stored = new Date('2026-12-21T19:30:05.123Z');

async function tasksWith(macro = stringifyTime('dueAt', { zone }), columns = {}) {
  const session = await open({ Task: { macros: [macro], columns } });
  return session.stores.Task;
}

test('text is parsed in the zone, and shown in it', async () => {
  const tasks = await tasksWith();
  const { id } = await tasks.create({ dueAtString: 'Dec 21st 2026 3pm' });
  const task = await tasks.get(id);
  expect(task.dueAt).toEqual(new Date('2026-12-21T20:00Z'));
  expect([task.dueAtString, task.isDueAtInvalid]).toEqual(['2026-12-21 15:00:00', false]);

  task.dueAtString = '4 July 2027 9:05';
  expect(task.dueAtString).toBe('2027-07-04 09:05:00');
  await tasks.save(task);
  expect((await tasks.get(id)).dueAt).toEqual(new Date('2027-07-04T13:05Z'));
});

test('text works in merge, bulk insert, bulk update, upsert and change', async () => {
  const tasks = await tasksWith();
  const shown = async () => (await tasks.find()).map((task) => task.dueAtString.slice(0, 10));
  await tasks.insertMany([{ dueAtString: 'Jan 1 2027' }, { dueAtString: '' }, { title: 'none' }]);
  expect(await shown()).toEqual(['2027-01-01', '', '']);

  const [first, second, third] = await tasks.find();
  tasks.merge(first, { dueAtString: 'Jan 2 2027' });
  await tasks.save(first);
  await tasks.updateMany({ dueAtString: 'Jan 3 2027' }, tasks.eq('id', second.id));
  await tasks.upsert([
    { id: third.id, dueAtString: 'Jan 4 2027' },
    { id: 99, dueAtString: 'Jan 5 2027' },
  ]);
  expect(await shown()).toEqual(['2027-01-02', '2027-01-03', '2027-01-04', '2027-01-05']);
  expect(await tasks.change(first, { dueAtString: 'Jan 6 2027' })).toBe(true);
  expect((await shown())[0]).toBe('2027-01-06');
});

test('one call serves several attributes, each with its own state', async () => {
  const tasks = await tasksWith(stringifyTime(['startsAt', 'endsAt']));
  const task = tasks.build({ startsAtString: '2026-12-21 9:00', endsAtString: 'late' });
  expect([task.isStartsAtInvalid, task.isEndsAtInvalid]).toEqual([false, true]);
  task.startsAtString = 'early';
  const { issues } = await refusal(tasks.save(task));
  expect(issues.map(({ attribute }) => attribute).sort()).toEqual(['endsAtString', 'startsAtString']);
});

test.each(['', ' \u00a0', null])('%j clears the time, which then shows as nothing', async (blank) => {
  const tasks = await tasksWith();
  const task = await tasks.create({ dueAt: stored });
  task.dueAtString = blank;
  await tasks.save(task);
  const again = await tasks.get(task.id);
  expect([again.dueAt, again.dueAtString]).toEqual([null, '']);
  expect(tasks.build().dueAtString).toBe('');
});

test.each([
  ['the macro', { nullable: false }, {}],
  ['the model', {}, { dueAt: { type: 'instant', nullable: false } }],
])('blank fails where %s requires the column', async (_by, options, columns) => {
  const tasks = await tasksWith(stringifyTime('dueAt', options), columns);
  const required = [{ attribute: 'dueAtString', code: 'required' }];
  expect((await refusal(() => tasks.create({ dueAtString: '' }))).issues).toMatchObject(required);
  const task = await tasks.create({ dueAt: stored });
  task.dueAtString = '';
  expect([task.dueAtString, task.isDueAtInvalid]).toEqual(['', true]);
  expect((await refusal(tasks.save(task))).issues).toMatchObject(required);
  expect((await tasks.get(task.id)).dueAt).toEqual(stored);
});

test.each([
  ['2026-12-21T19:30:05.123Z', undefined, '2026-12-21 14:30:05'],
  ['2026-11-01T05:30:00.500Z', undefined, '2026-11-01 01:30:00 -04:00'],
  ['2026-11-01T06:30:00.500Z', undefined, '2026-11-01 01:30:00 -05:00'],
  ['2026-11-01T06:30:07.500Z', 'D MMM YYYY h:mm A', '1 Nov 2026 1:30 AM'],
  ['2026-12-21T19:30:05.123Z', { dateStyle: 'long' }, 'December 21, 2026'],
])('submitting what %s shows in the format %j changes nothing', async (instant, format, text) => {
  const session = await open({ Task: { macros: [stringifyTime('dueAt', { zone, format })] } });
  const tasks = session.stores.Task;
  const task = await tasks.get((await tasks.create({ dueAt: new Date(instant) })).id);
  expect(task.dueAtString).toBe(text);

  session.log.length = 0;
  task.dueAtString = '2030-01-01';
  tasks.merge(task, { dueAtString: ` ${text} ` });
  await tasks.save(task);
  expect(session.log.filter((sql) => /^\s*update/i.test(sql))).toEqual([]);

  await tasks.change(task, tasks.model.schema('dueAtString').for(task).parse({ dueAtString: text }));
  expect((await tasks.get(task.id)).dueAt).toEqual(new Date(instant));
});

test.each([
  ['DD/MM/YYYY', 'en-GB', '21/12/2026'],
  ['DD/MM/YYYY', 'en-US', '2026-12-21 14:30:05'],
  ['YYYY-MM-DD hh:mm', 'en-US', '2026-12-21 14:30:05'],
])('the format %s is used in %s only if an edit would read the same', async (format, locale, text) => {
  const tasks = await tasksWith(stringifyTime('dueAt', { zone, format, locale }));
  expect(tasks.build({ dueAt: stored }).dueAtString).toBe(text);
});

test('the configured zone and locale are asked at each use', async () => {
  const tasks = await tasksWith(stringifyTime('dueAt'));
  let request = { zone: 'Europe/Berlin', locale: 'de' };
  configure({ zone: () => request.zone, locale: () => request.locale });
  const task = await tasks.get((await tasks.create({ dueAtString: '3.4.2026 14 Uhr' })).id);
  expect(task.dueAt).toEqual(new Date('2026-04-03T12:00Z'));
  request = { zone: 'Asia/Tokyo', locale: 'ja' };
  expect([task.dueAtString, weekday(task, 'dueAt')]).toEqual(['2026-04-03 21:00:00', '金曜日']);
});

test('a direct write takes a Date or an ISO string, with its milliseconds', async () => {
  const tasks = await tasksWith();
  await tasks.create({ dueAt: stored.toISOString() });
  await tasks.insertMany([{ dueAt: stored }, { dueAt: '2026-12-22T04:30:05.123+09:00' }]);
  expect((await tasks.find()).map((task) => task.dueAt)).toEqual([stored, stored, stored]);
  expect(await tasks.ids(tasks.eq('dueAt', stored))).toHaveLength(3);
});

test('JSON holds the time alone, unless the text is asked for', async () => {
  const tasks = await tasksWith();
  const task = await tasks.get((await tasks.create({ dueAt: stored })).id);
  expect(JSON.parse(JSON.stringify(task))).toEqual({ id: task.id, title: null, dueAt: stored.toISOString() });
  expect(task.toJSON({ include: ['dueAtString'] }).dueAtString).toBe('2026-12-21 14:30:05');
});

test("weekday reads any date attribute, in its macro's zone where it has one", async () => {
  const tasks = await tasksWith(undefined, { updatedAt: { type: 'instant' }, day: { type: 'date' } });
  const late = new Date('2026-12-22T02:00Z');
  const task = await tasks.get((await tasks.create({ dueAt: late, updatedAt: late, day: '2026-12-20' })).id);
  expect([weekday(task, 'dueAt'), weekday(task, 'updatedAt')]).toEqual(['Monday', 'Tuesday']);
  expect(weekday(task, 'updatedAt', { zone, locale: 'fr' })).toBe('lundi');
  expect(weekday(task, 'day', { zone, dateOnly: true })).toBe('Sunday');
});

test('the natural entry takes relative phrases, by the configured clock', async () => {
  const tasks = await tasksWith(stringifyNatural('dueAt', { zone, min: 'now' }));
  configure({ now: () => new Date('2026-06-11T02:00Z') });
  const { id } = await tasks.create({ dueAtString: 'tomorrow 5pm' });
  expect((await tasks.get(id)).dueAt).toEqual(new Date('2026-06-11T21:00Z'));
  const { issues } = await refusal(() =>
    tasks.insertMany([{ dueAtString: 'tomorow 5pm' }, { dueAtString: '2 hours ago' }]),
  );
  expect(issues.map(({ code }) => code)).toEqual(['unrecognized', 'too-early']);
});
