import type { ColumnType } from '@x/core';
import type { Binding } from './bind-enum.js';
import type { OwnMember } from './create-members.js';
import type { EnumValue } from './enum.types.js';

/** Maps one value between a record and its column. */
export interface Codec {
  readonly type: ColumnType;
  /** Set where a value is longer than a `string` column's default. */
  readonly length: number | undefined;
  /** A key or alias gives its value, a stored value itself, and anything else `undefined`. */
  encode(value: unknown): EnumValue | undefined;
  /** The key, or else the stored value in a form that `encode` gives back. */
  decode(stored: unknown): unknown;
  /** The member that is stored as this. */
  stored(stored: unknown): OwnMember | undefined;
  /** The member behind a record's value. */
  member(value: unknown): OwnMember | undefined;
  allowed(): (string | number)[];
}

export function createCodec(binding: Binding): Codec {
  const { fixed, lookup } = binding;
  const { catalog } = binding.view();
  const values = fixed.map((member) => member.value);
  const type =
    lookup?.type ??
    (values.some((value) => typeof value === 'string')
      ? 'string'
      : values.every((value) => Number(value) === Number(value) >> 0)
        ? 'integer'
        : 'bigint');
  const isInteger = type.includes('int');
  const longest = Math.max(...values.map((value) => String(value).length));

  function encode(value: unknown): EnumValue | undefined {
    if (value === null) return null;
    if (value instanceof String) return String(value);
    const member = catalog().byKey.get(value);
    if (member) return member.value;
    if (lookup?.formerValues.has(value)) return lookup.formerValues.get(value);
    if (typeof value === 'string') return !isInteger || /^-?\d+$/.test(value) ? value : undefined;
    return isInteger && Number.isInteger(value) ? (value as number) : undefined;
  }

  function stored(value: unknown): OwnMember | undefined {
    // A lookup has no member for NULL, so NULL reads before it is loaded.
    if (value === undefined || (value === null && lookup)) return undefined;
    const { byValue } = catalog();
    const exact = byValue.get(value);
    if (exact || value === null) return exact;
    // The column's type may not be the enum's: drivers give a bigint as text.
    const member = byValue.get(String(value)) ?? byValue.get(Number(String(value)));
    return member && String(member.value) === String(value) ? member : undefined;
  }

  return {
    type,
    length: longest > 255 ? longest : undefined,
    encode,
    stored,
    decode(value) {
      const member = stored(value);
      if (member) return member.key;
      // The box keeps a value apart from the key that it looks like, and gets it past `encode`.
      return value == null || encode(value) === value ? value : new String(value);
    },
    member: (value) => (value === undefined || value instanceof String ? undefined : stored(encode(value))),
    allowed: () => catalog().members.flatMap((member) => member.value ?? []),
  };
}
