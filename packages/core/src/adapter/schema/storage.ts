import { DefinitionError } from '../../errors.js';
import type { MacroColumn } from '../../macro.js';
import type { Dialect } from '../queries/sql.js';

/** Throws if a database cannot store a column, or the SQL type that the model `declared` for it cannot. */
export function checkStorage(
  { array, attribute, type }: MacroColumn,
  dialect: Dialect,
  declared?: string,
): void {
  if (!array) return;
  if (dialect !== 'postgres') {
    throw new DefinitionError(
      `${attribute}: only PostgreSQL has arrays; store the list in a join table or a bitmask`,
    );
  }
  if (
    declared === undefined ||
    type === 'string' ||
    /^(small|big)?int(eger|\d)?\b|^num|^decimal/i.test(declared)
  )
    return;
  throw new DefinitionError(
    `${attribute} has numbers for values, and its array holds text; give each member the text that is stored`,
  );
}

/**
 * Whether a join table's value column needs a binary collation, since MySQL's usual ones would take two of its
 * values for one. Other join tables keep the database's own, so that they need no migration.
 */
export function needsExactText(
  { allowed, dynamic, through, type }: MacroColumn,
  dialect: Dialect | undefined,
): boolean {
  if (dialect !== 'mysql' || !through || type !== 'string' || dynamic || !allowed) return false;
  const { compare } = new Intl.Collator('en', { sensitivity: 'base' });
  const values = allowed().map(String).sort(compare);
  return values.some((value, at) => at > 0 && compare(values[at - 1] as string, value) === 0);
}
