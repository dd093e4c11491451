import { readFileSync } from 'node:fs';
import { createInstance } from 'i18next';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { quote, refuse } from './refuse.js';
import { configure } from './settings.js';
import { translateLabel } from './translate.js';

const scope = { model: 'Project', attribute: 'status' };
const i18next = createInstance();
const pt = {
  labels: { status: { draft: 'Rascunho', active: 'Activo', 'on:hold': 'Em espera', 'v1.0': 'Primeira' } },
  errors: { 'not-a-boolean': '{{value}} não é sim nem não' },
};

beforeAll(async () => {
  await i18next.init({
    lng: 'en',
    fallbackLng: 'en',
    showSupportNotice: false,
    resources: {
      en: { translation: { labels: { Project: { status: { draft: 'Sketch' } } }, secret: 'Not for users' } },
      pt: { translation: pt },
      'pt-BR': { translation: { labels: { status: { active: 'Ativo' } } } },
    },
  });
  // Runs the manual's own text, so that the recipe cannot drift from what is tested.
  const manual = readFileSync(new URL('../../../docs/labels.md', import.meta.url), 'utf8');
  const [recipe] = /^configure\(.*?^\}\);/ms.exec(manual.slice(manual.indexOf('## i18next')));
  new Function('configure', 'i18next', recipe)(configure, i18next);
});

afterAll(() => configure({ locale: undefined, translate: undefined }));

test("labels follow the configured locale, not i18next's current language", () => {
  configure({ locale: 'pt-BR' });
  expect(translateLabel('active', scope)).toBe('Ativo');
  expect(translateLabel('active', { ...scope, locale: 'pt' })).toBe('Activo');
  expect(translateLabel('draft', { ...scope, locale: 'en' })).toBe('Sketch');
});

test("a model's text in the fallback language does not hide the attribute's in the right one", () => {
  expect(translateLabel('draft', { ...scope, locale: 'pt-BR' })).toBe('Rascunho');
});

test("keys may hold i18next's separators", () => {
  configure({ locale: 'pt' });
  expect([translateLabel('on:hold', scope), translateLabel('v1.0', scope)]).toEqual([
    'Em espera',
    'Primeira',
  ]);
});

test.each(['archived', 'a:b', 'constructor', '__proto__', "o'clock", 'two words'])('%s is a miss', (key) => {
  expect(translateLabel(key, { ...scope, locale: 'pt' })).toBeUndefined();
});

test('a message holds the input as it was typed', () => {
  configure({ locale: 'pt' });
  const { issue } = refuse('not-a-boolean', '{value} is no boolean', {
    value: quote('<b> $t(secret) {{x}}'),
  });
  expect(issue.message).toBe('"<b> $t(secret) {{x}}" não é sim nem não');
  expect(refuse('other', '{value} is wrong', { value: 1 }).issue.message).toBe('1 is wrong');
});
