import { isDate } from '../../is-date.js';
import { same } from '../model/codec.js';
import { partnersOf } from '../model/definition.js';
import { cellsOf, sql } from '../queries/sql.js';
import type { Audited } from './audit-port.js';
import type { RealOf, RealType } from './real-types.js';

/** Whether a default, as a catalog writes it, is a mask of 0, an empty SET or an empty array. */
function isEmptySet(text: string): boolean {
  const bare = text.replace(/::[\w ."]+(\([\d,]+\))?(\[\])*|[()]/g, '').trim();
  return /^(0x0+|array\[\]|b?['"]?(0*(\.0*)?|\{\})['"]?)$/i.test(bare);
}

const theDefault = ({ column, real }: Audited): string =>
  column.hidden || real.default === undefined ? 'a default' : `the default ${real.default || "''"}`;

/** A stamp counts as set once either half is, so neither may have a default unless each insert must stamp. */
function stampDefaultProblem(
  audited: Audited,
  partners: readonly (RealType | undefined)[],
): string | undefined {
  const { table, column, real } = audited;
  const own = table.model.host.declared.get(column.attribute)?.default;
  // A default that the model computes may be NULL, and drizzle-kit writes MariaDB's lack of one as 'NULL'.
  const isFixed = own !== 'NULL' && (isDate(own) || /string|number|bigint/.test(typeof own));
  if (real.default === undefined && !isFixed) return undefined;
  if (partners.some((other) => other && !other.isNullable && other.default === undefined)) return undefined;
  const where = real.default === undefined ? ' on the model' : '';
  return `has ${theDefault(audited)}${where}, so every new row is stamped; in the table and on the model, drop the default and allow NULL, and set to NULL what stands for no stamp`;
}

/** A default that an insert would get, or overwrite with an empty set, with the model none the wiser. */
function defaultProblem(audited: Audited): string | undefined {
  const { table, column, real } = audited;
  const { model } = table;
  if (real.default === undefined || model.host.declared.get(column.attribute)?.hasDefault) return undefined;
  const mend = 'declare the column with that default on the model, or drop the default';
  if (same(column.default, [])) {
    return isEmptySet(real.default)
      ? undefined
      : `has ${theDefault(audited)}, where an insert writes the empty set; ${mend}`;
  }
  const isAlwaysGiven = column.default !== undefined || column.byActor || model.isRequired(column);
  return isAlwaysGiven ? undefined : `has ${theDefault(audited)} that the model lacks; ${mend}`;
}

/** MySQL may store something else for a NULL that a column does not take, where other databases refuse it. */
async function nullProblem({ table, query, column, real }: Audited): Promise<string | undefined> {
  if (table.dialect !== 'mysql' || real.isNullable || table.model.isRefusedNull(column, null))
    return undefined;
  const mend = 'allow NULL in it, or declare it as NOT NULL on the model';
  if (/^timestamp/i.test(real.text)) return `is NOT NULL and stores the current time for a NULL; ${mend}`;
  const [mode] = cellsOf((await query(sql`SELECT @@SESSION.sql_mode AS modes`))[0] ?? {});
  return /STRICT_/.test(String(mode))
    ? undefined
    : `is NOT NULL and, with no strict sql_mode, stores a zero or blank for a NULL; ${mend}`;
}

function onUpdateProblem({ port, column, real }: Audited): string | undefined {
  if (!real.hasOnUpdate) return undefined;
  const problem = 'has ON UPDATE, so any edit of a row sets it; drop that clause';
  if (column.follows) return problem;
  return port.isRenewed?.(column.attribute)
    ? undefined
    : `${problem}, or declare it on the model as the time of the last update`;
}

/** Where the database would fill a column with other values than the record holds, and the way out of each. */
export async function fillingProblems(audited: Audited, realOf: RealOf): Promise<(string | undefined)[]> {
  const partners = partnersOf(audited.table.model.definition, audited.column.attribute);
  return [
    partners.length > 0 ? stampDefaultProblem(audited, partners.map(realOf)) : defaultProblem(audited),
    await nullProblem(audited),
    onUpdateProblem(audited),
  ];
}
