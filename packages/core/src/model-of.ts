import type { MacroModel } from './macro.js';

export const modelKey: unique symbol = /* @__PURE__ */ Symbol.for('@x/core.model');

/** The model of a record, or a model class's own; `undefined` for anything that has no macros. */
export function modelOf(recordOrModel: object): MacroModel | undefined {
  return Reflect.get(recordOrModel, modelKey);
}
