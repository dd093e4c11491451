import { afterEach, expect, test, vi } from 'vitest';
import { DefinitionError } from './errors.js';
import { configure, currentLocale, currentTime, currentZone } from './settings.js';

afterEach(() => configure({ locale: undefined, zone: undefined, now: undefined }));

test('there is no locale and the zone is UTC until they are configured', () => {
  expect([currentLocale(), currentZone()]).toEqual([undefined, 'UTC']);
});

test('configure changes only what it names, and undefined restores a default', () => {
  configure({ locale: 'pt-BR', zone: 'America/Sao_Paulo' });
  configure({ zone: undefined });
  expect([currentLocale(), currentZone()]).toEqual(['pt-BR', 'UTC']);
});

test('a function is asked at each use', () => {
  const answers = ['de', undefined, '', 'fr'];
  configure({ locale: () => answers.shift() });
  expect([1, 2, 3, 4].map(() => currentLocale())).toEqual(['de', undefined, undefined, 'fr']);
});

test('an own setting wins, unless it has no answer', () => {
  configure({ locale: 'de', zone: 'Europe/Berlin' });
  expect([currentLocale('fr'), currentZone(() => 'Asia/Tokyo')]).toEqual(['fr', 'Asia/Tokyo']);
  expect([currentLocale(() => undefined), currentZone('')]).toEqual(['de', 'Europe/Berlin']);
});

test('a locale with underscores becomes a BCP 47 tag', () => {
  expect(currentLocale('zh_Hant_TW')).toBe('zh-Hant-TW');
});

test('a locale that is not text is refused, whether given or answered', () => {
  expect(() => currentLocale(['de'])).toThrow(new DefinitionError('locale must be a string'));
  configure({ locale: () => new Intl.Locale('de') });
  expect(() => currentLocale()).toThrow(new DefinitionError('locale must be a string'));
});

test('the time is a copy, so a caller cannot move a fixed clock', () => {
  const noon = new Date('2026-03-01T12:00:00Z');
  configure({ now: () => noon });
  currentTime().setTime(0);
  expect(currentTime().toISOString()).toBe('2026-03-01T12:00:00.000Z');
});

test.each([
  [{ locales: 'de' }, 'unknown option "locales"'],
  [{ translate: { de: {} } }, 'translate must be a function'],
  [{ now: new Date() }, 'now must be a function'],
  [{ locale: ['de'] }, 'locale must be text or a function'],
])('%j is refused and changes nothing', (mistake, message) => {
  const attempt = () => configure({ zone: 'Asia/Tokyo', ...mistake });
  expect(attempt).toThrow(DefinitionError);
  expect(attempt).toThrow(message);
  expect(currentZone()).toBe('UTC');
});

test('a second copy of the package shares the settings', async () => {
  vi.resetModules();
  const copy = await import('./settings.js');
  expect(copy.configure).not.toBe(configure);
  copy.configure({ locale: 'sv' });
  expect(currentLocale()).toBe('sv');
});
