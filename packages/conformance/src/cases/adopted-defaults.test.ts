import { DefinitionError } from '@x/core';
import { enumerate, enumerateMany } from '@x/enum-core';
import { expect, test } from 'vitest';
import { open, target } from '../harness.js';

const adopt = async (macro, column) =>
  (await open({ Task: { macros: [macro], columns: { status: column } } })).stores.Task;
const letters = { draft: 'D', active: 'A' };

test.each([
  [letters, 'string', 'active', '"A"'],
  [{ draft: 0, active: 1 }, 'smallint', 'active', '1'],
  [{ unset: null, active: 'A' }, 'string', 'unset', 'null'],
])('a key of %j is refused as the default of a %s column', async (members, type, key, stored) => {
  const error = await adopt(enumerate('status', members), { type, default: key }).catch((reason) => reason);
  expect(error).toBeInstanceOf(DefinitionError);
  expect(error.message).toContain(
    `status has the key "${key}" for its column's default; write the stored value, ${stored}`,
  );
});

test.each([
  [letters, 'A', 'active'],
  [{ draft: 'draft', active: 'active' }, 'active', 'active'],
  [letters, 'legacy', 'legacy'],
])('with %j the default %j, which is no mere key, is kept', async (members, stored, shown) => {
  const Task = await adopt(enumerate('status', members), { type: 'string', default: stored });
  await Task.create({ status: 'draft' });
  await Task.insertMany([{ title: 'Roof' }]);
  expect((await Task.get(2)).status).toBe(shown);
});

test.runIf(target.dialect === 'postgres')('a key is refused in the default of an array', async () => {
  const adopting = adopt(enumerateMany('status', letters, { array: true }), {
    type: { of: 'text' },
    default: '{D,active}',
  });
  await expect(adopting).rejects.toThrow('has the key "active"');
});
