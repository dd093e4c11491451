import { booleanize } from '@x/booleanize';
import type { Macro, Values } from '@x/core';
import { enumerate, enumerateMany } from '@x/enum-core';
import { stringifyTime } from '@x/stringify-time';
import { symbolize } from '@x/symbolize';
import { password } from '@x/virtuals/password';
import { workflowStamps } from '@x/workflow-stamps';
import type { Loose } from '../driver.js';

// A mask of these is also a member's value, so a stored one that is parsed again shows.
export const statuses = ['draft', 'active', 'archived'] as const;
export const roles = ['reader', 'editor', 'admin'] as const;
export const skills = ['js', 'sql'] as const;

const numbered = (keys: readonly string[]): Loose => Object.fromEntries(keys.map((key, at) => [key, at]));
const hashOf = (text: string): string => `hash of ${text}`;
const hasher = {
  hash: async (text: string) => hashOf(text),
  verify: async (text: string, hash: string) => hashOf(text) === hash,
};

export const seatMacros = (): Macro[] => [
  enumerate('status', numbered(statuses), { default: 'draft' }),
  enumerateMany('roles', numbered(roles), { bitmask: true }),
];

/** One macro for each way to store a value. The plain twin keeps `skills` as a list in a text column. */
export const twinMacros = (actor: () => Loose): Macro[] => [
  ...seatMacros(),
  enumerateMany('skills', skills),
  booleanize('billable', { default: true }),
  symbolize('tag', null, { nullable: true }),
  stringifyTime('dueAt'),
  workflowStamps(['approved'], { actor }),
  password({ nullable: true, hasher }),
];

/** What the users of a plain model write by hand for each attribute or input. */
const byHand: Record<string, (value: Loose) => Values> = {
  status: (key) => ({ status: statuses.indexOf(key) }),
  roles: (keys: Loose[]) => ({ roles: keys.reduce((mask, key) => mask | (1 << roles.indexOf(key)), 0) }),
  skills: (keys: string[]) => ({ skills: keys.join() }),
  dueAtString: (text) => ({ dueAt: new Date(`${text}T00:00:00Z`) }),
  password: (text) => ({ passwordHash: hashOf(text) }),
};

export function toPlain(values: Values): Values {
  const parts = Object.entries(values).map(([name, value]) => byHand[name]?.(value) ?? { [name]: value });
  return Object.assign({}, ...parts);
}

/** A plain model's value as the macros would show it. `state` is an alias of `status`. */
export function fromPlain(name: string, value: Loose): unknown {
  if (value == null) return value;
  if (name === 'status' || name === 'state') return statuses[value] ?? value;
  if (name === 'roles') return roles.filter((_key, at) => value & (1 << at));
  if (name === 'skills') return skills.filter((key) => value.includes(key));
  return name === 'billable' ? !!value : value;
}

/** The macros' defaults, which a record with macros shows before it has a row. */
export const defaults: Values = { status: 'draft', roles: [], skills: [], billable: true };

/** The rows that each operation starts from. */
export const seeds: Values[] = [
  {
    title: 'one',
    status: 'active',
    roles: ['editor'],
    skills: ['js'],
    tag: 'a',
    approvedById: 1,
    password: 'one',
  },
  {
    title: 'two',
    status: 'archived',
    roles: ['reader', 'admin'],
    skills: ['js', 'sql'],
    billable: false,
    dueAtString: '2020-02-02',
  },
  { title: 'three' },
];
