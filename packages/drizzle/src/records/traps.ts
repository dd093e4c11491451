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

/** The row that was just asked whether a member is its own property. */
let searched: Values | undefined;

/**
 * A record hides its prototype from serializers. A matcher such as `toMatchObject` looks for a member among the own
 * properties and straight after on the prototype, so that one look is shown the true prototype.
 */
export function matcherTraps(
  hiding: NonNullable<ProxyHandler<Values>['getPrototypeOf']>,
): ProxyHandler<Values> {
  return {
    getOwnPropertyDescriptor(target, name) {
      const own = Reflect.getOwnPropertyDescriptor(target, name);
      const isMember =
        !own &&
        name !== 'constructor' &&
        name !== 'toJSON' &&
        Object.hasOwn(Object.getPrototypeOf(target), name);
      searched = isMember ? target : undefined;
      if (isMember) queueMicrotask(forgetSearch);
      return own;
    },
    getPrototypeOf(target) {
      const isSearched = searched === target;
      forgetSearch();
      return isSearched ? Object.getPrototypeOf(target) : hiding(target);
    },
  };
}

function forgetSearch(): void {
  searched = undefined;
}
