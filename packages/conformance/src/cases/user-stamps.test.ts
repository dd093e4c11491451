import { AsyncLocalStorage } from 'node:async_hooks';
import { configure } from '@x/core';
import { enumerateMany } from '@x/enum-core';
import { userStamps, workflowStamps } from '@x/workflow-stamps';
import { expect, test } from 'vitest';
import { open, refusal, target } from '../harness.js';

let current: unknown;
const actingAs = (actor) => {
  current = actor;
  configure({ actor: () => current });
};

async function setUp(options = {}, more = []) {
  const session = await open({ Note: { macros: [userStamps(options), ...more] } });
  const { Note } = session.stores;
  const signs = async () => (await Note.find()).map((note) => [note.createdById, note.updatedById]);
  return { ...session, Note, signs };
}

const updates = {
  save: (Note, note) => Note.save(Object.assign(note, { title: 'b' })),
  change: (Note, note) => Note.change(note, { title: 'b' }),
  bulk: (Note) => Note.updateMany({ title: 'b' }),
  upsert: (Note, { id }) => Note.upsert({ id, title: 'b' }),
};

const inserts = {
  create: (Note, row) => Note.create(row),
  bulk: (Note, row) => Note.insertMany([row]),
  upsert: (Note, row) => Note.upsert({ id: 1, ...row }),
  'bulk upsert': (Note, row) => Note.upsert([{ id: 1, ...row }]),
};

test.each(Object.keys(inserts))('%s fills both columns', async (path) => {
  const { Note, signs } = await setUp();
  actingAs({ id: 7 });
  await inserts[path](Note, { title: 'a' });
  expect(await signs()).toEqual([[7, 7]]);
});

test.each(Object.keys(updates))('%s keeps the creator, and takes the actor of the call', async (path) => {
  const { Note, signs } = await setUp();
  actingAs(7);
  const note = await Note.create({ title: 'a' });
  expect(note).toMatchObject({ createdById: 7, updatedById: 7 });
  actingAs(8);
  const write = updates[path](Note, note);
  current = 9;
  await write;
  expect(await signs()).toEqual([[7, 8]]);
  if (path === 'save' || path === 'change') expect(note.updatedById).toBe(8);
});

test.each(Object.keys(updates))('with no actor, %s writes NULL or is refused', async (path) => {
  const { stores } = await open({
    Loose: { macros: [userStamps()] },
    Strict: { macros: [userStamps({ required: true })] },
  });
  actingAs(7);
  const [loose, strict] = [
    await stores.Loose.create({ title: 'a' }),
    await stores.Strict.create({ title: 'a' }),
  ];
  actingAs(undefined);
  await updates[path](stores.Loose, loose);
  expect(await stores.Loose.get(1)).toMatchObject({ createdById: 7, updatedById: null });
  const { issues } = await refusal(updates[path](stores.Strict, strict));
  expect(issues).toContainEqual(expect.objectContaining({ attribute: 'updatedById', code: 'no-actor' }));
  expect(await stores.Strict.get(1)).toMatchObject({ title: 'a', updatedById: 7 });
});

test('a save that changes nothing stamps nothing, and needs no actor', async () => {
  const { Note, signs, log } = await setUp({ required: true });
  actingAs(7);
  const note = await Note.create({ title: 'a' });
  for (const actor of [8, undefined]) {
    actingAs(actor);
    Note.merge(note, { title: 'a' });
    await Note.save(note);
    await Note.change(note, {});
  }
  expect(log.filter((line) => /^update/i.test(line))).toEqual([]);
  expect(await signs()).toEqual([[7, 7]]);
});

test('a given value wins, also the one that the row has', async () => {
  const { Note, signs } = await setUp({ required: true });
  actingAs(undefined);
  const note = await Note.create({ title: 'a', createdById: 3, updatedById: 4 });
  actingAs(7);
  await Note.save(Object.assign(note, { title: 'b', updatedById: 4 }));
  await Note.change(note, { title: 'c', updatedById: '4' });
  expect(await signs()).toEqual([[3, 4]]);
  await Note.upsert({ id: note.id, title: 'd', createdById: 5, updatedById: 6 });
  expect(await signs()).toEqual([[5, 6]]);
  expect((await refusal(Note.create({ createdById: null }))).issues).toMatchObject([{ code: 'required' }]);
});

test('a form that sends the whole record back is stamped', async () => {
  const { Note, signs } = await setUp();
  actingAs(7);
  const note = await Note.create({ title: 'a' });
  actingAs(8);
  Note.merge(note, { createdById: 7, updatedById: 7, title: 'b' });
  await Note.save(note);
  expect(await signs()).toEqual([[7, 8]]);
  actingAs(9);
  await Note.change(note, { createdById: 7, updatedById: 8, title: 'c' });
  expect(await signs()).toEqual([[7, 9]]);
});

test('a change to a set in a join table is stamped', async () => {
  const { Note, signs } = await setUp({}, [enumerateMany('tags', ['red'])]);
  actingAs(7);
  const note = await Note.create({ title: 'a' });
  actingAs(8);
  await Note.save(note.addTags('red'));
  expect(await signs()).toEqual([[7, 8]]);
});

test('relations, idType and columns are those of workflowStamps', async () => {
  const { stores, sql } = await open({
    User: { id: 'string' },
    Note: {
      macros: (model) => [
        userStamps({ actor: model('User'), idType: 'string', columns: { created: { by: 'author' } } }),
      ],
    },
  });
  const [ann, bob] = [await stores.User.create({ id: 'ann' }), await stores.User.create({ id: 'bob' })];
  actingAs(ann);
  await stores.Note.create({ title: 'a' });
  const note = await stores.Note.get(1, { with: ['createdBy', 'updatedBy'] });
  actingAs(bob);
  await stores.Note.save(Object.assign(note, { title: 'b' }));
  expect(note.updatedBy?.id).not.toBe('ann');
  const loaded = await stores.Note.get(1, { with: ['createdBy', 'updatedBy'] });
  expect([loaded.createdBy.id, loaded.updatedBy.id]).toEqual(['ann', 'bob']);
  expect(await sql('SELECT "author" FROM "notes"')).toEqual([{ author: 'ann' }]);
});

test('an actor that cannot be stored, or that fails, refuses only the writes that need one', async () => {
  const { stores } = await open({
    Note: { macros: [userStamps()] },
    Other: { macros: [workflowStamps(['seen'])] },
  });
  actingAs('ann');
  expect((await refusal(stores.Note.create({ title: 'a' }))).issues[0].code).toBe('not-an-actor');
  configure({ actor: async () => 7 });
  await expect(stores.Note.create({ title: 'a' })).rejects.toThrow('no promise');
  await stores.Other.create({ title: 'a' });
  expect([await stores.Note.ids(), await stores.Other.ids()]).toEqual([[], [1]]);
});

test('stamp(stage) takes the current actor, and throws with none', async () => {
  const { Note } = (await open({ Note: { macros: [workflowStamps(['seen'])] } })).stores;
  const note = await Note.create({ title: 'a' });
  expect((await refusal(() => note.stamp('seen'))).issues).toMatchObject([
    { attribute: 'seenById', code: 'no-actor' },
  ]);
  actingAs({ id: 7 });
  expect(note.stamp('seen', undefined).isSeen).toBe(false);
  await Note.save(note.stamp('seen'));
  expect((await Note.get(note.id)).seenById).toBe(7);
});

test.runIf(target.concurrent)('60 requests on at most 10 connections keep their own users', async () => {
  const { Note } = await setUp();
  const requests = new AsyncLocalStorage();
  configure({ actor: () => requests.getStore() });
  const paths = Object.entries(updates).filter(([name]) => name !== 'bulk');
  const users = Array.from({ length: 60 }, (_, index) => index + 1);
  const notes = await Promise.all(
    users.map((user) => requests.run(user, () => Note.create({ title: `${user}` }))),
  );
  await Promise.all(
    notes.map((note, index) => requests.run(101 + index, () => paths[index % paths.length][1](Note, note))),
  );
  const stored = new Map((await Note.find()).map((note) => [note.id, [note.createdById, note.updatedById]]));
  expect(notes.map(({ id }) => stored.get(id))).toEqual(users.map((user) => [user, user + 100]));
});
