import { DefinitionError } from '@x/core';
import { expect, test } from 'vitest';
import { stringifyTime } from './index.js';

test('each attribute gets a nullable column, two inputs and a predicate', () => {
  const { columns, inputs, members } = stringifyTime(['dueAt', 'ends_at']);
  expect(columns).toMatchObject([
    { attribute: 'dueAt', type: 'instant', nullable: true },
    { attribute: 'ends_at', type: 'instant', nullable: true },
  ]);
  expect([...inputs, ...members].map(({ name }) => name).join(' ')).toBe(
    'dueAtString dueAtParts ends_atString ends_atParts isDueAtInvalid isEndsAtInvalid',
  );
});

test.each(['en', 'en-GB', 'de', 'fr', 'es', 'ru', 'hu', 'lt', 'fi', 'ja', 'ko', 'ar-EG', 'fa', 'th', 'vi'])(
  'each day with no year reads back from its text and its stored form in %s',
  (locale) => {
    const { columns, inputs } = stringifyTime('born', { optionalYear: true, locale });
    const model = { rejected: () => undefined };
    for (let day = 1; day <= 366; day++) {
      const born = `-${new Date(Date.UTC(2000, 0, day)).toISOString().slice(4, 10)}`;
      expect(inputs[0].parse(inputs[0].get({ born }, model), { model })).toEqual({ changes: { born } });
      expect(columns[0].parse(born)).toEqual({ value: born });
    }
  },
);

test.each([
  [[], {}, 'give the name of an attribute'],
  ['', {}, 'give the name of an attribute'],
  [['a', 'a'], {}, 'listed twice'],
  [['a', 'b'], { column: 'c' }, 'column names a single attribute'],
  ['a', { timezone: 'UTC' }, 'unknown option "timezone"'],
  ['a', { zone: 'New York' }, 'is not a time zone'],
  ['a', { locale: 'xx' }, 'Intl has no locale "xx"'],
  ['a', { locale: ['de'] }, 'locale must be a string'],
  ['a', { dateOnly: 'yes' }, 'dateOnly must be true or false'],
  ['a', { optionalYear: true, dateOnly: false }, 'optionalYear needs dateOnly'],
  ['a', { disambiguation: 'first' }, 'disambiguation must be one of'],
  ['a', { min: 'soon' }, 'min "soon" is not'],
  ['a', { min: '3/4/2026' }, 'can be read in two ways'],
  ['a', { max: new Date(Number.NaN) }, 'max is an invalid date'],
  ['a', { min: '2027-01-01', max: '2026-01-01' }, 'min is after max'],
  ['a', { format: 'yyyy' }, 'format has "yyyy"'],
])('%j with %j fails when it is defined', (attributes, options, message) => {
  expect(() => stringifyTime(attributes, options)).toThrow(DefinitionError);
  expect(() => stringifyTime(attributes, options)).toThrow(message);
});
