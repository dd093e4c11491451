import { DefinitionError } from '../../errors.js';
import type { MacroColumn } from '../../macro.js';
import type { Dialect } from '../queries/sql.js';
import { misfitOf } from './misfit.js';
import { type SqlType, sqlTypeOf } from './sql-type.js';

/** Throws if a database cannot store a column, or the SQL type that the model `declared` for it cannot. */
export function checkStorage(column: MacroColumn, dialect: Dialect, declared?: string | SqlType): void {
  const { array, attribute } = column;
  if (array && dialect !== 'postgres') {
    throw new DefinitionError(
      `${attribute}: only PostgreSQL has arrays; store the list in a join table or a bitmask`,
    );
  }
  // As text, it may be the type of an array's items.
  const type =
    typeof declared === 'string' ? { ...sqlTypeOf(declared, dialect), isArray: !!array } : declared;
  const misfit = type && misfitOf(column, type, dialect, column.dynamic ? undefined : column.allowed?.());
  if (misfit) throw new DefinitionError(`${attribute} is declared as ${type.text}, which ${misfit}`);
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
