import type { Dialect } from '../queries/sql.js';
import { type SqlType, sqlTypeOf } from '../schema/sql-type.js';
import type { DeclaredColumn, Host } from './host.js';

const parsed = /* @__PURE__ */ new WeakMap<DeclaredColumn, Partial<Record<Dialect, SqlType>>>();

/** The type of a column that the model declares itself, where that type tells what a record is given. */
export function declaredType(host: Host, attribute: string, dialect = host.dialect): SqlType | undefined {
  const declared = host.declared.get(attribute);
  if (declared?.type === undefined || !dialect) return undefined;
  const types = parsed.get(declared) ?? {};
  if (!types[dialect]) {
    types[dialect] = sqlTypeOf(declared.type, dialect, declared.labels);
    parsed.set(declared, types);
  }
  return types[dialect];
}

/** Whether the model declares a column that keeps less of this time than a `Date` does. */
export function mayRound(host: Host, attribute: string, value: unknown): boolean {
  if (!(value instanceof Date)) return false;
  const { digits = 3 } = declaredType(host, attribute) ?? {};
  return digits < 3 && value.getTime() % 10 ** (3 - digits) !== 0;
}
