import type { Values } from '../../macro.js';
import { modelOf } from '../../model-of.js';
import type { BaseModel } from '../model/base-model.js';
import type { Host } from '../model/host.js';
import { finishJson, installMembers } from '../model/install.js';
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

// Listing a `Proxy` costs ten times what copying its target does. Asking one for this key leaves the target here.
const rowKey = /* @__PURE__ */ Symbol();
let asked: Values;

/** Sets a property past the parsing of a record's own assignment. */
function put(record: object, name: string, value: unknown, enumerable = true): void {
  Object.defineProperty(record, name, { value, enumerable, configurable: true, writable: true });
}

/** How core reads and stores the values of such records. `keyOf` names the primary key of any model. */
export function rowHost(
  own: () => BaseModel,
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

/** What an ORM adds to such records. */
export interface RowHooks {
  /** Gives the traps of each record's `Proxy`, from those that parse an assignment. */
  traps?(parsing: Required<Pick<ProxyHandler<Values>, 'set' | 'getPrototypeOf'>>): ProxyHandler<Values>;
  /** What a record holds for an object that is no macro's value. */
  nested?(name: string, value: unknown): unknown;
  /** Has the last word on a record's JSON. */
  json?(record: object, json: Values): Values;
  /** The names that `build` assigns, in order. The default is the object's own. */
  given?(values: Values): readonly string[];
}

export function rowRecords(
  model: BaseModel,
  { traps, nested = (_name, value) => value, given = Object.keys, json }: RowHooks = {},
): RowRecords {
  const { definition, edits } = model;
  const parsing = {
    // superjson, devalue and the like look into plain objects alone. A frozen target must tell the truth.
    getPrototypeOf: (target: Values) =>
      Object.isExtensible(target) ? Object.prototype : Object.getPrototypeOf(target),
    has(target: Values, name: PropertyKey): boolean {
      if (name === rowKey) asked = target;
      return name === rowKey || name in target;
    },
    set(target: Values, name: string, value: unknown, record: Values): boolean {
      if (!model.accepts(name)) return Reflect.set(target, name, nested(name, value));
      edits.assign(record, name, value);
      if (definition.relations.has(name) && typeof value === 'object' && !edits.rejected(record, name))
        put(target, name, nested(name, value));
      return true;
    },
  };
  const handler = { ...parsing, ...traps?.(parsing) };
  // A constructor lets the engine lay all records out alike.
  class Row {
    #record = new Proxy(this as object as Values, handler);

    static recordOf(row: object): Values | undefined {
      return #record in row ? row.#record : undefined;
    }
  }
  Object.defineProperty(Row, 'name', { value: model.name });
  installMembers(Row.prototype, definition, () => model);
  put(
    Row.prototype,
    'toJSON',
    function toJSON(this: Values, options?: unknown): Values {
      // A caller's own `Proxy` around the record must not be passed by.
      const made = finishJson(
        model,
        this,
        { ...(rowKey in this && Row.recordOf(asked) === this ? asked : this) },
        options,
      );
      return json ? json(this, made) : made;
    },
    false,
  );
  const generated = new Set([
    ...definition.inputs.keys(),
    ...definition.members.map(({ name }) => name),
    '__proto__',
  ]);
  const isRecord = (value: object): boolean => modelOf(value) === model;

  function wrap(row: Values, fill?: (record: Values) => void): Values {
    // A left join or `findFirst` may give no row, which must not become an empty record.
    if (!row || isRecord(row)) return row;
    const record = new Row() as object as Values;
    for (const name in row) {
      const value = row[name];
      if (!generated.has(name)) record[name] = typeof value === 'object' ? nested(name, value) : value;
    }
    for (const attribute of definition.hidden)
      if (attribute in row) put(record, attribute, row[attribute], false);
    fill?.(record);
    return Row.recordOf(record) as Values;
  }

  function build(values: Values = {}): Values {
    const record = wrap({});
    unsaved.add(record);
    for (const column of definition.columns.values()) {
      if (column.default !== undefined)
        model.host.store(record, column.attribute, model.initial(column), false);
    }
    for (const name of given(values))
      if (model.accepts(name) || !generated.has(name)) record[name] = values[name];
    return record;
  }

  return { wrap, build, isRecord, unsaved };
}
