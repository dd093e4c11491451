import { expectTypeOf, test } from 'vitest';
import { type CamelCase, camelCase, type PascalCase, pascalCase } from './index.js';

test('every spelling of a key gives one name', () => {
  type Spelling = 'in_review' | 'in-review' | 'IN_REVIEW' | 'inReview';
  expectTypeOf<PascalCase<Spelling>>().toEqualTypeOf<'InReview'>();
  expectTypeOf<CamelCase<Spelling>>().toEqualTypeOf<'inReview'>();
});

test('the functions give literal types, and plain strings for plain strings', () => {
  expectTypeOf(pascalCase("o'clock")).toEqualTypeOf<'OClock'>();
  expectTypeOf(camelCase('DUE_AT')).toEqualTypeOf<'dueAt'>();
  expectTypeOf(pascalCase(String(1))).toEqualTypeOf<string>();
});

test('words are the same whichever separators part them', () => {
  expectTypeOf<PascalCase<'a_b-c d_E.f'>>().toEqualTypeOf<'ABCDEF'>();
  expectTypeOf<PascalCase<'_HTTP__serverURL_'>>().toEqualTypeOf<'HttpServerURL'>();
  expectTypeOf<PascalCase<'' | '_' | 'top10' | 'UTC'>>().toEqualTypeOf<'' | 'Top10' | 'Utc'>();
});
