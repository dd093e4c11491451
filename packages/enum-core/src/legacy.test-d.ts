import type { Fields, Merged } from '@x/core/adapter';
import { expectTypeOf, test } from 'vitest';
import { adoptEnum, defineEnum, enumerate, enumerateMany } from './index.js';

enum Status {
  Draft = 'draft',
  InReview = 'in_review',
}

test('an adopted TypeScript enum is the type of the attribute', () => {
  const macros = [enumerate('status', adoptEnum(Status), { default: Status.Draft })] as const;
  expectTypeOf<Fields<typeof macros>['status']>().toEqualTypeOf<Status>();
  expectTypeOf<Merged<typeof macros, 'members'>['isInReview']>().toEqualTypeOf<boolean>();
  expectTypeOf<Merged<typeof macros, 'scopes'>['notDraft']>().toEqualTypeOf<[]>();
});

test('signs are spelt only where names would clash', () => {
  const macros = [
    enumerate('blood', { 'A+': 0, 'A-': { value: 1, retired: true }, 'O+': 2 }),
    enumerateMany('zones', ['UTC-5', 'UTC+5', 'UTC']),
    enumerate('level', ['level-1', 'B+']),
  ] as const;
  type Names = Extract<keyof Merged<typeof macros, 'members'>, `${'is' | 'has' | 'to'}${string}`>;
  expectTypeOf<Names>().toEqualTypeOf<
    | `${'is' | 'to'}${'APlus' | 'OPlus' | 'Level1' | 'B'}`
    | 'isAMinus'
    | `has${'UtcMinus5' | 'UtcPlus5' | 'Utc'}`
  >();
});

test('an automatic value is a number', () => {
  const { members } = defineEnum({ draft: {}, active: 5, gone: { label: 'Gone' } });
  expectTypeOf(members.draft.value).toEqualTypeOf<number>();
  expectTypeOf(members.active.value).toEqualTypeOf<5>();
  expectTypeOf(members.gone.value).toEqualTypeOf<number>();
});

test('nullAsDefault takes null out of the attribute', () => {
  const macros = [
    enumerate('size', ['s', 'm'], { default: 's', nullable: true, nullAsDefault: true }),
  ] as const;
  expectTypeOf<Fields<typeof macros>['size']>().toEqualTypeOf<'s' | 'm'>();
});
