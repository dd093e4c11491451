import { expectTypeOf, test } from 'vitest';
import { defineEnum, enumerate, enumerateMany, lookupEnum } from './index.js';

declare function typesOf<Types>(macro: { readonly '~types'?: Types }): Types;

const Status = defineEnum({ draft: 0, in_review: 1, old: { value: 2, retired: true } });
type Key = 'draft' | 'in_review' | 'old';

test('an attribute gets a field, members and scopes', () => {
  const types = typesOf(enumerate('status', Status, { default: 'draft' }));
  expectTypeOf(types.fields).toEqualTypeOf<{ status: Key }>();
  expectTypeOf<keyof typeof types.defaults>().toEqualTypeOf<'status'>();
  expectTypeOf<keyof typeof types.members>().toEqualTypeOf<
    'isDraft' | 'isInReview' | 'isOld' | 'toDraft' | 'toInReview' | `status${'Label' | 'Value' | 'Member'}`
  >();
  expectTypeOf(types.members.statusValue).toEqualTypeOf<0 | 1 | 2>();
  expectTypeOf(types.members.toDraft()).toEqualTypeOf(types.members);
  expectTypeOf<keyof typeof types.scopes>().toEqualTypeOf<
    'draft' | 'inReview' | 'old' | 'status' | `not${'Draft' | 'InReview' | 'Old' | 'Status'}`
  >();
  expectTypeOf(types.scopes.status).toEqualTypeOf<Key[]>();
  expectTypeOf(types.enums.status.members.draft.value).toEqualTypeOf<0>();
});

test('NULL is in the type unless a member stands for it', () => {
  expectTypeOf(typesOf(enumerate('a', ['x'], { nullable: true })).fields.a).toEqualTypeOf<'x' | null>();
  expectTypeOf(typesOf(enumerate('a', { x: 1, none: null })).fields.a).toEqualTypeOf<'x' | 'none'>();
});

test('options shape the names', () => {
  const affixed = typesOf(enumerate('pay_state', ['ON-HOLD'], { prefix: true, suffix: 'now' }));
  expectTypeOf(affixed.members.isPayStateOnHoldNow).toBeBoolean();
  expectTypeOf(affixed.scopes.notPayStateOnHoldNow).toEqualTypeOf<[]>();
  const bare = typesOf(enumerate('a', ['x'], { predicates: false, scopes: false }));
  expectTypeOf<keyof typeof bare.members>().toEqualTypeOf<'aLabel' | 'aValue' | 'aMember'>();
  expectTypeOf<keyof typeof bare.scopes>().toEqualTypeOf<'a' | 'notA'>();
});

test('mistakes do not compile', () => {
  const types = typesOf(enumerate('status', Status));
  // @ts-expect-error: no such key.
  types.fields.status = 'drfat';
  // @ts-expect-error: no such member.
  types.members.isDrfat;
  // @ts-expect-error: no such scope.
  types.scopes.drfat;
  // @ts-expect-error: no such key.
  enumerate('status', Status, { default: 'drfat' });
  // @ts-expect-error: a retired key is no default.
  enumerate('status', Status, { default: 'old' });
  // @ts-expect-error: no such key.
  enumerate('status', ['a'], { fallback: 'b' });
  // @ts-expect-error: a misspelt option.
  enumerate('status', Status, { default: 'draft', nulable: true });
  // @ts-expect-error: no such key.
  enumerateMany('states', Status, { default: ['drfat'] });
  // @ts-expect-error: a misspelt option.
  enumerateMany('states', Status, { bitmask: true, colunm: 'x' });
});

test('an enum of 250 members compiles', () => {
  type Digit = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9;
  type Large = `order_state_${'a' | 'b' | 'c' | 'd' | 'e'}${0 | 1 | 2 | 3 | 4}${Digit}`;
  const Big = defineEnum({} as { [Each in Large]: { value: Uppercase<Each>; meta: { key: Each } } });
  const types = typesOf(enumerate('state', Big, { default: 'order_state_e49' }));
  expectTypeOf(types.fields.state).toEqualTypeOf<Large>();
  expectTypeOf(types.members.isOrderStateE49).toBeBoolean();
  expectTypeOf(types.scopes.notOrderStateA00).toEqualTypeOf<[]>();
  expectTypeOf(types.enums.state.members.order_state_c27.meta.key).toEqualTypeOf<'order_state_c27'>();
  expectTypeOf(typesOf(enumerateMany('states', Big)).members.hasOrderStateB13).toBeBoolean();
  // @ts-expect-error: past the last member.
  types.members.isOrderStateE50;
});

test('a set is a read-only list, in a join table unless it is a bitmask', () => {
  const types = typesOf(enumerateMany('states', Status));
  expectTypeOf(types.fields).toEqualTypeOf<{ states: readonly Key[] }>();
  expectTypeOf<keyof typeof types.joined>().toEqualTypeOf<'states'>();
  expectTypeOf(types.members.addStates('draft', Status.members.in_review)).toEqualTypeOf(types.members);
  expectTypeOf(types.scopes.statesAllOf).toEqualTypeOf<Key[]>();
  // @ts-expect-error: no such key.
  types.members.removeStates('drfat');
  const masked = typesOf(enumerateMany('states', Status, { bitmask: true }));
  expectTypeOf<keyof typeof masked.joined>().toBeNever();
});

test('a lookup gives text, and no names for keys', () => {
  const Country = lookupEnum(async () => [{ id: 1, name: 'Portugal' }]);
  const types = typesOf(enumerate('country', Country));
  expectTypeOf(types.fields).toEqualTypeOf<{ country: string }>();
  expectTypeOf<keyof typeof types.members>().toEqualTypeOf<`country${'Label' | 'Value' | 'Member'}`>();
  expectTypeOf(types.members.countryMember.meta.id).toBeNumber();
  expectTypeOf(types.enums.country).toEqualTypeOf(Country);
});
