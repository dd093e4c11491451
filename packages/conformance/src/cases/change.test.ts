import { UsageError } from '@x/core';
import { expect, test } from 'vitest';
import { open, target } from '../harness.js';
import { projectMacros } from '../project-macros.js';

async function setUp() {
  const session = await open({ Project: { macros: projectMacros } });
  const { Project } = session.stores;
  await Project.insertMany([{ title: 'one' }, { title: 'two' }]);
  const record = await Project.get(1);
  session.log.length = 0;
  return { session, Project, record, where: Project.model.where };
}

test('it is one UPDATE of the given attributes, which the record then holds', async () => {
  const { Project, record, session } = await setUp();
  record.title = 'unsaved';
  record.kind = 'bug';
  expect(await Project.change(record, { status: 'Active', dueAtString: '2026-12-21 15:00' })).toBe(true);
  expect(session.log).toHaveLength(1);
  expect(session.log[0]).not.toMatch(/title|kind|billable/);
  const dueAt = new Date('2026-12-21T20:00:00Z');
  expect(record).toMatchObject({ status: 'active', dueAt, title: 'unsaved', kind: 'bug' });
  expect(await Project.find()).toMatchObject([
    { status: 'active', dueAt, title: 'one', kind: null },
    { status: 'draft' },
  ]);
  await Project.save(record);
  expect(await Project.get(1)).toMatchObject({ title: 'unsaved', kind: 'bug' });
});

test("it writes the model's own columns too", async () => {
  const { Project, record } = await setUp();
  await Project.change(record, { title: 'renamed' });
  expect([record.title, (await Project.get(1)).title]).toEqual(['renamed', 'renamed']);
});

test('with nothing to change and no condition it sends no SQL', async () => {
  const { Project, record, session, where } = await setUp();
  expect(await Project.change(record, {})).toBe(true);
  expect(await Project.change(record, { status: undefined, approvedById: '' })).toBe(true);
  expect(session.log).toEqual([]);
  expect(await Project.change(record, {}, { when: where.draft() })).toBe(true);
  expect(await Project.change(record, {}, { when: where.active() })).toBe(false);
});

test('a value that a stale record already holds is still written', async () => {
  const { Project, record } = await setUp();
  await Project.updateMany({ status: 'archived' });
  expect(await Project.change(record, { status: 'draft' })).toBe(true);
  expect((await Project.get(1)).status).toBe('draft');
});

test('it tells whether a row matched, also when no value changed', async () => {
  const { Project, record, where, session } = await setUp();
  expect(await Project.change(record, { status: 'draft' }, { when: where.draft() })).toBe(true);
  expect(await Project.change(record, { status: 'archived' }, { when: where.active() })).toBe(false);
  expect(record.status).toBe('draft');
  await session.sql('DELETE FROM "projects"');
  expect(await Project.change(record, { status: 'active' })).toBe(false);
});

test('a condition with OR never reaches another row', async () => {
  const { Project, record, where } = await setUp();
  const when = Project.or(where.active(), Project.eq('title', 'two'));
  expect(await Project.change(record, { status: 'archived' }, { when })).toBe(false);
  expect(await Project.ids(where.archived())).toEqual([]);
});

test('of many concurrent callers with one condition, exactly one gets true', async () => {
  const { Project, where } = await setUp();
  // PGlite has one session, in which the statements of several connections would mix.
  const callers = target.concurrent || target.dialect === 'sqlite' ? 20 : 1;
  const records = await Promise.all(Array.from({ length: callers }, () => Project.get(1)));
  const claim = (record, index) =>
    Project.change(record, { status: 'active', title: `by ${index}` }, { when: where.draft() });
  const results = await Promise.all(records.map(claim));
  expect(results.filter(Boolean)).toHaveLength(1);
  expect(await claim(await Project.get(1), 99)).toBe(false);
  expect((await Project.get(1)).title).toBe(`by ${results.indexOf(true)}`);
});

test("it joins the caller's transaction", async () => {
  const { Project, record, session } = await setUp();
  const work = session.transaction(async (stores) => {
    await stores.Project.change(record, { status: 'active' });
    expect((await stores.Project.get(1)).status).toBe('active');
    throw new Error('undo');
  });
  await expect(work).rejects.toThrow('undo');
  expect((await Project.get(1)).status).toBe('draft');
});

test('an unsaved record, an unknown attribute or an unknown option is an error', async () => {
  const { Project, record, session } = await setUp();
  await expect(Project.change(Project.build(), { status: 'active' })).rejects.toThrow(UsageError);
  await expect(Project.change(record, { stauts: 'active' })).rejects.toThrow('no attribute "stauts"');
  await expect(Project.change(record, { status: 'active' }, { where: {} })).rejects.toThrow(/where/);
  expect(session.log).toEqual([]);
});
