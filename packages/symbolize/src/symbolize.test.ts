import { DefinitionError } from '@x/core';
import { defineEnum } from '@x/enum-core';
import { expect, test } from 'vitest';
import { symbolize } from './index.js';

test.each([
  [() => symbolize([], ['a']), "not an attribute's name"],
  [() => symbolize(['a', ''], ['a']), "not an attribute's name"],
  [() => symbolize('gui', []), 'gui: has no members'],
  [() => symbolize('gui', ['kde', 'kde']), '"kde" is a duplicate'],
  [() => symbolize('gui', 'kde'), 'is not a string, or a key with a label'],
  [() => symbolize('gui', [1, 2]), '1 is not a string'],
  [() => symbolize('gui', [true]), 'true is not a string'],
  [() => symbolize('gui', defineEnum(['kde'])), 'is not a string, or a key with a label'],
  [() => symbolize('gui', { nullable: true }), '"nullable" is not a string, or a key with a label'],
  [() => symbolize('gui', ['kde'], { default: 'gnome' }), 'the default "gnome"'],
  [() => symbolize('gui', ['kde'], { labels: {} }), 'unknown option "labels"'],
  [() => symbolize('tag', null, { prefix: true }), 'unknown option "prefix"'],
  [() => symbolize('tag', null, { default: 'long', length: 3 }), 'the default is longer than 3'],
  [() => symbolize('ok', [true, false], { labels: { yes: 'Yes' } }), 'unknown option "yes"'],
  [() => symbolize('ok', [true, false], { labels: { null: '?' }, nullable: false }), 'must be nullable'],
])('a mistake fails at definition: %#, %s', (define, message) => {
  expect(define).toThrow(DefinitionError);
  expect(define).toThrow(message);
});

test('a list keeps its order, also where keys look like numbers', () => {
  expect(symbolize('size', ['xs', '10', '2']).columns[0].keys).toEqual(['xs', '10', '2']);
});
