import { DefinitionError, quote } from '@x/core';
import { createMembers, type OwnMember } from './create-members.js';
import type { LookupOptions, RowField } from './lookup-enum.types.js';

/** Checks a lookup's rows, and makes a member of each. */
export function lookupMembers<Row>(rows: readonly Row[], options: LookupOptions<Row>): OwnMember[] {
  const { name, type = 'integer' } = options;
  const owner = name ?? 'lookup';
  if (!Array.isArray(rows))
    throw new DefinitionError(`${owner}: its function gave ${quote(rows)}, not a list of rows`);

  function read(row: Row, field: RowField<Row, unknown> | string | undefined): unknown {
    if (typeof field !== 'string') return field?.(row);
    const value: unknown = Object(row)[field];
    if (value === undefined) throw new DefinitionError(`${owner}: a row has no "${field}"`);
    return value;
  }

  // Unlike in a definition, the name "2" can stand beside the id 2, since a table's owner chooses neither.
  const taken = new Set<unknown>();
  return rows.flatMap((row) => {
    const given = read(row, options.key ?? 'name');
    const key = (typeof given === 'number' ? String(given) : given) as string;
    const raw = read(row, options.value ?? 'id');
    const text = ['string', 'number', 'bigint'].includes(typeof raw) ? String(raw) : '';
    if (!(type.includes('int') ? /^-?\d+$/.test(text) : text)) {
      throw new DefinitionError(
        `${owner}: ${quote(raw)} is not a value of the type ${type}; see the option "type"`,
      );
    }
    // A bigint stays text, since a number cannot hold every one.
    const value = type === 'integer' ? Number(text) : text;
    for (const each of new Set([key, value])) {
      if (taken.has(each)) throw new DefinitionError(`${owner}: ${quote(each)} is a duplicate key or value`);
      taken.add(each);
    }
    const label = String(read(row, options.label) ?? '').trim() || key;
    return createMembers([[key, { value, label, meta: row, retired: !!read(row, options.retired) }]], name);
  });
}
