import { type Condition, DefinitionError, type MacroColumn, quote } from '@x/core';
import type { Binding } from './bind-enum.js';
import type { Codec } from './create-codec.js';
import type { OwnMember } from './create-members.js';

/** Where a set is kept. */
export interface SetStorage {
  readonly column: Omit<MacroColumn, 'attribute' | 'nullable'>;
  /** The rows that hold at least one of these members. */
  anyOf(members: readonly OwnMember[]): Condition;
}

/** The keys of these members in definition order, then the unknown values. Equal sets give equal lists. */
export function toSet(
  all: readonly OwnMember[],
  members: ReadonlySet<unknown>,
  unknown: readonly unknown[] = [],
): readonly unknown[] {
  return Object.freeze([
    ...all.filter((member) => members.has(member)).map((member) => member.key),
    ...unknown,
  ]);
}

/** One row of a join table, or one item of an array, for each member. */
export function listStorage(attribute: string, binding: Binding, codec: Codec): SetStorage {
  const { catalog } = binding.view();
  return {
    column: {
      type: codec.type,
      length: codec.length,
      allowed: codec.allowed,
      encode(set) {
        const values = Array.isArray(set) ? set.map(codec.encode) : [undefined];
        return values.every((value) => value != null) ? values : undefined;
      },
      decode(rows) {
        const values = (rows ?? []) as unknown[];
        const unknown = values.filter((value) => value !== null && !codec.stored(value)).sort();
        return toSet(catalog().members, new Set(values.map(codec.stored)), unknown.map(codec.decode));
      },
    },
    anyOf: (members) => ({ op: 'in', attribute, values: members.map((member) => member.value) }),
  };
}

/** One bit of an integer column for each member. With `isFlags`, the members' values are the bits. */
export function bitmaskStorage(attribute: string, binding: Binding, isFlags: boolean): SetStorage {
  const { fixed, lookup } = binding;
  if (lookup) throw new DefinitionError(`${attribute}: a lookup needs a join table, not a bitmask`);
  const bitOf = ({ value }: OwnMember): number => (isFlags ? Number(value) : 2 ** Number(value));
  const maskOf = (members: readonly OwnMember[]): number =>
    members.reduce((mask, member) => mask | bitOf(member), 0);

  // The 32nd bit is an integer column's sign.
  const usable = Array.from({ length: 31 }, (_, position) => (isFlags ? 2 ** position : position));
  const misfit = fixed.find((member) => !usable.includes(member.value as number));
  if (misfit) {
    throw new DefinitionError(
      `${attribute}: a bitmask holds at most 31 members, with the values ` +
        `${isFlags ? '1, 2, 4 up to 2 ** 30' : '0 to 30'}, but ${quote(misfit.key)} is ${quote(misfit.value)}`,
    );
  }

  const bits = maskOf(fixed);
  const { byKey } = binding.view().catalog();
  // Rows repeat a few sets, and can share them since they are frozen.
  const sets = new Map<number, readonly unknown[]>();
  return {
    column: {
      type: 'integer',
      bits,
      encode(set) {
        if (!Array.isArray(set)) return Number.isInteger(set) ? (set as number) : undefined;
        const members = set.map((key) => byKey.get(key));
        return members.every((member) => member !== undefined) ? maskOf(members) : undefined;
      },
      decode(stored) {
        // An adopted bigint column can hold more bits than a number does.
        const isDigits = typeof stored === 'string' && /^-?\d+$/.test(stored);
        const mask = (isDigits ? Number(BigInt.asIntN(32, BigInt(stored))) : Number(stored)) & bits;
        let set = sets.get(mask);
        if (!set) {
          set = Object.freeze(fixed.filter((member) => mask & bitOf(member)).map((member) => member.key));
          if (sets.size < 1024) sets.set(mask, set);
        }
        return set;
      },
    },
    anyOf: (members) => ({ op: 'bits', attribute, mask: maskOf(members) }),
  };
}
