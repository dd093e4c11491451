import type { Condition, Stored } from '../../condition.js';
import { UsageError } from '../../errors.js';
import type { Values } from '../../macro.js';
import type { BoundModel } from '../model/bound-model.js';
import { decode, same } from '../model/codec.js';

function attributesIn(condition: Condition): string[] {
  if ('attribute' in condition) return [condition.attribute];
  return condition.op === 'not'
    ? attributesIn(condition.condition)
    : condition.conditions.flatMap(attributesIn);
}

/** Throws unless a scope of `owner` means the same on `queried`, as it does where the two share the macro. */
export function checkScopeOwner(
  condition: Condition,
  owner: BoundModel,
  queried: BoundModel | undefined,
): void {
  const isShared = (name: string): boolean =>
    owner.definition.columns.get(name) === queried?.definition.columns.get(name);
  if (queried && attributesIn(condition).every(isShared)) return;
  throw new UsageError(
    `A scope of ${owner.name} was used on ${queried?.name ?? 'another model'}; put it in the condition of the relation that leads to ${owner.name}`,
  );
}

/** The values that a condition leaves no choice about, for where an ORM takes a condition for values. */
export function impliedValues(model: BoundModel, condition: Condition): Values {
  if (condition.op === 'and')
    return Object.assign({}, ...condition.conditions.map((each) => impliedValues(model, each)));
  if (condition.op !== 'in' || condition.values.length !== 1) return {};
  const column = model.definition.columns.get(condition.attribute);
  return column && !column.through && !column.array
    ? { [column.attribute]: decode(column, condition.values[0]) }
    : {};
}

/** Whether a row with these attribute values meets a condition. An attribute with no value counts as NULL. */
export function meetsCondition(
  model: BoundModel,
  condition: Condition,
  read: (attribute: string) => unknown,
): boolean {
  if (condition.op === 'not') return !meetsCondition(model, condition.condition, read);
  if (!('attribute' in condition)) {
    const isMet = (each: Condition): boolean => meetsCondition(model, each, read);
    return condition.op === 'and' ? condition.conditions.every(isMet) : condition.conditions.some(isMet);
  }
  const column = model.definition.columns.get(condition.attribute);
  const value = read(condition.attribute) ?? null;
  const stored = (column && value !== null ? model.encode(column, value) : value) as Stored;
  if (condition.op === 'in')
    return [stored].flat().some((item) => condition.values.some((each) => same(each, item)));
  if (condition.op === 'bits') return (Number(stored) & condition.mask) !== 0;
  const { op, value: limit } = condition;
  if (stored === null || limit === null) return false;
  return { '<': stored < limit, '<=': stored <= limit, '>': stored > limit, '>=': stored >= limit }[op];
}
