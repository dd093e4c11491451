import { configure } from '@x/core';
import { enumerateMany } from '@x/enum-core';
import { stringifyTime } from '@x/stringify-time';
import { password } from '@x/virtuals/password';
import { expect, test } from 'vitest';
import { join, open, target } from '../harness.js';
import { projectMacros } from '../project-macros.js';

const macros = [
  ...projectMacros,
  enumerateMany('roles', ['reader', 'admin']),
  enumerateMany('days', ['monday', 'friday'], { bitmask: true }),
  stringifyTime('born', { dateOnly: true }),
  password(),
];

test.skipIf(target.dialect === 'sqlite')(
  'a row written through this ORM reads the same through the others',
  async () => {
    const now = new Date('2026-03-08T05:45:00.123Z');
    configure({ now: () => now });
    const { database, stores } = await open({ Project: { macros } });
    // The host's zone skips this wall time, which shows a driver that reads UTC as local time.
    const dueAt = new Date('2026-03-08T02:30:00.456Z');
    const values = {
      status: 'archived',
      kind: 'bug',
      billable: true,
      dueAt,
      approvedById: 7,
      born: '1990-01-01',
    };
    const sets = { roles: ['admin'], days: ['friday'] };
    await stores.Project.create({ ...values, ...sets, password: 'correct horse' });

    for (const orm of ['typeorm', 'sequelize', 'drizzle'].filter((each) => each !== target.orm)) {
      const { Project } = (await join(database, { Project: { macros } }, { orm, create: false })).stores;
      const { where } = Project.model;
      const [record] = await Project.find(
        Project.and(where.archived(), where.approvedBy(7), Project.eq('dueAt', dueAt)),
      );
      expect(record.toJSON()).toEqual({
        id: 1,
        title: null,
        ...values,
        ...sets,
        approvedAt: now,
        startedAt: null,
        startedById: null,
      });
      expect(await record.verifyPassword('correct horse')).toBe(true);
    }
  },
);
