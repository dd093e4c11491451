import type { Values } from '@x/core';
import { givenNames, type RowRecords, rowRecords } from '@x/core/adapter';
import { type ModelTable, tables } from '../model/table.js';
import { concealed, hiddenNames } from './conceal.js';
import { plainJson } from './plain-json.js';
import { matcherTraps, savingTraps } from './traps.js';

/** Makes one table's records. */
export interface Records extends RowRecords {
  /** Drizzle maps no NULL, for which a macro may have a value. This changes the row. */
  decodeNulls(row: Values): Values;
}

const recordsByModel = new WeakMap<object, Records>();

function createRecords(table: ModelTable): Records {
  const { columns, model } = table;
  const { definition } = model;
  for (const { attribute, hidden } of definition.tableColumns) if (hidden) hiddenNames.add(attribute);
  const own = new Set([...Object.keys(columns), ...definition.columns.keys()]);
  const isOwn = (name: string): boolean => own.has(name);
  const records: RowRecords = rowRecords(model, {
    traps: ({ set, getPrototypeOf }) => ({
      ...savingTraps(table, set, (record) => records.unsaved.has(record)),
      ...matcherTraps(getPrototypeOf),
    }),
    json(record, json) {
      let hasNested = false;
      for (const name in json) {
        if (!json[name] || typeof json[name] !== 'object' || isOwn(name)) continue;
        json[name] = concealed(json[name]);
        hasNested = true;
      }
      return hasNested ? plainJson(record, json) : json;
    },
    given: (values) => givenNames(model, values),
    nested: (name, value) => (!value || isOwn(name) ? value : concealed(value)),
  });
  const decoding = definition.tableColumns.filter(
    (column) =>
      column.decode &&
      (column.whenNull !== undefined ||
        Array.isArray(column.default) ||
        model.column(column.attribute)?.nullable),
  );

  function decodeNulls(row: Values): Values {
    for (const { attribute, decode } of decoding)
      if (row[attribute] === null) row[attribute] = decode?.(null);
    return row;
  }

  function fill(record: Values): void {
    decodeNulls(record);
    for (const [name, { reference }] of definition.relations) {
      const other = record[name] ? tables.get(reference?.target() as object) : undefined;
      if (other) record[name] = recordsOf(other).wrap(record[name] as Values);
    }
  }

  return { ...records, wrap: (row) => records.wrap(row, fill), decodeNulls };
}

export function recordsOf(table: ModelTable): Records {
  let records = recordsByModel.get(table.model);
  if (!records) {
    records = createRecords(table);
    recordsByModel.set(table.model, records);
  }
  return records;
}
