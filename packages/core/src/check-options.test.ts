import { expect, test } from 'vitest';
import { checkOptions } from './check-options.js';
import { DefinitionError } from './errors.js';

test('an unknown option is named beside the known ones', () => {
  expect(() => checkOptions('colour', { column: 'c' }, ['column', 'nullable'])).not.toThrow();
  expect(() => checkOptions('colour', { nulable: undefined }, ['column', 'nullable'])).toThrow(
    new DefinitionError('colour: unknown option "nulable"; the options are column, nullable'),
  );
});

test.each([[null], [true], ['nullable'], [['Yes', 'No']], [() => {}]])('%j is not options', (options) => {
  expect(() => checkOptions('colour', options, ['nullable'])).toThrow(
    new DefinitionError('colour: the options must be an object'),
  );
});
