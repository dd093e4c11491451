import { booleanize } from '@x/booleanize';
import { DefinitionError, quote, refuse } from '@x/core';
import { enumerate } from '@x/enum-core';
import { symbolize } from '@x/symbolize';
import { workflowStamps } from '@x/workflow-stamps';
import { expect, test } from 'vitest';
import { open, refusal } from '../harness.js';

test.each([
  ['two macros that generate one name', [enumerate('status', ['active']), booleanize('active')], /isActive/],
  [
    'one attribute twice',
    [enumerate('status', ['a']), symbolize('status', ['b'])],
    /"status" is generated twice/,
  ],
  ["a name of every object's own", [symbolize('constructor', ['a'])], /"constructor" is already in use/],
  ['a list inside the list', [[booleanize('active')]], /flat list/],
])('%s fails when the model is defined', async (_name, macros, message) => {
  const opening = open({ Project: { macros } });
  await expect(opening).rejects.toThrow(DefinitionError);
  await expect(opening).rejects.toThrow(message);
});

test("a column of the model's own under a generated name fails by first use", async () => {
  const use = async () => {
    const spec = { macros: [enumerate('status', ['draft'])], columns: { statusLabel: { type: 'string' } } };
    await (await open({ Project: spec })).stores.Project.find();
  };
  await expect(use()).rejects.toThrow(/Project.statusLabel hides/);
});

test("users' text stays text in keys, values, defaults and ids", async () => {
  const texts = [
    "o'clock",
    'a\\b',
    '"; DROP TABLE projects; --',
    '$1 $$ ?',
    ':orm_param_0',
    'constructor',
    '__proto__',
  ];
  const macros = [
    symbolize('hour', texts, { default: "o'clock", predicates: false }),
    workflowStamps(['approved'], { idType: 'string' }),
  ];
  const { stores, sql } = await open({ Project: { macros } });
  const { Project } = stores;
  const { where } = Project.model;
  await Project.insertMany(texts.map((hour) => ({ hour })));
  for (const [index, text] of texts.entries()) {
    await Project.updateMany({ title: text, approvedById: text }, where.hour(text));
    expect(await Project.find(where.approvedBy(text))).toMatchObject([
      { id: index + 1, hour: text, title: text },
    ]);
    const { approvedAt } = await Project.get(index + 1);
    await Project.updateMany({ approvedById: text }, where.hour(text));
    expect((await Project.get(index + 1)).approvedAt).toEqual(approvedAt);
  }
  await sql(`INSERT INTO "projects" ("title") VALUES ('raw')`);
  expect(await Project.ids(where.hour("o'clock"))).toEqual([1, 8]);
  expect(await Project.audit()).toEqual([]);
});

test("a user's own macro works with no change to an adapter", async () => {
  const percentage = {
    columns: [
      {
        attribute: 'done',
        type: 'integer',
        nullable: false,
        default: 0,
        parse(input) {
          const value = Number(/^\s*(\d+)\s*%?\s*$/.exec(String(input))?.[1]);
          return value <= 100
            ? { value }
            : refuse('not-a-percentage', '{value} is no percentage', { value: quote(input) });
        },
      },
    ],
    members: [{ name: 'isFinished', get: (record) => record.done === 100 }],
    scopes: [{ name: 'past', condition: (_model, value) => ({ op: '>', attribute: 'done', value }) }],
    rules: [
      ({ values }) => {
        if (values.done === 100) values.title = 'finished';
      },
    ],
  };
  const { Task } = (await open({ Task: { macros: [percentage] } })).stores;
  await Task.insertMany([{ done: '40 %' }, { title: 'new' }, { done: '100%' }]);
  expect(await Task.ids(Task.model.where.past(30))).toEqual([1, 3]);
  await Task.updateMany({ done: 100 }, Task.eq('id', 1));
  await Task.save(Object.assign(await Task.get(2), { done: '100' }));
  await Task.create({ done: 100 });
  expect((await Task.find()).map(({ isFinished, title }) => isFinished && title)).toEqual(
    Array(4).fill('finished'),
  );
  expect((await refusal(Task.create({ done: '140%' }))).message).toBe('Task.done: "140%" is no percentage');
});
