import type { Condition } from './condition.js';
import { UsageError } from './errors.js';
import { isDate } from './is-date.js';
import type { MacroModel, Values } from './macro.js';

function comparable(value: unknown): number {
  return (isDate(value) ? value.getTime() : value) as number;
}

/** Whether a record meets a condition, as its row would. It throws for an attribute that was not loaded. */
export function meets(model: MacroModel, condition: Condition, record: Values): boolean {
  const isMet = (each: Condition): boolean => meets(model, each, record);
  if (condition.op === 'not') return !isMet(condition.condition);
  if ('conditions' in condition)
    return condition.conditions[condition.op === 'and' ? 'every' : 'some'](isMet);

  const { attribute } = condition;
  const value = record[attribute];
  if (value === undefined && model.identify(record)?.some((key) => key != null)) {
    throw new UsageError(`${model.name}.${attribute} is needed here, and was not loaded`);
  }
  const column = model.column(attribute);
  const stored = comparable((column?.encode ? column.encode(value ?? null) : value) ?? null);
  if (condition.op === 'bits') return (stored & condition.mask) !== 0;
  if (condition.op === 'in') {
    // A driver may give a number as text.
    const textOf = (each: unknown): unknown => (each == null ? null : String(comparable(each)));
    return [stored].flat().some((item) => condition.values.map(textOf).includes(textOf(item)));
  }
  const limit = comparable(condition.value);
  return (
    stored !== null &&
    limit !== null &&
    { '<': stored < limit, '<=': stored <= limit, '>': stored > limit, '>=': stored >= limit }[condition.op]
  );
}
