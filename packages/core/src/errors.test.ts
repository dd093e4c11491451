import { expect, test, vi } from 'vitest';
import { DefinitionError, UsageError, ValidationError } from './errors.js';

const issue = { attribute: 'status', code: 'required', message: 'is required' };

test('a message names the model, the row and the attribute, where there are any', () => {
  expect(new ValidationError('Project', [issue, { ...issue, row: 0 }]).message).toBe(
    'Project.status: is required\nProject[0].status: is required',
  );
  expect(new ValidationError('', [issue, { ...issue, attribute: '' }]).message).toBe(
    'status: is required\nis required',
  );
});

test('a message lists twenty issues, and the error carries them all', () => {
  const error = new ValidationError('Project', Array(25).fill(issue));
  expect(error.message.split('\n').slice(19)).toEqual(['Project.status: is required', 'and 5 more']);
  expect(error.issues).toHaveLength(25);
});

test('instanceof tells the kinds apart', () => {
  const kinds = [DefinitionError, UsageError, ValidationError];
  const errors = [
    new DefinitionError('x'),
    new UsageError('x'),
    new ValidationError('', []),
    new Error('x'),
    null,
  ];
  expect(errors.map((error) => kinds.filter((kind) => error instanceof kind))).toEqual([
    [DefinitionError],
    [UsageError],
    [ValidationError],
    [],
    [],
  ]);
});

test('instanceof holds across two copies of the package', async () => {
  vi.resetModules();
  const copy = await import('./errors.js');
  expect(copy.UsageError).not.toBe(UsageError);
  expect(new copy.UsageError('x') instanceof UsageError).toBe(true);
});

test("a user's subclass matches its own errors alone", () => {
  class ImportError extends ValidationError {}
  expect(new ImportError('', []) instanceof ValidationError).toBe(true);
  expect(new ImportError('', []) instanceof ImportError).toBe(true);
  expect(new ValidationError('', []) instanceof ImportError).toBe(false);
});

test('an error has its name and its cause', () => {
  expect(new UsageError('x', { cause: 1 })).toMatchObject({ name: 'UsageError', cause: 1 });
});
