import { booleanize } from '@x/booleanize';
import { configure, dictionary, UsageError } from '@x/core';
import { defineEnum, enumerate, enumerateMany } from '@x/enum-core';
import { symbolize } from '@x/symbolize';
import { checkbox, radios, select } from '@x/symbolize/forms';
import { expect, test } from 'vitest';
import { open } from '../harness.js';

const Status = defineEnum({ draft: 0, active: 1, legacy: { value: 2, retired: true } });

async function projects(macro, columns = undefined) {
  const { stores, sql } = await open({ Project: { macros: [macro], columns } });
  return { Project: stores.Project, sql };
}

const shown = (field) => field.choices.map(({ value, chosen }) => (chosen ? `[${value}]` : value));

/** What a browser sends for a field that nobody touched. */
function submitted({ name, html }) {
  const sent = html.matchAll(
    /<[^>]*?(?:type="hidden"[^>]* value="([^"]*)"|value="([^"]*)" (?:selected|checked))/g,
  );
  return new URLSearchParams([...sent].map(([, hidden, chosen]) => [name, hidden ?? chosen]));
}

async function submit(Project, project, field) {
  const changes = Project.model.schema(field.name).for(project).parse(submitted(field));
  expect(Object.keys(changes)).toEqual([field.name]);
  await Project.change(project, changes);
}

test("a record's field has its value chosen, under the model's labels", async () => {
  const { Project } = await projects(enumerate('status', Status));
  const project = await Project.create({ status: 'active' });
  configure({
    locale: 'pt',
    translate: dictionary({ pt: { labels: { Project: { status: { active: 'Ativo' } } } } }),
  });
  expect(select(project, 'status').html).toContain('<option value="active" selected>Ativo</option>');
  expect(shown(radios(project, 'status'))).toEqual(['draft', '[active]']);
  expect(shown(radios(project, 'status', { sort: 'label' }))).toEqual(['[active]', 'draft']);
});

test("a model's field has the given value chosen, or the default", async () => {
  const { Project } = await projects(enumerate('status', Status, { default: 'draft' }));
  expect(shown(select(Project.model, 'status'))).toEqual(['[draft]', 'active']);
  expect(shown(select(Project.build(), 'status'))).toEqual(['[draft]', 'active']);
  expect(shown(select(Project.model, 'status', { value: 'active' }))).toEqual(['draft', '[active]']);
});

test('a nullable attribute has a blank choice, which keeps NULL', async () => {
  const { Project } = await projects(enumerate('status', Status, { nullable: true }));
  expect(shown(select(await Project.create({ status: 'draft' }), 'status'))).toEqual([
    '',
    '[draft]',
    'active',
  ]);
  const project = await Project.create({ status: null });
  await submit(Project, project, select(project, 'status'));
  expect((await Project.get(project.id)).status).toBeNull();
});

test.each([
  ['a retired member', Status, 'integer', 2, 'Legacy'],
  ['an unknown number', Status, 'integer', 9, '9'],
  ['a key in another case', { draft: 'draft' }, 'string', 'DRAFT', 'DRAFT'],
  ['text that equals a key', { draft: 'D' }, 'string', 'draft', 'draft'],
  ['empty text', { draft: 'D' }, 'string', '', ''],
])('%s is shown as chosen, and submitting it back keeps it', async (_name, source, type, value, label) => {
  const { Project, sql } = await projects(enumerate('status', source), { status: { type } });
  await sql(`INSERT INTO "projects" ("status") VALUES ('${value}')`);
  for (const helper of [select, radios]) {
    const project = await Project.get(1);
    const field = helper(project, 'status');
    expect(field.choices.filter(({ chosen }) => chosen)).toMatchObject([{ label }]);
    await submit(Project, project, field);
    Project.merge(project, { title: helper.name, ...Object.fromEntries(submitted(field)) });
    await Project.save(project);
    expect(await sql('SELECT "status", "title" FROM "projects"')).toEqual([
      { status: value, title: helper.name },
    ]);
  }
});

test('a set submits back unchanged, and can be emptied', async () => {
  const { Project, sql } = await projects(enumerateMany('states', Status, { check: false }));
  await Project.create({ states: ['draft'] });
  await sql('INSERT INTO "project_states" ("project_id", "state") VALUES (1, 2), (1, 9)');
  const load = () => Project.get(1);
  for (const helper of [select, radios]) {
    const project = await load();
    const field = helper(project, 'states');
    expect(shown(field)).toEqual(['[draft]', 'active', '[legacy]', '[9]']);
    await submit(Project, project, field);
    expect((await load()).states).toEqual(['draft', 'legacy', 9]);
  }
  await submit(Project, await load(), radios(Project.model, 'states'));
  expect((await load()).states).toEqual([9]);
});

test('a set that was not loaded cannot be shown', async () => {
  const { Project } = await projects(enumerateMany('states', Status));
  await Project.create({ states: ['draft'] });
  const project = await Project.get(1, { withoutSets: true });
  expect(() => select(project, 'states')).toThrow(UsageError);
});

test.each([
  ['booleanize', booleanize('open')],
  ['symbolize', symbolize('open', [true, false])],
])('a checkbox over %s submits when ticked and when not', async (_name, macro) => {
  const { Project } = await projects(macro);
  const project = await Project.create({ open: false });
  for (const value of [true, false]) {
    await submit(Project, project, checkbox(project, 'open', { value }));
    expect(checkbox(await Project.get(1), 'open').checked).toBe(value);
  }
});

test('true, false and a labelled NULL each submit back as themselves', async () => {
  const { Project } = await projects(symbolize('open', [true, false], { labels: { null: 'Not asked' } }));
  const project = await Project.create({ open: true });
  for (const value of [false, null, true]) {
    await submit(Project, project, radios(project, 'open', { value }));
    const saved = await Project.get(1);
    expect([saved.open, select(saved, 'open').value]).toEqual([value, `${value}`]);
  }
});

test('open text takes own choices, and a checkbox takes no enum', async () => {
  const { Project } = await projects(symbolize('tag'));
  const project = await Project.create({ tag: 'own' });
  expect(shown(select(project, 'tag', { choices: ['usual'] }))).toEqual(['', 'usual', '[own]']);
  expect(() => checkbox(project, 'tag')).toThrow('is not a boolean');
});
