import { modelOf, type Values } from '@x/core';

/** What each object has become in the outermost `toJSON` that is running. Records may refer to each other. */
const made = /* @__PURE__ */ new Map<object, unknown>();

function fill(source: object, copy: Values): Values {
  made.set(source, copy);
  for (const [name, value] of Object.entries(copy)) {
    if (typeof value === 'object' && value) Reflect.set(copy, name, plain(value));
  }
  return copy;
}

function plain(value: object): unknown {
  if (made.has(value)) return made.get(value);
  const { toJSON } = value as Values;
  if (modelOf(value) && typeof toJSON === 'function') return made.set(value, toJSON.call(value)).get(value);
  if (Array.isArray(value)) return fill(value, [...value] as object as Values);
  return Object.getPrototypeOf(value) === Object.prototype ? fill(value, { ...value }) : value;
}

/** Puts their own JSON in place of the records that a record's JSON nests, since nothing can clone a `Proxy`. `Date`s and other values stay. */
export function plainJson(record: object, json: Values): Values {
  const isOutermost = made.size === 0;
  try {
    return fill(record, json);
  } finally {
    if (isOutermost) made.clear();
  }
}
