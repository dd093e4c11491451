import { AsyncLocalStorage } from 'node:async_hooks';
import { configure, dictionary } from '@x/core';
import { defineEnum, enumerate, enumerateMany } from '@x/enum-core';
import { expect, test } from 'vitest';
import { open, refusal } from '../harness.js';

const Status = defineEnum(
  { draft: 0, active: 1, paused: 2, archived: { value: 3, label: 'Filed away' }, in_review: 4 },
  { name: 'stage' },
);

const translate = dictionary({
  pt: {
    labels: {
      Project: { status: { draft: 'Esboço' } },
      status: { draft: 'Rascunho', active: 'Ativo' },
      stage: { active: 'Em curso', paused: 'Pausado' },
    },
    errors: { 'not-one-of': '{value} não existe' },
  },
  sv: { labels: { status: { draft: 'Ämne' } } },
});

async function projects(options = {}) {
  const session = await open({ Project: { macros: [enumerate('status', Status, options)] } });
  configure({ locale: 'pt-BR', translate });
  return session.stores.Project;
}

test("a label is the model's, the attribute's, the enum's, the written one, or the humanized key", async () => {
  const Project = await projects();
  const labels = ['Esboço', 'Ativo', 'Pausado', 'Filed away', 'In review'];
  expect(Status.keys.map((status) => Project.build({ status }).statusLabel)).toEqual(labels);
  expect(Project.model.enums.status.labels).toEqual(labels);
});

test("the current locale's labels are input, and refusals are translated", async () => {
  const Project = await projects();
  expect((await Project.create({ status: 'ESBOÇO' })).status).toBe('draft');
  expect((await refusal(Project.create({ status: 'Ämne' }))).issues[0].message).toBe('"Ämne" não existe');
});

test('translate: false keeps the written labels', async () => {
  const Project = await projects({ translate: false });
  expect(Project.build({ status: 'paused' }).statusLabel).toBe('Paused');
  expect(Project.model.enums.status.label('draft')).toBe('Draft');
});

test("a macro's locale wins over the configured one, and a call's over both", async () => {
  const Project = await projects({ locale: 'sv' });
  expect(Project.build({ status: 'draft' }).statusLabel).toBe('Ämne');
  expect(Project.model.enums.status.label('draft', { locale: 'pt' })).toBe('Esboço');
});

test('concurrent requests each get their own labels and order', async () => {
  const Project = await projects();
  const { id } = await Project.create({ status: 'draft' });
  const locale = new AsyncLocalStorage();
  configure({ locale: () => locale.getStore() });
  const request = (tag) =>
    locale.run(tag, async () => {
      const project = await Project.get(id);
      return [project.statusLabel, Project.model.enums.status.options({ sort: 'label' }).at(-1).label];
    });
  expect(await Promise.all([request('pt'), request('sv')])).toEqual([
    ['Esboço', 'Pausado'],
    ['Ämne', 'Ämne'],
  ]);
});

test("a set's labels are translated too", async () => {
  const { Project } = (
    await open({ Project: { macros: [enumerateMany('status', Status, { bitmask: true })] } })
  ).stores;
  configure({ locale: 'pt', translate });
  expect(Project.build({ status: ['ativo', 'draft'] }).statusLabels).toEqual(['Esboço', 'Ativo']);
});
