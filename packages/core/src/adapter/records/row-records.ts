import type { Values } from '../../macro.js';
import { modelOf } from '../../model-of.js';
import type { BoundModel } from '../model/bound-model.js';
import type { Host } from '../model/host.js';
import { finishJson, installMembers } from '../model/install.js';
import { concealed, hiddenNames } from './conceal.js';
import { givenNames } from './given-names.js';
import { privateSlot } from './private-slot.js';
import { isRelated } from './related.js';

/** Makes the records of a model that has no class of its own. */
export interface RowRecords {
  /** A copy of a row, with the members. `fill` may change its values before it is a record. */
  wrap(row: Values, fill?: (record: Values) => void): Values;
  build(values?: Values): Values;
  isRecord(value: object): boolean;
  /** The records from `build` that are not saved yet. */
  readonly unsaved: WeakSet<object>;
}

const unsaved = /* @__PURE__ */ new WeakSet<object>();

/** Sets a property past the parsing of a record's own assignment. */
function put(record: object, name: string, value: unknown, enumerable = true): void {
  Object.defineProperty(record, name, { value, enumerable, configurable: true, writable: true });
}

/** How core reads and stores the values of such records. `keyOf` names the primary key of any model. */
export function rowHost(
  own: () => BoundModel,
  keyOf: (model: object) => readonly string[] | undefined,
): Pick<Host, 'read' | 'store' | 'identify'> {
  return {
    read: (record, attribute) => Reflect.get(record, attribute),
    store(record, attribute, value) {
      const column = own().definition.columns.get(attribute);
      // A plain row has no `toJSON` to hide anything, and must not gain a hash.
      put(record, attribute, value, !column?.hidden);
      const relation = column?.reference?.name;
      const related = relation && Reflect.get(record, relation);
      if (!relation || related === undefined || isRelated(own(), related, value, column)) return;
      if (value === null) put(record, relation, null);
      else delete (record as Values)[relation];
    },
    identify(record) {
      const model = modelOf(record);
      return (model && keyOf(model))?.map((key) => (unsaved.has(record) ? null : Reflect.get(record, key)));
    },
  };
}

/** The record in front of each edited row. Edits are kept by record, and a `delete` is told only the row. */
const proxies = /* @__PURE__ */ privateSlot<Values>();

/** The input or relation that last set each of a record's attributes. */
const setters = /* @__PURE__ */ privateSlot<Map<string, string>>();

function handlerFor(model: BoundModel, isColumn: (name: string) => boolean): ProxyHandler<Values> {
  const { definition, edits } = model;
  const writesOf = (name: string): readonly string[] =>
    definition.inputs.get(name)?.writes ?? [definition.relations.get(name)?.attribute ?? name];
  return {
    // superjson, devalue and the like look into plain objects alone. A frozen target must tell the truth.
    getPrototypeOf: (target) =>
      Object.isExtensible(target) ? Object.prototype : Object.getPrototypeOf(target),
    set(target, name, value, record) {
      proxies.set(target, record);
      if (typeof name === 'symbol') return Reflect.set(target, name, value);
      if (model.accepts(name)) edits.assign(record, name, value);
      else if (!isColumn(name)) return Reflect.set(target, name, concealed(value));
      else if (value !== undefined) edits.set(record, name, value);
      if (definition.relations.has(name) && typeof value === 'object' && !edits.rejected(record, name))
        put(target, name, concealed(value));
      if (value === undefined || edits.rejected(record, name)) return true;
      const written = writesOf(name).filter((each) => each === name || edits.changed(record).includes(each));
      if (unsaved.has(record) && value !== '') edits.doubt(record, written);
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

/** `isColumn` tells the model's own columns, whose edits a save writes. */
export function rowRecords(model: BoundModel, isColumn: (name: string) => boolean): RowRecords {
  const { definition } = model;
  const handler = handlerFor(model, isColumn);
  // A constructor lets the engine lay all records out alike.
  const Row = Object.defineProperty(class {}, 'name', { value: model.name });
  installMembers(Row.prototype, definition, () => model);
  put(
    Row.prototype,
    'toJSON',
    function toJSON(this: Values, options?: unknown): Values {
      const entries = Object.entries(this).map(([name, value]) => [
        name,
        isColumn(name) ? value : concealed(value),
      ]);
      return finishJson(model, this, Object.fromEntries(entries), options);
    },
    false,
  );
  const hidden = definition.tableColumns.filter((column) => column.hidden);
  for (const { attribute } of hidden) hiddenNames.add(attribute);
  const generated = new Set([
    ...definition.inputs.keys(),
    ...definition.members.map(({ name }) => name),
    '__proto__',
  ]);
  const isRecord = (value: object): boolean => modelOf(value) === model;

  function wrap(row: Values, fill?: (record: Values) => void): Values {
    // A left join or `findFirst` may give no row, which must not become an empty record.
    if (!row || isRecord(row)) return row;
    const record = new Row() as Values;
    for (const name in row) {
      const value = row[name];
      if (!generated.has(name))
        record[name] = typeof value === 'object' && !isColumn(name) ? concealed(value) : value;
    }
    for (const { attribute } of hidden) if (attribute in row) put(record, attribute, row[attribute], false);
    fill?.(record);
    return new Proxy(record, handler);
  }

  function build(values: Values = {}): Values {
    const record = wrap({});
    unsaved.add(record);
    for (const column of definition.columns.values()) {
      if (column.default !== undefined)
        model.host.store(record, column.attribute, model.initial(column), false);
    }
    for (const name of givenNames(model, values)) record[name] = values[name];
    return record;
  }

  return { wrap, build, isRecord, unsaved };
}
