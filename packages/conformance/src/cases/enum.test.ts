import { defineEnum, enumerate } from '@x/enum-core';
import { describe, expect, test } from 'vitest';
import { open, refusal } from '../harness.js';

const Status = defineEnum({
  draft: 0,
  in_review: 1,
  archived: { value: 2, label: 'Filed away', aliases: ['closed'] },
  legacy: { value: 3, retired: true },
});

async function projects(options = {}, columns = undefined, source = Status) {
  const session = await open({ Project: { macros: [enumerate('status', source, options)], columns } });
  const { Project } = session.stores;
  return {
    session,
    Project,
    where: Project.model.where,
    insert: (...values) =>
      session.sql(
        `INSERT INTO "projects" ("status") VALUES ${values.map((value) => `(${value})`).join(', ')}`,
      ),
    stored: async () =>
      (await session.sql('SELECT "status" FROM "projects" ORDER BY "id"')).map((row) => row.status),
  };
}

const adopted = { status: { type: 'integer' } };

describe('members', () => {
  test('a record holds the key, and the column its value', async () => {
    const { Project, stored } = await projects();
    const created = await Project.create({ status: 'archived' });
    for (const project of [created, await Project.get(created.id)]) {
      expect([project.status, project.statusValue, project.statusLabel]).toEqual([
        'archived',
        2,
        'Filed away',
      ]);
      expect([project.isArchived, project.isInReview]).toEqual([true, false]);
      expect(project.statusMember).toBe(Status.members.archived);
    }
    expect(await stored()).toEqual([2]);
  });

  test('toInReview sets the attribute and returns the record, without saving', async () => {
    const { Project, stored } = await projects();
    const project = await Project.create({ status: 'draft' });
    expect(project.toInReview()).toBe(project);
    expect([project.isInReview, await stored()]).toEqual([true, [0]]);
    await Project.save(project);
    expect(await stored()).toEqual([1]);
  });

  test("the model's enum has the same members", async () => {
    const { Project } = await projects();
    expect(Project.model.enums.status.keys).toEqual(Status.keys);
    expect(Project.model.enums.status.members.draft).toBe(Status.members.draft);
  });

  test('meta keeps its methods, and `column` names the column', async () => {
    class Rights {
      canEdit() {
        return true;
      }
    }
    const role = enumerate('role', { admin: { value: 7, meta: new Rights() } }, { column: 'role_id' });
    const { stores, sql } = await open({ User: { macros: [role] } });
    const { id } = await stores.User.create({ role: 'admin' });
    expect((await stores.User.get(id)).roleMember.meta.canEdit()).toBe(true);
    expect(await sql('SELECT "role_id" FROM "users"')).toEqual([{ role_id: 7 }]);
    expect(await stores.User.ids(stores.User.model.where.admin())).toEqual([id]);
  });

  test('prefix and suffix let two attributes share an enum', async () => {
    const macros = [
      enumerate('status', Status, { prefix: true }),
      enumerate('goal', Status, { suffix: 'soon' }),
    ];
    const { Project } = (await open({ Project: { macros } })).stores;
    const project = await Project.create({ status: 'draft', goal: 'archived' });
    expect([project.isStatusDraft, project.isArchivedSoon, project.isDraft]).toEqual([true, true, undefined]);
    const { where } = Project.model;
    expect(await Project.ids(Project.and(where.statusDraft(), where.notDraftSoon()))).toEqual([project.id]);
  });

  test('predicates and scopes can be switched off', async () => {
    const { Project, where } = await projects({ predicates: false, scopes: false });
    const project = await Project.create({ status: 'draft' });
    expect([project.isDraft, project.toDraft, project.statusLabel]).toEqual([undefined, undefined, 'Draft']);
    expect(Object.keys(where)).toEqual(['status', 'notStatus']);
  });
});

describe('assignment', () => {
  test('it takes whatever find takes', async () => {
    const { Project, stored } = await projects();
    const inputs = [' IN-REVIEW ', 'filed away', 'closed', 0, '2', Status.members.in_review];
    await Project.insertMany(inputs.map((status) => ({ status })));
    expect(await stored()).toEqual([1, 2, 2, 0, 2, 1]);
    const project = await Project.get(1);
    project.status = Status.members.draft;
    expect(project.status).toBe('draft');
  });

  test('anything else is refused with what is allowed', async () => {
    const { Project, stored } = await projects();
    const error = await refusal(Project.create({ status: 'drfat' }));
    expect(error.message).toContain('Project.status: "drfat" is not one of draft, in_review, archived');
    for (const status of [9, true, ['draft'], {}]) {
      expect((await refusal(Project.create({ status }))).issues).toMatchObject([{ code: 'not-one-of' }]);
    }
    expect(await stored()).toEqual([]);
  });

  test('blank is NULL where that is allowed, and never 0', async () => {
    const { Project, stored } = await projects({ nullable: true, default: 'draft' });
    await Project.insertMany([{ status: '' }, { status: '  ' }, { status: null }]);
    expect(await stored()).toEqual([null, null, null]);
    const project = await Project.get(1);
    expect([project.status, project.statusLabel, project.statusValue, project.statusMember]).toEqual([
      null,
      null,
      null,
      null,
    ]);
    expect(project.isDraft).toBe(false);
  });

  test('blank and absent are refused otherwise', async () => {
    const { Project } = await projects();
    for (const values of [{ status: '' }, { status: null }, {}]) {
      expect((await refusal(Project.create(values))).issues).toMatchObject([
        { attribute: 'status', code: 'required' },
      ]);
    }
  });

  test('coerce turns invalid input into the default', async () => {
    const { Project, stored } = await projects({ default: 'in_review', coerce: true });
    await Project.insertMany(['drfat', '', 'legacy', 'Draft'].map((status) => ({ status })));
    expect(await stored()).toEqual([1, 1, 1, 0]);
  });
});

describe('the column', () => {
  test('the default is on new records and in the table', async () => {
    const { Project, session, stored } = await projects({ default: 'in_review' });
    expect(Project.build().isInReview).toBe(true);
    expect((await Project.create()).status).toBe('in_review');
    await session.sql(`INSERT INTO "projects" ("title") VALUES ('raw')`);
    expect(await stored()).toEqual([1, 1]);
  });

  test('the CHECK takes every member, the retired too, and nothing else', async () => {
    const { insert, stored } = await projects();
    await insert(0, 1, 2, 3);
    await expect(insert(4)).rejects.toThrow();
    expect(await stored()).toEqual([0, 1, 2, 3]);
  });

  test('check: false leaves the CHECK out', async () => {
    const { insert, stored } = await projects({ check: false });
    await insert(4);
    expect(await stored()).toEqual([4]);
  });

  test("check: true adds it to the model's own column", async () => {
    const { insert } = await projects({ check: true }, adopted);
    await insert(3);
    await expect(insert(4)).rejects.toThrow();
  });

  test('values may be strings', async () => {
    const { Project, where, stored } = await projects({}, undefined, { draft: 'D', done: "o'k" });
    await Project.insertMany([{ status: 'done' }, { status: 'D' }]);
    expect(await stored()).toEqual(["o'k", 'D']);
    expect((await Project.find(where.notDraft())).map(({ status }) => status)).toEqual(['done']);
  });

  test('values may be negative or past 32 bits', async () => {
    const { Project, where } = await projects({}, undefined, { low: -1, high: Number.MAX_SAFE_INTEGER });
    await Project.insertMany([{ status: 'high' }, { status: 'low' }]);
    expect((await Project.find()).map(({ statusValue }) => statusValue)).toEqual([
      Number.MAX_SAFE_INTEGER,
      -1,
    ]);
    expect(await Project.ids(where.high())).toEqual([1]);
  });

  test.each(['smallint', 'bigint', 'string'])('an integer enum adopts a %s column', async (type) => {
    const { Project, where } = await projects({}, { status: { type } });
    await Project.insertMany([{ status: 'draft' }, { status: 'in_review' }]);
    expect((await Project.find()).map(({ status }) => status)).toEqual(['draft', 'in_review']);
    expect(await Project.ids(where.inReview())).toEqual([2]);
  });
});

describe('scopes', () => {
  test('they take several keys, aliases, null, or none', async () => {
    const { Project, where, insert } = await projects({ nullable: true });
    await insert(0, 1, 2, 'NULL');
    expect(await Project.ids(where.status('draft', 'closed'))).toEqual([1, 3]);
    expect(await Project.ids(where.notStatus('draft', 'closed'))).toEqual([2, 4]);
    expect(await Project.ids(where.status('in_review', null))).toEqual([2, 4]);
    expect(await Project.ids(where.status())).toEqual([]);
    expect(await Project.ids(where.notStatus())).toEqual([1, 2, 3, 4]);
    for (const key of ['drfat', '', undefined]) await refusal(() => where.notStatus(key));
  });
});

describe('a member for NULL', () => {
  const Answer = { unasked: null, no: 0, yes: 1 };

  test('it is what NULL, blank and nothing read as, and it is not 0', async () => {
    const { Project, where, stored } = await projects({}, undefined, Answer);
    expect((await Project.create()).status).toBe('unasked');
    await Project.insertMany([{ status: 'unasked' }, { status: '' }, { status: 0 }]);
    expect(await stored()).toEqual([null, null, null, 0]);
    const first = await Project.get(1);
    expect([first.status, first.isUnasked, first.statusLabel, first.statusValue]).toEqual([
      'unasked',
      true,
      'Unasked',
      null,
    ]);
    expect(await Project.ids(where.unasked())).toEqual([1, 2, 3]);
    expect(await Project.ids(where.notUnasked())).toEqual([4]);
  });

  test('it can be assigned over a default', async () => {
    const { Project, stored } = await projects({ default: 'yes' }, undefined, Answer);
    await Project.create({ status: 'unasked' });
    await Project.save((await Project.create()).toUnasked());
    expect(await stored()).toEqual([null, null]);
  });
});

describe('a retired member', () => {
  test('it loads, labels and queries, and its row can be edited', async () => {
    const { Project, where, insert, stored } = await projects();
    await insert(3);
    const [project] = await Project.find(where.legacy());
    expect([project.isLegacy, project.statusLabel, project.toLegacy]).toEqual([true, 'Legacy', undefined]);
    Project.merge(project, { title: 'edited', status: 'legacy' });
    await Project.save(project);
    expect(await Project.change(project, { title: 'again', status: 'legacy' })).toBe(true);
    expect(await Project.ids(Project.eq('status', 'legacy'))).toEqual([1]);
    expect(await stored()).toEqual([3]);
  });

  test('it cannot be newly assigned', async () => {
    const { Project, stored } = await projects();
    const project = await Project.create({ status: 'draft' });
    const writes = [
      () => Project.create({ status: 'legacy' }),
      () => Project.insertMany([{ status: 3 }]),
      () => Project.updateMany({ status: 'legacy' }),
      () => Project.upsert({ id: 1, status: 'legacy' }),
      () => Project.change(project, { status: 'legacy' }),
      () => Project.save(Object.assign(project, { status: 'legacy' })),
    ];
    for (const write of writes) expect((await refusal(write)).issues).toMatchObject([{ code: 'retired' }]);
    expect(await stored()).toEqual([0]);
  });
});

describe('an unknown stored value', () => {
  test('it is its own label, and has no member', async () => {
    const { Project, insert } = await projects({}, adopted);
    await insert(9);
    const project = await Project.get(1);
    expect([project.status, project.statusLabel, project.statusValue, project.statusMember]).toEqual([
      9,
      '9',
      9,
      undefined,
    ]);
  });

  test('with a fallback it reads as that key, in scopes too, and is not written back', async () => {
    const { Project, where, insert, stored } = await projects({ fallback: 'draft' }, adopted);
    await insert(9, 0, 1, 'NULL');
    const project = await Project.get(1);
    expect([project.status, project.isDraft, project.statusLabel]).toEqual(['draft', true, 'Draft']);
    expect(await Project.ids(where.draft())).toEqual([1, 2]);
    expect(await Project.ids(where.notDraft())).toEqual([3, 4]);
    Project.merge(project, { title: 'edited', status: 'draft' });
    await Project.save(project);
    expect(await Project.change(project, { title: 'again', status: 'Draft' })).toBe(true);
    expect(await Project.change(project.toInReview(), { status: 'draft' })).toBe(true);
    expect(await Project.change(project, { status: 'draft' }, { when: where.inReview() })).toBe(false);
    expect([project.status, (await Project.get(1)).title]).toEqual(['draft', 'again']);
    expect(await stored()).toEqual([9, 0, 1, null]);
  });

  test('the fallback key is written where it is a change, and by a bulk update', async () => {
    const { Project, where, insert, stored } = await projects({ fallback: 'draft' }, adopted);
    await insert(0, 9);
    const stale = await Project.get(1);
    await Project.change(await Project.get(1), { status: 'archived' });
    await Project.change(stale, { status: 'draft' });
    expect(await stored()).toEqual([0, 9]);
    await Project.updateMany({ status: 'draft' }, where.draft());
    expect(await stored()).toEqual([0, 0]);
  });

  test('text that looks like a key is not that key, and survives', async () => {
    const { Project, where, insert, stored } = await projects(
      {},
      { status: { type: 'string' } },
      { draft: 'D', done: 'X' },
    );
    await insert("'draft'");
    const project = await Project.get(1);
    expect([project.isDraft, project.statusLabel, project.statusMember]).toEqual([false, 'draft', undefined]);
    expect(JSON.parse(JSON.stringify(project)).status).toBe('draft');
    expect(await Project.ids(where.draft())).toEqual([]);
    project.title = 'edited';
    await Project.save(project);
    await Project.change(project, { title: 'again', status: project.status });
    expect(await stored()).toEqual(['draft']);
    await Project.save(project.toDraft());
    expect(await stored()).toEqual(['D']);
  });
});
