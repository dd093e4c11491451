import type { Values } from '@x/core';
import { finishJson, givenNames, installMembers, privateSlot } from '@x/core/adapter';
import { put, unsaved } from '../model/model-for.js';
import { type ModelTable, tables } from '../model/table.js';

/** Makes one table's records. */
export interface Records {
  wrap(row: Values): Values;
  build(values?: Values): Values;
  isRecord(value: object): boolean;
  /** Drizzle maps no NULL, for which a macro may have a value. This changes the row. */
  decodeNulls(row: Values): Values;
}

const recordsByModel = new WeakMap<object, Records>();

/** The hidden attributes of all tables. A row that a relational query nests does not tell which table it is of. */
const hiddenNames = new Set<string>();

function withoutHidden(nested: unknown): unknown {
  if (Array.isArray(nested)) return nested.map(withoutHidden);
  if (
    typeof nested !== 'object' ||
    !nested ||
    Object.getPrototypeOf(nested) !== Object.prototype ||
    'toJSON' in nested
  )
    return nested;
  const shown = Object.entries(nested).filter(([name]) => !hiddenNames.has(name));
  return Object.fromEntries(shown.map(([name, value]) => [name, withoutHidden(value)]));
}

/** The record in front of each edited row. Edits are kept by record, and a `delete` is told only the row. */
const proxies = /* @__PURE__ */ privateSlot<Values>();

/** The input or relation that last set each of a record's attributes. */
const setters = /* @__PURE__ */ privateSlot<Map<string, string>>();

function handlerFor({ columns, model }: ModelTable): ProxyHandler<Values> {
  const { definition, edits } = model;
  const writesOf = (name: string): readonly string[] =>
    definition.inputs.get(name)?.writes ?? [definition.relations.get(name)?.attribute ?? name];
  return {
    set(target, name, value, record) {
      proxies.set(target, record);
      if (typeof name === 'symbol') return Reflect.set(target, name, value);
      if (model.accepts(name)) edits.assign(record, name, value);
      else if (!Object.hasOwn(columns, name)) return Reflect.set(target, name, value);
      else if (value !== undefined) edits.set(record, name, value);
      if (definition.relations.has(name) && typeof value === 'object' && !edits.rejected(record, name))
        put(target, name, value);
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

function createRecords(table: ModelTable): Records {
  const { model } = table;
  const { definition } = model;
  const handler = handlerFor(table);
  // A constructor lets the engine lay all records out alike.
  const Row = Object.defineProperty(class {}, 'name', { value: model.name });
  installMembers(Row.prototype, definition, () => model);
  put(
    Row.prototype,
    'toJSON',
    function toJSON(this: Values, options?: unknown): Values {
      const entries = Object.entries(this).map(([name, value]) => [
        name,
        Object.hasOwn(table.columns, name) ? value : withoutHidden(value),
      ]);
      return finishJson(model, this, Object.fromEntries(entries), options);
    },
    false,
  );
  const hidden = definition.tableColumns.filter((column) => column.hidden);
  for (const { attribute } of hidden) hiddenNames.add(attribute);
  const decoding = definition.tableColumns.filter(
    (column) => column.decode && model.column(column.attribute)?.nullable,
  );
  const generated = new Set([
    ...definition.inputs.keys(),
    ...definition.members.map(({ name }) => name),
    '__proto__',
  ]);
  const isRecord = (value: object): boolean => value instanceof Row;

  function decodeNulls(row: Values): Values {
    for (const { attribute, decode } of decoding)
      if (row[attribute] === null) row[attribute] = decode?.(null);
    return row;
  }

  function wrap(row: Values): Values {
    // A left join or `findFirst` may give no row, which must not become an empty record.
    if (!row || isRecord(row)) return row;
    const record = new Row() as Values;
    for (const name in row) if (!generated.has(name)) record[name] = row[name];
    decodeNulls(record);
    for (const { attribute } of hidden)
      if (attribute in record) put(record, attribute, record[attribute], false);
    for (const [name, { reference }] of definition.relations) {
      const other = record[name] ? tables.get(reference?.target() as object) : undefined;
      if (other) record[name] = recordsOf(other).wrap(record[name] as Values);
    }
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

  return { wrap, build, isRecord, decodeNulls };
}

export function recordsOf(table: ModelTable): Records {
  let records = recordsByModel.get(table.model);
  if (!records) {
    records = createRecords(table);
    recordsByModel.set(table.model, records);
  }
  return records;
}
