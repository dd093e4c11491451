import type { Macro } from '@x/core';
import { expectTypeOf, test } from 'vitest';
import { alias, asString, classify, collect, computed, delegate, rank, sentence } from './index.js';
import { password } from './password.js';

declare function typesOf<Types>(macro: { readonly '~types'?: Types }): Types;

interface Order {
  id: number;
  closed: boolean;
  note: string | null;
}
declare const order: Order;

test('alias, delegate and collect are unknown until a type is stated', () => {
  expectTypeOf(typesOf(alias('key', 'kee')).inputs).toEqualTypeOf<{ key: unknown }>();
  expectTypeOf(typesOf(alias('key', 'kee').as<string>()).inputs).toEqualTypeOf<{ key: string }>();
  expectTypeOf(typesOf(delegate('country', 'composer.country').as<string>()).members).toEqualTypeOf<{
    readonly country: string | null;
  }>();
  expectTypeOf(typesOf(collect('all', 'a.orders')).members.all).toEqualTypeOf<unknown[]>();
  expectTypeOf(typesOf(collect('all', 'a.orders').as<Order>()).members.all).toEqualTypeOf<Order[]>();
  expectTypeOf(alias('key', 'kee')).toExtend<Macro>();
  // @ts-expect-error: the path names no attribute.
  delegate('country', 'composer');
});

test('collect and computed take their types from their functions', () => {
  const open = collect('open', 'orders', { filter: (order: Order) => !order.closed });
  expectTypeOf(typesOf(open).members).toEqualTypeOf<{ readonly open: Order[] }>();
  const next = computed('next', (order: Order) => order.id + 1);
  expectTypeOf(typesOf(next).members).toEqualTypeOf<{ readonly next: number }>();
  computed('loose', (record) => expectTypeOf(record.anything).toBeUnknown());
});

test('the helpers check attribute names and keep their result types', () => {
  expectTypeOf(asString(order, 'note', 'No note')).toEqualTypeOf<string>();
  expectTypeOf(rank([order], { key: (item) => item.id })).toEqualTypeOf<Order[]>();
  expectTypeOf(sentence([order.note])).toEqualTypeOf<string | null>();
  const size = classify(order, [
    ['early', { id: { max: 9 }, closed: false }],
    ['noted', { note: ['gift', null] }],
  ]);
  expectTypeOf(size).toEqualTypeOf<'early' | 'noted' | null>();
  expectTypeOf(classify(order, [['early', { id: 1 }]], ({ id }) => id)).toEqualTypeOf<'early' | number>();
  // @ts-expect-error: no such attribute.
  asString(order, 'notes', 'No note');
  // @ts-expect-error: no such attribute.
  classify(order, [['early', { di: 1 }]]);
  // @ts-expect-error: a range of text on a number.
  classify(order, [['early', { id: { min: 'a' } }]]);
});

test('password names its members after itself', () => {
  const plain = typesOf(password());
  expectTypeOf(plain.fields).toEqualTypeOf<{ passwordHash: string }>();
  expectTypeOf(plain.inputs).toEqualTypeOf<{ password: string }>();
  expectTypeOf(plain.members.verifyPassword('x')).toEqualTypeOf<Promise<boolean>>();
  expectTypeOf(plain.members.needsRehash).toEqualTypeOf<boolean>();
  const pin = typesOf(password({ name: 'pin', nullable: true }));
  expectTypeOf(pin.fields).toEqualTypeOf<{ pinHash: string | null }>();
  expectTypeOf<keyof typeof pin.members>().toEqualTypeOf<'verifyPin' | 'pinNeedsRehash'>();
});
