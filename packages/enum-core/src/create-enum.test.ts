import { configure, DefinitionError, dictionary, ValidationError } from '@x/core';
import { afterEach, expect, test } from 'vitest';
import { z } from 'zod';
import { defineEnum, defineEnums } from './index.js';

afterEach(() => configure({ locale: undefined, translate: undefined }));

const Fruit = defineEnum(
  {
    plum: 0,
    apple: { value: 1, label: 'Äpple', meta: { hard: true } },
    quince: { value: 2, retired: true },
    fig: 3,
  },
  { name: 'fruit' },
);
const offered = (options) => Fruit.options(options).map(({ value }) => value);

test('options are keys with labels, in definition order, without the retired', () => {
  expect(Fruit.options()).toEqual([
    { value: 'plum', label: 'Plum' },
    { value: 'apple', label: 'Äpple' },
    { value: 'fig', label: 'Fig' },
  ]);
});

test('only and except filter the options, and the current value stays', () => {
  expect(offered({ only: ['fig', 'plum', 'quince'] })).toEqual(['plum', 'fig']);
  expect(offered({ only: [] })).toEqual([]);
  expect(offered({ except: ['plum'] })).toEqual(['apple', 'fig']);
  expect(offered({ only: ['fig'], current: 'quince' })).toEqual(['quince', 'fig']);
  expect(offered({ except: ['plum'], current: ['plum', 'quince'] })).toEqual(Fruit.keys);
  expect(() => offered({ except: ['plumm'] })).toThrow(ValidationError);
  expect(() => offered({ exept: ['plum'] })).toThrow(DefinitionError);
});

test('sorting collates by locale', () => {
  expect(offered({ sort: 'label', locale: 'de' })).toEqual(['apple', 'fig', 'plum']);
  expect(offered({ sort: 'label', locale: 'sv' })).toEqual(['fig', 'plum', 'apple']);
  configure({ locale: 'sv' });
  expect(offered({ sort: 'label' })).toEqual(['fig', 'plum', 'apple']);
  expect(defineEnum(['v10', 'v9']).options({ sort: 'label' })[0].value).toBe('v9');
});

test('labels are translated when they are read, under the name of the enum', () => {
  const snapshot = Fruit.toJSON();
  configure({ locale: 'pt-BR', translate: dictionary({ pt: { labels: { fruit: { fig: 'Figo' } } } }) });
  expect([Fruit.label('fig'), Fruit.members.fig.label, Fruit.toObject('label').fig.label]).toEqual([
    'Figo',
    'Figo',
    'Figo',
  ]);
  expect(Fruit.labels).toEqual(['Plum', 'Äpple', 'Quince', 'Figo']);
  expect(Fruit.label('fig', { locale: 'en' })).toBe('Fig');
  expect(defineEnum(['fig']).label('fig')).toBe('Fig');
  expect(Fruit.toJSON()).toEqual(snapshot);
});

test('a value that is not a key is its own label', () => {
  expect([Fruit.label(9), Fruit.label(null)]).toEqual(['9', '']);
});

test('methods work as callbacks', () => {
  expect(['fig', 'plum'].map(Fruit.label)).toEqual(['Fig', 'Plum']);
  expect(['fig', 'kiwi'].filter(Fruit.has)).toEqual(['fig']);
  expect([3, 0].map(Fruit.parse)).toEqual(['fig', 'plum']);
});

test('match calls one handler, with its member', () => {
  const handlers = { plum: () => 0, apple: (member) => member.meta, quince: () => 'old', fig: () => 0 };
  expect(Fruit.match('apple', handlers)).toEqual({ hard: true });
  expect(Fruit.match('quince', handlers)).toBe('old');
  expect(() => Fruit.match('constructor', handlers)).toThrow(ValidationError);
});

test('toObject gives plain objects with the chosen fields', () => {
  expect(Fruit.toObject().apple).toEqual({ key: 'apple', value: 1, label: 'Äpple', meta: { hard: true } });
  expect(Fruit.toObject('value', 'retired').quince).toEqual({ value: 2, retired: true });
});

test('the snapshot has a version, and no meta', () => {
  const One = defineEnum({ done: { value: 'd', meta: 1, aliases: ['closed'] } });
  expect(JSON.stringify(One)).toBe(
    '{"version":1,"members":[{"key":"done","value":"d","label":"Done","retired":false,"aliases":["closed"]}]}',
  );
});

test('it is a synchronous Standard Schema and a Standard JSON Schema', () => {
  const { validate, jsonSchema, version } = Fruit['~standard'];
  expect(version).toBe(1);
  expect(validate('FIG')).toEqual({ value: 'fig' });
  expect(validate('kiwi').issues[0].message).toBe('"kiwi" is not one of plum, apple, fig');
  expect(validate('quince').issues[0].message).toBe('"quince" is retired');
  expect(jsonSchema.input({ target: 'draft-2020-12' })).toEqual({
    type: 'string',
    enum: ['plum', 'apple', 'fig'],
  });
  expect(z.enum(Fruit.keys).parse('fig')).toBe('fig');
});

test('defineEnums names its enums, keeps those that it is given, and can be listed', () => {
  const enums = defineEnums({ size: ['small'], fruit: Fruit });
  expect(Object.keys(enums)).toEqual(['size', 'fruit']);
  expect(enums.size.name).toBe('size');
  expect(enums.fruit).toBe(Fruit);
  expect(() => defineEnums({ size: [] })).toThrow('size: has no members');
});
