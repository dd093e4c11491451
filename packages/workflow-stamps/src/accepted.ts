import { type MacroModel, type Refusal, ValidationError } from '@x/core';

/** The value of a method's or a scope's parsed argument. It throws a refusal, under `attribute`. */
export function accepted<Value>(
  model: MacroModel,
  attribute: string,
  parsed: { readonly value: Value } | Refusal,
): Value {
  if ('issue' in parsed) throw new ValidationError(model.name, [{ attribute, ...parsed.issue }]);
  return parsed.value;
}
