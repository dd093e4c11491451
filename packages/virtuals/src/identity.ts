import { DefinitionError, isDate, type MacroModel, modelOf, UsageError } from '@x/core';

/** What tells items apart: an attribute's name, or a function that gives a value or a list of values. */
export type ItemKey<Item> = string | ((item: Item) => unknown);

function keyValues<Item>(item: Item, key?: ItemKey<Item>, model?: MacroModel): readonly unknown[] {
  if (typeof key === 'function') return [key(item)].flat();
  const record: object = Object(item);
  if (key !== undefined) return [Reflect.get(record, key)];
  const primary = (modelOf(record) ?? model)?.identify(record);
  return primary?.length ? primary : [Reflect.get(record, 'id')];
}

// Keys are compared as JSON, in which all sets, maps and the like would be equal.
function isKeyValue(value: unknown): boolean {
  if (value == null) return false;
  return Object(value) !== value || value instanceof Uint8Array || 'toJSON' in Object(value);
}

/** Throws a `DefinitionError` unless `key` is an `ItemKey` or absent. */
export function checkKey(owner: string, key: unknown): void {
  if (key !== undefined && typeof key !== 'string' && typeof key !== 'function') {
    throw new DefinitionError(`${owner}: key must be an attribute's name or a function`);
  }
}

/** A `Map` key that is equal for equal values, and for the separate objects that an ORM gives for one row. */
export function identity<Item>(owner: string, item: Item, key?: ItemKey<Item>, model?: MacroModel): unknown {
  if (key === undefined) {
    // Text gets a mark, so that it never equals the JSON that stands for a record.
    if (typeof item === 'string') return `'${item}`;
    if (Object(item) !== item) return item;
    if (isDate(item) || item instanceof Uint8Array) return JSON.stringify(item);
  }
  const values = keyValues(item, key, model);
  if (values.length === 0 || !values.every(isKeyValue)) {
    throw new UsageError(
      key === undefined
        ? `${owner}: a record has no primary key to tell it from the others; save it, select its key, or give the key option`
        : `${owner}: the key option must give every item a value such as text, a number or a date`,
    );
  }
  return JSON.stringify(values, (_name, value) => (typeof value === 'bigint' ? `${value}` : value));
}
