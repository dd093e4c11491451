import { DefinitionError } from '@x/core';
import { expect, test } from 'vitest';
import { alias, collect, computed, delegate } from './index.js';
import { password } from './password.js';

test.each([
  [() => alias('key', 'key'), '"key" cannot stand for itself'],
  [() => alias('key'), "undefined is not an attribute's name"],
  [() => alias('country', 'composer.country'), "is not an attribute's name"],
  [() => delegate('country', 'composer'), 'as in "composer.country"'],
  [() => delegate('country', 'composer..country'), 'is not a path'],
  [() => delegate('country', { to: 'composer' }), 'an object is not a path'],
  [() => collect('', 'works'), "is not an attribute's name"],
  [() => collect('works', 'works.parts'), 'cannot start with "works" itself'],
  [() => collect('open', 'orders', { where: {} }), 'unknown option "where"'],
  [() => collect('open', 'orders', { filter: 'isOpen' }), 'filter must be a function'],
  [() => collect('open', 'orders', { distinct: 'false' }), 'distinct must be true or false'],
  [() => collect('open', 'orders', { key: ['a', 'b'] }), 'key must be'],
  [() => computed('total', 3), 'give it a function'],
  [() => password('pin'), 'the options must be an object'],
  [() => password({ cost: 12 }), 'unknown option "cost"'],
  [() => password({ nullable: 'false' }), 'nullable must be true or false'],
  [() => password({ hasher: { hash() {}, compare() {} } }), 'needs the functions hash and verify'],
])('mistake %# fails when it is defined', (define, message) => {
  expect(define).toThrow(DefinitionError);
  expect(define).toThrow(message);
});
