import { expectTypeOf, test } from 'vitest';
import { booleanize } from './index.js';

declare function typesOf<Types>(macro: { readonly '~types'?: Types }): Types;

test('one attribute gets a field, members and scopes', () => {
  const types = typesOf(booleanize('billable', { labels: ['Billable', 'Internal'] }));
  expectTypeOf(types.fields).toEqualTypeOf<{ billable: boolean }>();
  expectTypeOf<keyof typeof types.members>().toEqualTypeOf<
    'isBillable' | 'billableLabel' | 'toggleBillable'
  >();
  expectTypeOf(types.members.isBillable).toEqualTypeOf<boolean>();
  expectTypeOf(types.members.billableLabel).toEqualTypeOf<string>();
  expectTypeOf(types.members.toggleBillable()).toEqualTypeOf(types.members);
  expectTypeOf(types.scopes).toEqualTypeOf<{ billable: []; notBillable: [] }>();
  expectTypeOf<keyof typeof types.defaults>().toBeNever();
  // @ts-expect-error: a predicate is read-only.
  types.members.isBillable = true;
});

test('nullable and default shape the field', () => {
  const types = typesOf(booleanize(['a', 'b'], { nullable: true, default: false }));
  expectTypeOf(types.fields).toEqualTypeOf<{ a: boolean | null; b: boolean | null }>();
  expectTypeOf<keyof typeof types.defaults>().toEqualTypeOf<'a' | 'b'>();
  expectTypeOf(types.members.isA).toEqualTypeOf<boolean>();
});

test('a third state is nullable and has names of its own', () => {
  const types = typesOf(booleanize('vetted', { unknown: 'Not yet' }));
  expectTypeOf(types.fields).toEqualTypeOf<{ vetted: boolean | null }>();
  expectTypeOf(types.members.isVettedUnknown).toEqualTypeOf<boolean>();
  expectTypeOf<
    keyof typeof types.scopes
  >().toEqualTypeOf<`${'vetted' | 'notVetted'}${'' | 'False' | 'Unknown'}`>();
});

test('own options win over shared ones', () => {
  const types = typesOf(
    booleanize({ active: ['Yes', 'No'], paid: { nullable: false, default: false } }, { nullable: true }),
  );
  expectTypeOf(types.fields).toEqualTypeOf<{ active: boolean | null; paid: boolean }>();
  expectTypeOf<keyof typeof types.defaults>().toEqualTypeOf<'paid'>();
});

test('an attribute that starts with a verb keeps it', () => {
  const types = typesOf(booleanize(['isActive', 'hasAvatar', 'is_open', 'issued', 'can']));
  expectTypeOf<keyof typeof types.members>().toEqualTypeOf<
    | `${'isActive' | 'hasAvatar' | 'is_open' | 'issued' | 'can'}Label`
    | `toggle${'Active' | 'HasAvatar' | 'Open' | 'Issued' | 'Can'}`
    | `is${'Open' | 'Issued' | 'Can'}`
  >();
  expectTypeOf<keyof typeof types.scopes>().toEqualTypeOf<
    | 'active'
    | 'hasAvatar'
    | 'open'
    | 'issued'
    | 'can'
    | `not${'Active' | 'HasAvatar' | 'Open' | 'Issued' | 'Can'}`
  >();
});

test('prefix and suffix rename the predicate, the toggle and the scopes', () => {
  const types = typesOf(booleanize('isActive', { prefix: 'account', suffix: 'now' }));
  expectTypeOf<keyof typeof types.members>().toEqualTypeOf<
    'isAccountActiveNow' | 'isActiveLabel' | 'toggleAccountActiveNow'
  >();
  expectTypeOf<keyof typeof types.scopes>().toEqualTypeOf<'accountActiveNow' | 'notAccountActiveNow'>();
});

test('mistakes do not compile', () => {
  // @ts-expect-error: a mistyped option.
  booleanize('active', { default: true, nulable: true });
  // @ts-expect-error: a mistyped option of one attribute.
  booleanize({ active: { default: true, nulable: true } });
  // @ts-expect-error: one label.
  booleanize('active', { labels: ['Yes'] });
  // @ts-expect-error: text as the default.
  booleanize('active', { default: 'false' });
});
