import type { Values } from '@x/core';
import { privateSlot } from '@x/core/adapter';
import type { ModelTable } from '../model/table.js';

/** The record in front of each edited row. Edits are kept by record, and a `delete` is told only the row. */
const proxies = /* @__PURE__ */ privateSlot<Values>();

/** The input or relation that last set each of a record's attributes. */
const setters = /* @__PURE__ */ privateSlot<Map<string, string>>();

/** The traps that note what a `save` must write. `parse` is the one that assigns a macro's name. */
export function savingTraps(
  { columns, model }: ModelTable,
  parse: NonNullable<ProxyHandler<Values>['set']>,
  isUnsaved: (record: object) => boolean,
): ProxyHandler<Values> {
  const { definition, edits } = model;
  const writesOf = (name: string): readonly string[] =>
    definition.inputs.get(name)?.writes ?? [definition.relations.get(name)?.attribute ?? name];
  return {
    set(target, name, value, record) {
      proxies.set(target, record);
      if (typeof name === 'symbol') return Reflect.set(target, name, value);
      if (model.accepts(name)) parse(target, name, value, record);
      else if (!Object.hasOwn(columns, name)) return parse(target, name, value, record);
      else if (value !== undefined) edits.set(record, name, value);
      if (value === undefined || edits.rejected(record, name)) return true;
      const written = writesOf(name).filter((each) => each === name || edits.changed(record).includes(each));
      if (isUnsaved(record) && value !== '') edits.doubt(record, written);
      for (const each of written) {
        if (each === name) setters.get(target)?.delete(each);
        else setters.set(target, (setters.get(target) ?? new Map()).set(each, name));
      }
      return true;
    },
    deleteProperty(target, name) {
      const linked = [...(setters.get(target) ?? [])].filter((pair) => pair.includes(name as string)).flat();
      const record = proxies.get(target) ?? target;
      if (typeof name === 'string') for (const each of [name, ...linked]) edits.withdraw(record, each);
      return Reflect.deleteProperty(target, name);
    },
  };
}

/**
 * Shows a member as a record's own property, though none that is listed. A record hides its prototype from
 * serializers, and so also from matchers such as `toMatchObject`, which would look for the member there.
 */
export function memberDescriptor(target: Values, name: string | symbol): PropertyDescriptor | undefined {
  const own = Reflect.getOwnPropertyDescriptor(target, name);
  // Serializers would take an own `constructor` or `toJSON` for data, and a frozen target must tell the truth.
  if (own || name === 'constructor' || name === 'toJSON' || !Object.isExtensible(target)) return own;
  const member = Reflect.getOwnPropertyDescriptor(Object.getPrototypeOf(target), name);
  return typeof name === 'string' ? member : undefined;
}
