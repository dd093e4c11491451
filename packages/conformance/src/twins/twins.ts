import type { Values } from '@x/core';
import fc from 'fast-check';
import { expect } from 'vitest';
import type { Loose } from '../driver.js';
import { defaults, fromPlain, roles, skills, statuses, toPlain } from './values.js';

/** A model with macros, or its twin with the same columns written plainly. */
export interface Twin {
  readonly hasMacros: boolean;
  /** What its operations work with. */
  readonly tools: Values;
  /** What its hooks have seen. */
  readonly seen: unknown[];
  /** Empties the tables and writes the seeds. */
  reset(): Promise<void>;
  /** Its rows, in the order of their keys, and then those of related tables. */
  rows(): Promise<[own: Loose[], ...related: unknown[]]>;
}

/** What one run of an operation is given. */
interface Sample {
  /** Which seed to work on. */
  readonly n: number;
  readonly a: Values;
  readonly b: Values;
}

export type Operations = Record<string, (given: Loose) => Promise<unknown>>;

/** The seeds' keys. Generated ones lie below or above. */
export const idOf = (n: number): number => 9000 + n;

export const attributes = ['title', 'status', 'roles', 'skills', 'billable', 'tag', 'dueAt', 'approvedById'];
// The macros are documented to set a stamp's time, to hide a hash, and to keep no input.
const macrosOwn = /^(approvedAt|passwordHash|password|dueAtString)$/;

/** A value with no class, clock or accessor in it. A missing attribute, NULL and a default are one. */
export function snapshot(twin: Pick<Twin, 'hasMacros'>, value: Loose, path: readonly unknown[] = []): Loose {
  if (value instanceof Date) return value.getFullYear() > 2025 ? 'now' : value.toISOString();
  if (typeof value === 'function' || value?.val) return 'SQL';
  if (typeof value !== 'object' || !value) return value;
  if (path.includes(value)) return 'itself';
  const inner = (each: unknown): Loose => snapshot(twin, each, [...path, value]);
  if (Array.isArray(value)) return value.map(inner);
  const entries = Object.keys(value.dataValues ?? value).flatMap((key) => {
    const name = key.split('.').at(-1) as string;
    const held = inner(value.dataValues ? value.get(key) : value[key]);
    const shown = twin.hasMacros || held === 'SQL' ? held : fromPlain(name, held);
    const isDefault = JSON.stringify(shown) === JSON.stringify(defaults[name]);
    return shown == null || isDefault || macrosOwn.test(name) ? [] : [[key, shown]];
  });
  // A hook is shown a plain object as it was given, with its input.
  const typed = Object.hasOwn(value, 'dueAtString') && value.dueAtString;
  return Object.fromEntries(typed ? [...entries, ['dueAt', inner(new Date(typed.slice(0, 10)))]] : entries);
}

/** Some names of changed attributes, less those that only macros change. */
export function namesOf(names: readonly string[] | false | undefined): string[] {
  return (names || []).filter((name) => !macrosOwn.test(name)).sort();
}

async function outcome(twin: Twin, operation: Operations[string], { n, a, b }: Sample): Promise<unknown> {
  const v = (values: Values): Values => (twin.hasMacros ? structuredClone(values) : toPlain(values));
  // An upsert cannot write a join table, and a plain one would reset what its row leaves out.
  const whole = ({ skills: _skills, ...values }: Values): Values =>
    v({
      status: 'active',
      roles: [],
      billable: true,
      tag: null,
      dueAtString: '2021-01-01',
      approvedById: null,
      password: 'new',
      ...values,
    });
  twin.seen.length = 0;
  const result = await operation({
    ...twin.tools,
    seen: twin.seen,
    n,
    v,
    a: v(a),
    b: v(b),
    wholeA: whole(a),
    wholeB: whole(b),
  }).then(
    (value) => snapshot(twin, value),
    (error: Error) => ({ error: error.name }),
  );
  const seen = [...twin.seen];
  const [own, ...related] = await twin.rows();
  const hashes = own.map((row) => row.passwordHash);
  const halfStamped = own.filter((row) => twin.hasMacros && !row.approvedById !== !row.approvedAt).length;
  // A sequence that one twin has moved further than the other is no fault.
  const ids = own.map((row) => row.id);
  const text = JSON.stringify(
    { result, seen, rows: snapshot(twin, [own, ...related]), hashes, halfStamped },
    (name, id) =>
      /^(id|projectId)$/i.test(name) &&
      typeof id === 'number' &&
      id % 1000 !== 0 &&
      ![1, 2, 3].map(idOf).includes(id)
        ? `row ${ids.indexOf(id)}`
        : id,
  );
  return JSON.parse(text);
}

async function compare(
  twins: readonly Twin[],
  operation: Operations[string],
  sample: Sample,
): Promise<Loose[]> {
  const outcomes: unknown[] = [];
  for (const twin of twins) outcomes.push(await outcome(twin, operation, sample));
  return outcomes;
}

const fixed: Sample = {
  n: 1,
  a: {
    title: 'a',
    status: 'archived',
    roles: ['admin'],
    skills: ['sql'],
    billable: false,
    tag: 'b',
    dueAtString: '2022-03-04',
    approvedById: 2,
    password: 'a',
  },
  b: { title: 'b', status: 'draft', roles: ['editor'], skills: [], tag: null, approvedById: null },
};

/** Runs each operation from the seeds, on the twin with macros and then on the plain one. */
export async function compareEach(twins: readonly Twin[], operations: Operations): Promise<void> {
  for (const [name, operation] of Object.entries(operations)) {
    for (const twin of twins) await twin.reset();
    const [ours, plain] = await compare(twins, operation, fixed);
    expect.soft(ours, name).toEqual(plain);
    // Two twins that both fail would agree.
    expect.soft(!!plain.result?.error, `${name}: ${plain.result?.error}`).toBe(name.endsWith('fails'));
  }
}

const someValues = fc.record(
  {
    status: fc.constantFrom(...statuses),
    roles: fc.subarray([...roles]),
    skills: fc.subarray([...skills]),
    billable: fc.boolean(),
    tag: fc.constantFrom('a', 'b', null),
    dueAtString: fc.constantFrom('2020-02-02', '2023-12-31'),
    approvedById: fc.constantFrom(1, 2, null),
    password: fc.constantFrom('x', 'y'),
  },
  { requiredKeys: [], noNullPrototype: true },
);

/** Runs seeded sequences of operations with random values, each going on from the rows that the last left. */
export async function compareSequences(
  twins: readonly Twin[],
  operations: Operations,
  seed: number,
): Promise<void> {
  const step = fc.record({
    name: fc.constantFrom(...Object.keys(operations)),
    n: fc.constantFrom(1, 2, 3),
    a: someValues,
    b: someValues,
  });
  const numRuns = Number(process.env.TWIN_RUNS ?? 6);
  for (const steps of fc.sample(fc.array(step, { minLength: 8, maxLength: 8 }), {
    seed,
    numRuns,
    unbiased: true,
  })) {
    for (const twin of twins) await twin.reset();
    for (const [at, { name, n, a, b }] of steps.entries()) {
      const sample = { n, a: { title: `a${at}`, ...a }, b: { title: `b${at}`, ...b } };
      const [ours, plain] = await compare(twins, operations[name] as Operations[string], sample);
      const before = steps.slice(0, at).map((each) => each.name);
      expect(ours, `${name} with ${JSON.stringify(sample)}, after: ${before.join('; ')}`).toEqual(plain);
    }
  }
}

/** The methods of some objects that no operation calls. */
export function uncalled(operations: Operations, ...owners: object[]): string[] {
  const source = Object.values(operations).join('\n');
  const names = owners.flatMap((owner) =>
    Object.entries(Object.getOwnPropertyDescriptors(owner)).flatMap(([name, { value }]) =>
      typeof value === 'function' ? name : [],
    ),
  );
  return [...new Set(names)]
    .filter((name) => !/^_|^constructor$/.test(name) && !source.includes(`.${name}(`))
    .sort();
}
