import { expectTypeOf, test } from 'vitest';
import { configure, currentLocale, currentZone, dictionary } from './index.js';

test('locale and zone take a value or a function that may have no answer', () => {
  configure({ locale: 'pt-BR', zone: (): string | undefined => undefined });
  expectTypeOf(currentLocale()).toEqualTypeOf<string | undefined>();
  expectTypeOf(currentZone()).toEqualTypeOf<string>();
  // @ts-expect-error: a mistyped setting.
  configure({ locales: 'pt' });
});

test('translate is synchronous, and a dictionary holds texts', () => {
  configure({ translate: dictionary({ pt: { labels: { status: { draft: 'Rascunho', active: null } } } }) });
  // @ts-expect-error: labels are read in getters, which cannot wait.
  configure({ translate: async (key) => key });
  // @ts-expect-error: a number is no text.
  dictionary({ pt: { labels: 1 } });
});
