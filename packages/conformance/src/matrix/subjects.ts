import { booleanize } from '@x/booleanize';
import type { Macro, Values } from '@x/core';
import { enumerate, enumerateMany } from '@x/enum-core';
import { stringifyTime } from '@x/stringify-time';
import { symbolize } from '@x/symbolize';
import { password, scryptHasher } from '@x/virtuals/password';
import { workflowStamps } from '@x/workflow-stamps';
import type { Loose } from '../driver.js';

/** A scope, and whether a record belongs to it. */
type Pair = readonly [condition: Loose, holds: (record: Loose) => boolean];

/** A macro on the column `it`. */
export interface Subject {
  readonly macro: Macro;
  readonly attribute: string;
  /** The other column of a stamp. */
  readonly beside?: 'time' | 'actor';
  /** Rows to write. A record must load with these values, or with a time as near as its column keeps. */
  readonly samples: readonly Values[];
  pairs(where: Loose, records: readonly Loose[]): Pair[];
  /** Whether a record's value is one that the macro's CHECK lets in. */
  readonly isKnown?: ((record: Loose) => boolean) | undefined;
}

const options = { column: 'it', nullable: true, check: true } as const;
const of = (...values: unknown[]): Values[] => values.map((it) => ({ it }));
const [early, late] = [new Date('2026-01-15T10:00:00.625Z'), new Date('2026-07-15T23:30:00.000Z')];

function keyed(macro: Macro, keys: readonly string[]): Subject {
  return {
    macro,
    attribute: 'it',
    samples: of(...keys),
    pairs: (where) =>
      keys.flatMap((key): Pair[] => [
        [where.it(key), (record) => record.it === key],
        [where.notIt(key), (record) => record.it !== key],
      ]),
    isKnown: (record) => !!record.itMember,
  };
}

function flag(macro: Macro): Subject {
  return {
    macro,
    attribute: 'it',
    samples: of(true, false),
    pairs: (where) => [
      [where.it(), (record) => record.isIt],
      [where.notIt(), (record) => !record.isIt],
    ],
  };
}

function byActor(idType: 'integer' | 'string', ids: readonly unknown[]): Subject {
  return {
    macro: workflowStamps(['done'], { idType, columns: { done: { by: 'it' } } }),
    attribute: 'doneById',
    beside: 'time',
    samples: ids.map((doneById) => ({ doneById })),
    pairs: (where) => ids.map((id) => [where.doneBy(id), (record) => `${record.doneById}` === `${id}`]),
  };
}

/** The columns of the matrix, in order. */
export const subjects: Readonly<Record<string, Subject>> = {
  boolean: flag(booleanize('it', { nullable: true })),
  'Y/N': { ...flag(booleanize('it', { ...options, stored: ['Y', 'N'] })), isKnown: ({ it }) => it !== null },
  numbers: keyed(enumerate('it', { off: 0, on: 1 }, options), ['off', 'on']),
  keys: keyed(symbolize('it', ['post', 'reçu'], options), ['post', 'reçu']),
  open: { ...keyed(symbolize('it'), ['p', 'ç']), isKnown: undefined },
  bitmask: {
    macro: enumerateMany('it', { post: 0, reçu: 1 }, { bitmask: true }),
    attribute: 'it',
    samples: of([], ['post'], ['post', 'reçu']),
    pairs: (where) => [
      [where.hasPost(), (record) => record.hasPost],
      [where.notHasReçu(), (record) => !record.hasReçu],
    ],
  },
  id: byActor('integer', [1, 0]),
  textId: byActor('string', ['p', 'ç']),
  stamp: {
    macro: workflowStamps(['done'], { columns: { done: { at: 'it' } } }),
    attribute: 'doneAt',
    beside: 'actor',
    samples: [early, late].map((doneAt) => ({ doneAt, doneById: 1 })),
    pairs: (where, records) =>
      [early, new Date(+late + 1), ...records.map(({ doneAt }) => doneAt)]
        .filter((at) => at instanceof Date && at.getUTCFullYear() >= 1000)
        .flatMap((at): Pair[] => [
          [where.doneBetween(at, null), (record) => record.doneAt >= at],
          [where.doneBetween(null, at), (record) => record.doneAt !== null && record.doneAt <= at],
        ]),
  },
  instant: { macro: stringifyTime('it'), attribute: 'it', samples: of(early, late), pairs: () => [] },
  day: {
    macro: stringifyTime('it', { dateOnly: true }),
    attribute: 'it',
    samples: of('2026-01-01', '2026-07-31'),
    pairs: () => [],
  },
  password: {
    macro: password({ column: 'it', nullable: true, hasher: scryptHasher({ ln: 4 }) }),
    attribute: 'passwordHash',
    samples: [{ password: 'plum tart' }],
    pairs: () => [],
  },
};
