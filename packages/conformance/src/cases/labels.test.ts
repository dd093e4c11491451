import { AsyncLocalStorage } from 'node:async_hooks';
import { booleanize } from '@x/booleanize';
import { configure, dictionary } from '@x/core';
import { enumerate } from '@x/enum-core';
import { symbolize } from '@x/symbolize';
import { expect, test } from 'vitest';
import { open, refusal } from '../harness.js';

const statuses = { draft: 0, active: 1, archived: { value: 2, label: 'Filed away' }, in_review: 3 };

const translate = dictionary({
  pt: {
    labels: {
      status: { draft: 'Rascunho', active: 'Activo' },
      Invoice: { status: { draft: 'Pró-forma' } },
      paid: { true: 'Pago', false: 'Em dívida', null: 'Por apurar' },
      system: { mac: 'Maçã' },
      locked: { true: 'Trancado' },
    },
    errors: { required: 'é obrigatório', 'not-a-boolean': '{value} não é sim nem não' },
  },
  'pt-BR': { labels: { status: { active: 'Ativo' } } },
  de: { labels: { status: { draft: 'Änderung', active: 'Zugelassen' } }, errors: { required: 'fehlt' } },
  sv: { labels: { status: { draft: 'Ändring', active: 'Zonad' } } },
});

async function setUp() {
  const macros = [
    enumerate('status', statuses, { default: 'draft' }),
    booleanize({ paid: { unknown: true }, locked: { default: true, translate: false } }),
    symbolize('system', { linux: 'Linux', mac: 'Mac OS X' }, { default: 'mac', translate: false }),
  ];
  const { stores } = await open({ Invoice: { macros }, Quote: { macros } });
  for (const store of Object.values(stores)) {
    await store.insertMany(Object.keys(statuses).map((status) => ({ status })));
  }
  return stores;
}

const statusLabels = (rows) => rows.map((row) => row.statusLabel);

test("a label is the model's, the attribute's, the definition's or the humanized key", async () => {
  const { Invoice, Quote } = await setUp();
  configure({ translate, locale: 'pt' });
  expect(statusLabels(await Invoice.find())).toEqual(['Pró-forma', 'Activo', 'Filed away', 'In review']);
  expect(statusLabels(await Quote.find())).toEqual(['Rascunho', 'Activo', 'Filed away', 'In review']);
  expect([Invoice, Quote].map(({ model }) => model.enums.status.label('draft'))).toEqual([
    'Pró-forma',
    'Rascunho',
  ]);
});

test('a loaded record follows the locale, and a region falls back to its language', async () => {
  const { Quote } = await setUp();
  const rows = (await Quote.find()).slice(0, 2);
  expect(statusLabels(rows)).toEqual(['Draft', 'Active']);
  configure({ translate, locale: 'pt-BR' });
  expect(statusLabels(rows)).toEqual(['Rascunho', 'Ativo']);
  configure({ locale: 'ja' });
  expect(statusLabels(rows)).toEqual(['Draft', 'Active']);
});

test('a library that answers a miss with its key shows no lookup path', async () => {
  const { Quote } = await setUp();
  configure({ translate: (key) => `translation missing: ${key}` });
  const row = await Quote.get(3);
  expect([row.statusLabel, row.paidLabel]).toEqual(['Filed away', 'Unknown']);
  expect((await refusal(() => Quote.create({ locked: null }))).issues[0].message).toBe('is required');
});

test('translation can be switched off for an attribute', async () => {
  const { Quote } = await setUp();
  configure({ translate, locale: 'pt' });
  const row = await Quote.get(1);
  expect([row.systemLabel, row.lockedLabel, row.paidLabel]).toEqual(['Mac OS X', 'True', 'Por apurar']);
});

test('a translated label is accepted as input', async () => {
  const { Invoice } = await setUp();
  configure({ translate, locale: 'pt' });
  await Invoice.updateMany({ status: 'pró-forma', paid: 'EM DÍVIDA' });
  const row = await Invoice.get(2);
  expect([row.status, row.paid]).toEqual(['draft', false]);
});

test('validation messages translate, and their codes do not', async () => {
  const { Quote } = await setUp();
  configure({ translate, locale: 'pt-BR' });
  const error = await refusal(() => Quote.create({ paid: 'talvez', locked: null }));
  expect(error.issues).toEqual([
    { attribute: 'paid', code: 'not-a-boolean', message: '"talvez" não é sim nem não' },
    { attribute: 'locked', code: 'required', message: 'é obrigatório' },
  ]);
});

test('concurrent requests each get their own labels and messages', async () => {
  const { Quote } = await setUp();
  const request = new AsyncLocalStorage();
  configure({ translate, locale: () => request.getStore() });
  async function handle() {
    const row = await Quote.get(1);
    const { issues } = await refusal(() => Quote.change(row, { locked: null }));
    return [row.statusLabel, issues[0].message];
  }
  expect(await Promise.all(['pt', 'de', 'en'].map((locale) => request.run(locale, handle)))).toEqual([
    ['Rascunho', 'é obrigatório'],
    ['Änderung', 'fehlt'],
    ['Draft', 'is required'],
  ]);
});

test('options collate by locale', async () => {
  const { Quote } = await setUp();
  configure({ translate, locale: 'de' });
  const sorted = (locale) =>
    Quote.model.enums.status.options({ sort: 'label', locale }).map(({ label }) => label);
  expect(sorted()).toEqual(['Änderung', 'Filed away', 'In review', 'Zugelassen']);
  expect(sorted('sv')).toEqual(['Filed away', 'In review', 'Zonad', 'Ändring']);
});
