import { configure } from '@x/core';
import { afterAll, afterEach } from 'vitest';
import { dropIdle } from './databases.js';

afterEach(() =>
  configure({ locale: undefined, zone: undefined, now: undefined, translate: undefined, actor: undefined }),
);
afterAll(dropIdle);
