import { expect, test } from 'vitest';
import { dictionary } from './dictionary.js';

const translate = dictionary({
  pt_BR: { labels: { version: { '1.0': 'Primeira' }, later: null }, errors: { long: 'mais de {limit}' } },
  de: JSON.parse('{ "__proto__": { "constructor": "Erbauer" } }'),
});
const text = (locale, path, values = {}) => translate(path.join('.'), { locale, path, values });

test('a locale matches whatever its case and separator', () => {
  expect(text('PT-br', ['errors', 'long'], { limit: 3 })).toBe('mais de 3');
});

test('a key may hold a dot', () => {
  expect(text('pt-BR', ['labels', 'version', '1.0'])).toBe('Primeira');
});

test.each([
  ['an unknown locale', 'fr', ['errors', 'long']],
  ['a branch', 'pt-BR', ['labels', 'version']],
  ['a path through a text', 'pt-BR', ['errors', 'long', '0']],
  ['a path through null', 'pt-BR', ['labels', 'later', 'draft']],
  ['an inherited name', 'pt-BR', ['labels', 'constructor', 'name']],
  ['an inherited name as the locale', 'constructor', ['name']],
])('%s has no text', (_what, locale, path) => {
  expect(text(locale, path)).toBeUndefined();
});

test("keys named like Object's own members are ordinary keys", () => {
  expect(text('de', ['__proto__', 'constructor'])).toBe('Erbauer');
});
