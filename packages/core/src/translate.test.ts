import { AsyncLocalStorage } from 'node:async_hooks';
import { setImmediate } from 'node:timers/promises';
import { afterEach, expect, test } from 'vitest';
import { dictionary } from './dictionary.js';
import { configure } from './settings.js';
import { translateLabel, translateMessage } from './translate.js';

const scope = { model: 'Project', attribute: 'status' };
const translate = dictionary({
  pt: {
    labels: { status: { draft: 'Rascunho', active: 'Activo' }, Project: { status: { draft: 'Esboço' } } },
    errors: { 'too-long': 'tem mais de {limit} caracteres', time: { past: 'já passou' } },
  },
  'pt-BR': { labels: { status: { active: 'Ativo' } } },
  de: { labels: { status: { draft: 'Entwurf' } } },
});

afterEach(() => configure({ locale: undefined, translate: undefined }));

test("a model's own text wins over the attribute's", () => {
  configure({ translate, locale: 'pt' });
  expect(translateLabel('draft', scope)).toBe('Esboço');
  expect(translateLabel('draft', { ...scope, model: 'Task' })).toBe('Rascunho');
  expect(translateLabel('draft', { attribute: 'status' })).toBe('Rascunho');
});

test('a regional locale falls back to its language, text by text', () => {
  configure({ translate, locale: 'pt-BR' });
  expect([translateLabel('active', scope), translateLabel('draft', scope)]).toEqual(['Ativo', 'Esboço']);
});

test('each key is tried from the full locale down to the language', () => {
  const asked = [];
  configure({ locale: 'zh-Hant-TW', translate: (key, { locale }) => void asked.push(`${locale} ${key}`) });
  expect(translateLabel('draft', scope)).toBeUndefined();
  expect(asked).toEqual([
    'zh-Hant-TW labels.Project.status.draft',
    'zh-Hant labels.Project.status.draft',
    'zh labels.Project.status.draft',
    'zh-Hant-TW labels.status.draft',
    'zh-Hant labels.status.draft',
    'zh labels.status.draft',
  ]);
});

test("a call's own locale wins, and with none at all English is asked for", () => {
  configure({ translate, locale: 'pt' });
  expect(translateLabel('draft', { ...scope, locale: 'de' })).toBe('Entwurf');
  configure({ locale: undefined, translate: (_key, { locale }) => locale });
  expect(translateLabel('draft', scope)).toBe('en');
});

test.each([
  ['the key', (key) => key],
  ['a notice', (key, { locale }) => `[missing "${locale}.${key}" translation]`],
  ['empty text', () => ''],
  ['null', () => null],
  ['a branch of its texts', () => ({ one: 'x' })],
])('a library that answers a miss with %s shows no lookup path', (_answer, miss) => {
  configure({ translate: miss, locale: 'pt-BR' });
  expect(translateLabel('draft', scope)).toBeUndefined();
  expect(translateMessage('required', 'is required')).toBe('is required');
});

test('a message is translated, or else English, with its placeholders filled', () => {
  const tooLong = () => translateMessage('too-long', 'is longer than {limit} characters', { limit: 200 });
  expect(tooLong()).toBe('is longer than 200 characters');
  configure({ translate, locale: 'pt-BR' });
  expect(tooLong()).toBe('tem mais de 200 caracteres');
  expect(translateMessage('time.past', 'has passed')).toBe('já passou');
  expect(translateMessage('time.past', 'has passed', {}, 'de')).toBe('has passed');
});

test("a user's text is never read as a template", () => {
  const message = translateMessage('x', '{value} {limit} {constructor}', {
    value: '{limit} $& $1',
    limit: 2,
  });
  expect(message).toBe('{limit} $& $1 2 {constructor}');
});

test('interleaved requests each get the labels of their own locale', async () => {
  const request = new AsyncLocalStorage();
  configure({ translate, locale: () => request.getStore() });
  const seen = [];
  const handle = async () => {
    for (let turn = 0; turn < 2; turn++) {
      await setImmediate();
      seen.push(translateLabel('draft', scope));
    }
  };
  await Promise.all([request.run('pt', handle), request.run('de', handle)]);
  expect(seen).toEqual(['Esboço', 'Entwurf', 'Esboço', 'Entwurf']);
  expect(translateLabel('draft', scope)).toBeUndefined();
});
