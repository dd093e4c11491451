import { isDate, type MacroColumn, UsageError, type Values } from '@x/core';
import { declaredType, decode, forColumn, type Holds, holdsOf, wrapMethod } from '@x/core/adapter';
import { type EntityMetadata, InstanceChecker, type ValueTransformer } from 'typeorm';
import type { Column } from '../model/internals.js';
import type { EntityTable } from '../model/table.js';

/** Whether the MySQL driver would read and write a macro's own instant in a zone other than UTC. */
export function needsUtc({ dataSource, dialect, model }: EntityTable, attribute: string): boolean {
  const isInstant = model.definition.columns.get(attribute)?.type === 'instant';
  if (dialect !== 'mysql' || !isInstant || model.host.declared.has(attribute)) return false;
  // With `dateStrings` the driver gives text, which TypeORM reads in the host's zone.
  const { timezone = 'local', dateStrings } = dataSource.options as {
    timezone?: string;
    dateStrings?: unknown;
  };
  return !['Z', '+00:00'].includes(timezone) || !!dateStrings;
}

/** The format that MySQL gives such an instant in. */
export const utcFormat = "'%Y-%m-%dT%T.%fZ'";

/** A parameter that drivers write as it is. They write a `Date` in the host's zone, less its offset's seconds. */
class UtcTime {
  readonly #iso: string;

  constructor(date: Date) {
    this.#iso = date.toISOString();
  }

  toSqlString(): string {
    return `'${this.#iso.slice(0, -1).replace('T', ' ')}'`;
  }

  toPostgres(): string {
    return this.#iso;
  }

  toJSON(): string {
    return this.toPostgres();
  }
}

/** The column behind each transformer. */
export const mappedBy: WeakMap<object, { table: EntityTable; column: MacroColumn }> =
  /* @__PURE__ */ new WeakMap();

/** Maps a macro column, for writes and for TypeORM's own conditions. */
export function transformerFor(table: EntityTable, column: MacroColumn, native: Column): ValueTransformer {
  const { model } = table;
  const type = table.dataSource.driver.normalizeType(native);
  const isUtc =
    needsUtc(table, column.attribute) ||
    (table.dialect === 'postgres' && type === 'timestamp with time zone');
  let holds: Holds | 'bytes' = /char|text|enum/.test(type) ? 'text' : 'other';
  const declared = declaredType(model.host, column.attribute, table.dialect);
  if (declared) holds = holdsOf(column, declared, table.dialect);
  if ([Boolean, 'boolean', 'bool'].some((each) => each === native.type)) holds = 'boolean';

  function to(value: unknown): unknown {
    // TypeORM 0.3 hands over some operators whole.
    if (InstanceChecker.isFindOperator(value)) {
      value.transformValue(transformer);
      return value;
    }
    if (value === undefined || value instanceof UtcTime) return value;
    if (holds === 'bytes' && value instanceof Uint8Array) return value;
    if (column.through)
      throw new UsageError(
        `${model.name}.${column.attribute} lives in a join table; query it with its scopes`,
      );
    // `Any` hands over its list.
    if (Array.isArray(value) && column.bits === undefined && !column.array) return value.map(to);
    const stored = model.encode(column, value);

    return isUtc && isDate(stored) ? new UtcTime(stored) : forColumn(stored, holds);
  }

  const transformer: ValueTransformer = {
    to,
    from: column.through
      ? (json) => decode(column, JSON.parse(json ?? '[]'))
      : (raw) => decode(column, raw, declared),
  };
  mappedBy.set(transformer, { table, column });
  return transformer;
}

const uncoerced = /* @__PURE__ */ new WeakMap<object, Map<Column, MacroColumn>>();

/**
 * Keeps TypeORM's own conversion off a macro column where it would come between the driver and the macro. It takes
 * any bytes or text for true, stores all but `true` as 0, cuts a number's fraction, and splits a SET.
 */
export function skipCoercion(
  { dataSource: { driver }, dialect }: EntityTable,
  column: MacroColumn,
  native: Column,
): void {
  const coerced: unknown[] =
    dialect === 'postgres' ? [Boolean, Number] : [Boolean, Number, 'boolean', 'bool', 'set'];
  if (!coerced.includes(native.type)) return;
  const known = uncoerced.get(driver);
  const columns = (known ?? new Map<Column, MacroColumn>()).set(native, column);
  if (known) return;
  uncoerced.set(driver, columns);
  wrapMethod(driver, 'prepareHydratedValue', (self: object, original, raw: unknown, each: Column) =>
    columns.has(each) ? (each.transformer as ValueTransformer).from(raw) : original(self, raw, each),
  );
  wrapMethod(driver, 'preparePersistentValue', (self: object, original, value: unknown, each: Column) =>
    (columns.get(each)?.type ?? 'boolean') === 'boolean'
      ? original(self, value, each)
      : (each.transformer as ValueTransformer).to(value),
  );
}

/** A value, or a copy of an operator. TypeORM maps operators in place, and the caller may use one on other columns too. */
export function ownOperator(value: unknown): unknown {
  if (!InstanceChecker.isFindOperator(value) || value.type === 'raw') return value;
  const inner = Reflect.get(value, '_value');
  const copy = Object.assign(Object.create(Object.getPrototypeOf(value)), value);
  return Object.assign(copy, { _value: Array.isArray(inner) ? inner.map(ownOperator) : ownOperator(inner) });
}

/** A `where` object with `ownOperator` under each macro column. */
export function withOwnOperators(metadata: EntityMetadata, where: unknown): unknown {
  let copy: Values | undefined;
  for (const [name, value] of Object.entries(Array.isArray(where) ? {} : (where ?? {}))) {
    const transformer =
      InstanceChecker.isFindOperator(value) && metadata.findColumnWithPropertyPathStrict(name)?.transformer;
    if (transformer && mappedBy.has(transformer))
      copy = { ...(copy ?? (where as Values)), [name]: ownOperator(value) };
  }
  return copy ?? where;
}
