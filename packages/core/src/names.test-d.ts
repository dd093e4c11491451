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
