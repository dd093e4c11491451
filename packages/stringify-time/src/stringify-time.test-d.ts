import { expectTypeOf, test } from 'vitest';
import { parseTime, stringifyTime, type TimeErrorCode, type TimeParts, weekday } from './index.js';
import { stringifyTime as stringifyNatural } from './natural.js';

declare function typesOf<Types>(macro: { readonly '~types'?: Types }): Types;

test('an attribute gets a field, two inputs and a predicate', () => {
  const types = typesOf(stringifyTime('dueAt', { zone: 'UTC' }));
  expectTypeOf(types.fields).toEqualTypeOf<{ dueAt: Date | null }>();
  expectTypeOf(types.inputs.dueAtString).toEqualTypeOf<string>();
  expectTypeOf(types.inputs.dueAtParts).toEqualTypeOf<TimeParts>();
  expectTypeOf(types.members).toEqualTypeOf<{ readonly isDueAtInvalid: boolean }>();
  expectTypeOf(typesOf(stringifyNatural('dueAt')).fields).toEqualTypeOf(types.fields);
});

test('options shape the fields', () => {
  expectTypeOf(typesOf(stringifyTime(['a', 'b'], { nullable: false })).fields).toEqualTypeOf<{
    a: Date;
    b: Date;
  }>();
  expectTypeOf(typesOf(stringifyTime('a', { dateOnly: true })).fields.a).toEqualTypeOf<string | null>();
  expectTypeOf(typesOf(stringifyTime('a', { dateOnly: false })).fields.a).toEqualTypeOf<Date | null>();
  expectTypeOf(
    typesOf(stringifyTime('a', { optionalYear: true, nullable: false })).fields.a,
  ).toEqualTypeOf<string>();
  const dateOnly = Math.random() > 0.5;
  expectTypeOf(typesOf(stringifyTime('a', { dateOnly })).fields.a).toEqualTypeOf<Date | string | null>();
});

test('functions among the options are typed', () => {
  const macro = stringifyTime('a', {
    min: () => new Date(),
    format: (date, { zone }) => `${date.toISOString()} ${zone}`,
  });
  expectTypeOf(typesOf(macro).fields.a).toEqualTypeOf<Date | null>();
});

test('a result narrows on ok', () => {
  const result = parseTime('5pm');
  if (result.ok) expectTypeOf(result.date).toEqualTypeOf<Date>();
  else expectTypeOf(result.code).toEqualTypeOf<TimeErrorCode>();
});

declare const record: {
  updatedAt: Date;
  dueAt: Date | null;
  bornOn: string | null;
  bornOnParts: TimeParts;
  title: string;
  id: number;
};

test('weekday takes the names of date attributes alone', () => {
  expectTypeOf(weekday(record, 'updatedAt')).toEqualTypeOf<string>();
  expectTypeOf(weekday(record, 'dueAt')).toEqualTypeOf<string | null>();
  expectTypeOf(weekday(record, 'bornOn')).toEqualTypeOf<string | null>();
  expectTypeOf(weekday(record, 'title', { dateOnly: true })).toEqualTypeOf<string | null>();
  // @ts-expect-error: a mistyped name.
  weekday(record, 'updatedAd');
  // @ts-expect-error: text.
  weekday(record, 'title');
  // @ts-expect-error: a number.
  weekday(record, 'id');
});

test('mistakes do not compile', () => {
  // @ts-expect-error: a mistyped option.
  stringifyTime('a', { zone: 'UTC', dateonly: true });
  // @ts-expect-error: no such choice.
  stringifyTime('a', { disambiguation: 'first' });
});
