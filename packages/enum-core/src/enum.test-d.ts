import type { StandardSchemaV1 } from '@standard-schema/spec';
import { expectTypeOf, test } from 'vitest';
import { z } from 'zod';
import { defineEnum, defineEnums, diffEnums, type KeyOf, lookupEnum } from './index.js';

class Rights {
  canEdit(): boolean {
    return true;
  }
}

const Role = defineEnum({ guest: 0, admin: { value: 1, label: 'Boss', meta: new Rights() } });

test('keys, values and meta keep their types', () => {
  expectTypeOf<KeyOf<typeof Role>>().toEqualTypeOf<'guest' | 'admin'>();
  expectTypeOf(Role.members.admin.value).toEqualTypeOf<1>();
  expectTypeOf(Role.members.admin.meta.canEdit()).toBeBoolean();
  expectTypeOf(Role.members.guest.meta).toBeUndefined();
  expectTypeOf(Role.parse('x')).toEqualTypeOf<'guest' | 'admin'>();
  expectTypeOf(Role.toObject('value').admin).toEqualTypeOf<{ readonly value: 1 }>();
  expectTypeOf<StandardSchemaV1.InferOutput<typeof Role>>().toEqualTypeOf<'guest' | 'admin'>();
  expectTypeOf(z.enum(Role.keys).parse('x')).toEqualTypeOf<'guest' | 'admin'>();
});

test('a list and a TypeScript enum give their keys', () => {
  enum Level {
    Low,
    High,
  }
  expectTypeOf(defineEnum(['a', 'b'], { startAt: 1 }).first.key).toEqualTypeOf<'a' | 'b'>();
  expectTypeOf(defineEnum(Level).first.key).toEqualTypeOf<'Low' | 'High'>();
});

test('has narrows', () => {
  const input: unknown = 'x';
  if (Role.has(input)) expectTypeOf(input).toEqualTypeOf<'guest' | 'admin'>();
});

test('match is exhaustive, and gives what its handlers give', () => {
  const result = Role.match('guest', { guest: () => 1, admin: (member) => member.meta.canEdit() });
  expectTypeOf(result).toExtend<number | boolean>();
  expectTypeOf(result).not.toBeAny();
  // @ts-expect-error: admin has no handler.
  Role.match('guest', { guest: () => 1 });
});

test('mistakes do not compile', () => {
  // @ts-expect-error: no such member.
  Role.members.owner;
  // @ts-expect-error: no such key.
  Role.label('owner');
  // @ts-expect-error: no such key.
  Role.options({ only: ['owner'] });
  // @ts-expect-error: members are read-only.
  Role.members.guest.value = 0;
  // @ts-expect-error: a misspelt field.
  defineEnum({ a: { value: 1, lable: 'A' } });
  // @ts-expect-error: a misspelt option.
  defineEnum(['a'], { start: 1 });
  // @ts-expect-error: not a stored value.
  defineEnum({ a: true });
});

test('a group keeps the type of each enum', () => {
  const enums = defineEnums({ size: ['small', 'large'], role: Role });
  expectTypeOf(enums.size.first.key).toEqualTypeOf<'small' | 'large'>();
  expectTypeOf(enums.role).toEqualTypeOf(Role);
  diffEnums(enums, enums);
  diffEnums(Role.toJSON(), Role);
});

test("a lookup's options name its row's columns", () => {
  const read = async () => [{ id: 1, code: 'PT' }];
  const Country = lookupEnum(read, { key: 'code', label: (row) => row.code });
  expectTypeOf(Country.byValue(1)?.meta).toEqualTypeOf<{ id: number; code: string } | undefined>();
  // @ts-expect-error: no such column.
  lookupEnum(read, { key: 'name' });
});
