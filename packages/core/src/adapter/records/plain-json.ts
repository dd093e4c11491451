import type { MacroModel, Values } from '../../macro.js';
import { modelOf } from '../../model-of.js';

/** What each object has become in the outermost `toJSON` that is running. Records may refer to each other. */
const made = /* @__PURE__ */ new Map<object, unknown>();

function fill(model: MacroModel, source: object, copy: Values): Values {
  made.set(source, copy);
  for (const [name, value] of Object.entries(copy)) {
    if (typeof value === 'object' && value) Reflect.set(copy, name, plain(model, value));
  }
  return copy;
}

function plain(model: MacroModel, value: object): unknown {
  if (made.has(value)) return made.get(value);
  const isRecord = modelOf(value) || model.identify(value);
  const { toJSON } = value as Values;
  if (isRecord && typeof toJSON === 'function') return made.set(value, toJSON.call(value)).get(value);
  if (Array.isArray(value)) return fill(model, value, [...value] as object as Values);
  return isRecord || Object.getPrototypeOf(value) === Object.prototype
    ? fill(model, value, { ...value })
    : value;
}

/** Puts their own JSON in place of the records that a record's JSON nests. `Date`s and other values stay. */
export function plainJson(model: MacroModel, record: object, json: Values): Values {
  const isOutermost = made.size === 0;
  try {
    return fill(model, record, json);
  } finally {
    if (isOutermost) made.clear();
  }
}
