import type { Values } from '@x/core';
import { decode, loadJoined } from '@x/core/adapter';
import { classOf, type Include, type Instance, type ModelClass, type Options } from '../model/internals.js';
import { definitionOf } from '../model/model-for.js';
import { tableOf } from '../model/table.js';
import { queryOn } from './query.js';

function listOf<Item>(found: unknown): Item[] {
  return (Array.isArray(found) ? found : [found]).filter((item) => typeof item === 'object' && item !== null);
}

/** Maps rows that are no instances. An included model's columns are nested, or have a prefix. */
export function decodeRows(
  target: ModelClass,
  found: unknown,
  includes: readonly Include[] = [],
  prefix = '',
): void {
  const rows = listOf<Values>(found);
  for (const column of definitionOf(target)?.tableColumns ?? []) {
    const name = prefix + column.attribute;
    for (const row of rows) {
      const raw = row[name];
      if (raw === undefined) continue;
      // Raw rows from SQLite hold an instant as text.
      row[name] = decode(column, column.type === 'instant' && typeof raw === 'string' ? new Date(raw) : raw);
    }
  }
  for (const { as, model, include } of includes) {
    decodeRows(model, rows, include, `${prefix}${as}.`);
    if (!prefix)
      decodeRows(
        model,
        rows.map((row) => row[as]),
        include,
      );
  }
}

function hasSets(target: ModelClass, includes: readonly Include[] = []): boolean {
  return (
    !!definitionOf(target)?.joinedColumns.length ||
    includes.some(({ model, include }) => hasSets(model, include))
  );
}

/** Loads the join-table attributes of found records and of those that they include. */
export async function loadSets(
  target: ModelClass,
  found: unknown,
  includes: readonly Include[] | undefined,
  options: Options,
): Promise<void> {
  if (!hasSets(target, includes)) return;
  const records = listOf<Instance>(found);
  const [first] = records;
  if (!first) return;
  for (const column of definitionOf(target)?.joinedColumns ?? []) {
    if (first._options.attributes?.includes(column.attribute) === false) continue;
    const table = tableOf(classOf(first));
    await loadJoined(table, queryOn(table, { useMaster: false, ...options }), column, records);
  }
  for (const { as, model, include } of includes ?? []) {
    await loadSets(
      model,
      records.flatMap((record) => record.dataValues[as]),
      include,
      options,
    );
  }
}
