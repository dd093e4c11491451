import { execFile } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { describe, expect, test } from 'vitest';
import { target } from '../harness.js';

const script = fileURLToPath(new URL('loading/save.mjs', import.meta.url));
const save = (...args) => promisify(execFile)(process.execPath, [script, ...args]);

// What is loaded first matters here, so each runs in a process of its own.
describe.runIf(target.dialect === 'sqlite')('a data source', () => {
  test('may find its entities by a glob', async () => {
    expect(JSON.parse((await save()).stdout)).toEqual([{ status: 1 }]);
  });

  test('is refused if it comes from another copy of TypeORM', async () => {
    await expect(save('twice')).rejects.toThrow('another copy of TypeORM');
  });
});
