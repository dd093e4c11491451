import { UsageError, type Values } from '@x/core';
import { And, Equal, type FindOperator, type FindOptionsWhere, InstanceChecker, IsNull } from 'typeorm';

type Absent = undefined | null | false;
type Where = Values | readonly Values[];

function isNested(value: unknown): value is Where {
  if (Array.isArray(value)) return value.length > 0 && value.every(isNested);
  return typeof value === 'object' && value !== null && Object.getPrototypeOf(value) === Object.prototype;
}

function toOperator(value: unknown, name: string): FindOperator<unknown> {
  if (value === undefined) throw new UsageError(`allOf: the condition on "${name}" is undefined`);
  if (InstanceChecker.isFindOperator(value)) return value;
  return value === null ? IsNull() : Equal(value);
}

function both(left: Values, right: Values): Values {
  const merged = new Map(Object.entries(left));
  for (const [name, value] of Object.entries(right)) {
    const present = merged.get(name);
    if (!merged.has(name)) merged.set(name, value);
    else if (isNested(present) && isNested(value)) merged.set(name, combine(present, value));
    else merged.set(name, And(toOperator(present, name), toOperator(value, name)));
  }
  return Object.fromEntries(merged);
}

// A list means OR, so AND is spread over its items.
function combine(left: Where, right: Where): Where {
  // TypeORM reads an empty list as no condition.
  if (Array.isArray(right) && right.length === 0) return left;
  const merged = [left].flat().flatMap((one) => [right].flat().map((other) => both(one, other)));
  return Array.isArray(left) || Array.isArray(right) ? merged : (merged[0] as Values);
}

/**
 * Joins `where` objects with AND, also where they name one column. It skips `undefined`, `null` and `false`.
 *
 * @example repository.findBy(allOf(Project.where.notDraft(), Project.where.notArchived(), { title }))
 */
export function allOf<Entity>(
  ...conditions: (NoInfer<FindOptionsWhere<Entity>> | Absent)[]
): FindOptionsWhere<Entity>;
export function allOf<Entity>(
  ...conditions: (NoInfer<FindOptionsWhere<Entity> | FindOptionsWhere<Entity>[]> | Absent)[]
): FindOptionsWhere<Entity>[];
export function allOf(...conditions: unknown[]): unknown {
  return (conditions.filter(Boolean) as Where[]).reduce(combine, {});
}
