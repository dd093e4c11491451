import { configure } from '@x/core';
import { withMacros } from '@x/core/plain';
import { enumerateMany } from '@x/enum-core';
import { symbolize } from '@x/symbolize';
import { transitions } from '@x/transitions';
import { userStamps } from '@x/workflow-stamps';
import { describe, expect, test } from 'vitest';
import { open, refusal, target } from '../harness.js';
import { machine, Phase } from './machine.js';

const ready = { status: 'review', startedById: 1, billable: true };
const now = new Date('2026-03-29T01:30:00.123Z');

describe.each([false, true])('with history: %s', (history) => {
  async function setUp(status?, more = []) {
    const session = await open({ Project: { macros: [...machine(history, status), ...more] } });
    const { Project } = session.stores;
    const states = async () => (await Project.find()).map((project) => project.status);
    return { ...session, Project, states, where: Project.model.where };
  }

  test('fire is one UPDATE, with the changes and the stamp', async () => {
    const { Project, log } = await setUp(undefined, [userStamps()]);
    const project = await Project.create(ready);
    configure({ now: () => now, actor: () => 9 });
    log.length = 0;
    expect(await Project.fire(project, 'approve', { actor: { id: 7 }, changes: { title: 'b' } })).toBe(true);
    expect(log.filter((line) => /^update/i.test(line))).toHaveLength(1);
    if (!history) expect(log).toHaveLength(1);
    const written = { status: 'active', title: 'b', approvedById: 7, approvedAt: now, updatedById: 7 };
    expect(project).toMatchObject(written);
    expect(await Project.get(project.id)).toMatchObject(written);
  });

  test('the row decides, and a loser leaves its record and the row alone', async () => {
    const { Project } = await setUp();
    const project = await Project.create({ startedById: 1, billable: true });
    const [stale, loser] = [await Project.get(project.id), await Project.get(project.id)];
    expect(await Project.fire(project, 'submit')).toBe(true);
    expect(await Project.fire(loser, 'submit', { changes: { title: 'late' } })).toBe(false);
    expect(await Project.fire(loser, 'archive')).toBe(false);
    expect([loser.status, loser.title ?? null]).toEqual(['draft', null]);
    expect(await Project.fire(stale, 'approve', { actor: 7, when: Project.eq('title', 'other') })).toBe(
      false,
    );
    expect(await Project.fire(stale, 'approve', { actor: 7 })).toBe(true);
    // The record says that it is a draft again, and the event's own state is written all the same.
    expect(await Project.fire(project, 'archive', { changes: { status: 'review' } })).toBe(true);
    expect(await Project.get(project.id)).toMatchObject({ status: 'archived', title: null });
  });

  test('an event may lead back to its own state', async () => {
    const { Project } = await setUp();
    const project = await Project.create(ready);
    await Project.insertMany([{ ...ready }, {}]);
    expect([await Project.fire(project, 'remind'), await Project.fireAll('remind')]).toEqual([true, 2]);
  });

  test('members, scopes, the plain model and fire agree on every row', async () => {
    const { Project, where, sql } = await setUp({ nullable: true, check: false });
    const rows = [...Phase.keys, null, 'draft'].flatMap((status) =>
      [true, false, null].flatMap((billable) =>
        [1, null].map((startedById) => ({ status, billable, startedById })),
      ),
    );
    await Project.insertMany(rows);
    await sql('UPDATE "projects" SET "status" = 99 WHERE "id" > 30');
    const Plain = withMacros(machine(history));
    const projects = await Project.find();
    for (const [event, stem, count] of [
      ['submit', 'Submit', 6],
      ['approve', 'Approve', 1],
      ['archive', 'Archive', 12],
    ]) {
      const ids = await Project.ids(where[`can${stem}`]());
      expect(ids).toHaveLength(count);
      expect(await Project.ids(where[`notCan${stem}`]())).toHaveLength(36 - count);
      for (const project of projects) {
        for (const each of [project, Plain.wrap(JSON.parse(JSON.stringify(project)))]) {
          const answers = [
            each[`can${stem}`],
            each.whyNot(event).length === 0,
            each.events.some((one) => one.event === event),
          ];
          expect(answers).toEqual(Array(3).fill(ids.includes(project.id)));
        }
      }
    }
    const won = [];
    for (const project of projects) if (await Project.fire(project, 'archive')) won.push(project.id);
    expect(won).toEqual([1, 2, 3, 4, 5, 6, 13, 14, 15, 16, 17, 18]);
  });

  test('a guard may rest on a set', async () => {
    const events = { publish: { from: 'new', to: 'live', requires: ['hasChecked', 'notHasHeld'] } };
    const macros = [
      symbolize('state', ['new', 'live'], { default: 'new' }),
      enumerateMany('marks', ['checked']),
      enumerateMany('flags', ['held'], { bitmask: true }),
      transitions('state', ['new', 'live'], events, { history }),
    ];
    const { Page } = (await open({ Page: { macros } })).stores;
    await Page.insertMany([
      { marks: ['checked'] },
      { marks: [] },
      { marks: ['checked'], flags: ['held'] },
      { marks: ['checked'] },
    ]);
    const pages = await Page.find();
    expect(pages.map((page) => page.canPublish)).toEqual([true, false, false, true]);
    expect(await Page.fire(pages[0], 'publish', { changes: { marks: [] } })).toBe(true);
    expect(await Page.fireAll('publish')).toBe(1);
    expect((await Page.find()).map(({ state, marks }) => `${state} ${marks}`)).toEqual([
      'live ',
      'new ',
      'new checked',
      'live checked',
    ]);
  });

  test('fireAll takes as many statements for 300 rows as for 3', async () => {
    const { Project, log, states, where } = await setUp();
    const sent = [];
    for (const count of [3, 300]) {
      await Project.insertMany(
        Array.from({ length: count }, (_, n) => ({ status: ['draft', 'review', 'active'][n % 3] })),
      );
      await Project.fireAll('remind');
      log.length = 0;
      expect(await Project.fireAll('archive')).toBe((count / 3) * 2);
      sent.push(log.length);
    }
    expect(sent[1]).toBe(sent[0]);
    expect(new Set(await states())).toEqual(new Set(['archived', 'review']));
    await Project.updateMany({ startedById: 1, billable: true });
    expect(await Project.fireAll('approve', { actor: 7, when: Project.in('id', [1, 2, 5]) })).toBe(2);
    expect(await Project.ids(where.approvedBy(7))).toEqual([2, 5]);
    expect(await Project.fireAll('submit')).toBe(0);
  });

  test('bad calls write nothing', async () => {
    const { Project, states } = await setUp();
    const project = await Project.create(ready);
    const codeOf = async (work) => (await refusal(work)).issues[0].code;
    expect(await codeOf(Project.fire(project, 'toString'))).toBe('not-an-event');
    expect(await codeOf(Project.fire(project, 'approve'))).toBe('no-actor');
    expect(await codeOf(Project.fireAll('approve', { actor: 'ann' }))).toBe('not-an-actor');
    expect(
      await codeOf(Project.fire(project, 'approve', { actor: 7, changes: { billable: 'perhaps' } })),
    ).toBe('not-a-boolean');
    await expect(Project.fire(project, 'remind', { changes: { status: 'active' } })).rejects.toThrow(
      'sets "status" itself',
    );
    await expect(Project.fireAll('remind', { where: {} })).rejects.toThrow('unknown option "where"');
    await expect(Project.fireAll('remind', { when: [] })).rejects.toThrow('empty list');
    if (!history) await expect(Project.fire(project, 'remind', { note: 'a' })).rejects.toThrow('keeps none');
    expect(await states()).toEqual(['review']);
  });

  test('of 20 racing callers exactly one wins', async () => {
    const { Project } = await setUp();
    for (const [row, event] of [
      [ready, 'approve'],
      [{}, 'archive'],
    ]) {
      const { id } = await Project.create(row);
      const copies = await Promise.all(Array.from({ length: 20 }, () => Project.get(id)));
      const results = await Promise.all(copies.map((copy, n) => Project.fire(copy, event, { actor: n + 1 })));
      expect(results.filter(Boolean)).toHaveLength(1);
      if (history)
        expect(await Project.history(copies[0])).toMatchObject([{ actorId: results.indexOf(true) + 1 }]);
    }
  });
});

describe('a plain write', () => {
  async function setUp() {
    const { Project } = (await open({ Project: { macros: machine(false) } })).stores;
    return { Project, project: await Project.create({ title: 'a', status: 'review' }) };
  }
  const writes = {
    save: (Project, project, values) => Project.save(Object.assign(project, values)),
    change: (Project, project, values) => Project.change(project, values),
    bulk: (Project, _project, values) => Project.updateMany(values),
    upsert: (Project, { id }, values) => Project.upsert({ id, ...values }),
    'bulk upsert': (Project, { id }, values) =>
      Project.upsert([
        { id: 5, ...values },
        { id, ...values },
      ]),
  };
  // Drizzle runs these statements itself, so nothing can look at their rows.
  const isBlind = (path) => target.orm === 'drizzle' && path !== 'save' && path !== 'change';

  test.each(Object.keys(writes))('by %s cannot change the state', async (path) => {
    const { Project, project } = await setUp();
    const { issues } = await refusal(writes[path](Project, project, { title: 'b', status: 'Active' }));
    expect(issues).toMatchObject([
      { attribute: 'status', code: 'needs-event', message: expect.stringContaining('approve') },
    ]);
    expect(await Project.find()).toMatchObject([{ title: 'a', status: 'review' }]);
  });

  test.each(Object.keys(writes).filter((path) => !isBlind(path)))(
    'by %s may repeat the state',
    async (path) => {
      const { Project, project } = await setUp();
      await writes[path](Project, project, { title: 'b', status: 'review' });
      for (const each of await Project.find()) expect(each).toMatchObject({ title: 'b', status: 'review' });
    },
  );

  test.each(['save', 'change'])('by %s of a stale form undoes no event', async (path) => {
    const { Project } = await setUp();
    const project = await Project.create({ title: 'a' });
    await Project.fire(await Project.get(project.id), 'submit');
    await writes[path](Project, project, { title: 'b', status: 'draft' });
    expect(await Project.get(project.id)).toMatchObject({ title: 'b', status: 'review' });
  });

  test('by upsert leaves the default off a row that exists', async () => {
    const { Project, project } = await setUp();
    await Project.upsert([
      { id: project.id, title: 'b' },
      { id: 5, title: 'c' },
    ]);
    expect((await Project.find()).map(({ status }) => status)).toEqual(['review', 'draft']);
  });
});
