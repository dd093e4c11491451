import type { MacroColumn, Values } from '@x/core';
import { decode, loadJoined } from '@x/core/adapter';
import {
  classOf,
  type Include,
  type Instance,
  type ModelClass,
  type Options,
  type Selected,
} from '../model/internals.js';
import { definitionOf } from '../model/model-for.js';
import { tableOf } from '../model/table.js';
import { queryOn } from './query.js';

function listOf<Item>(found: unknown): Item[] {
  return (Array.isArray(found) ? found : [found]).filter((item) => typeof item === 'object' && item !== null);
}

/** The macro columns that a find gives under another name. */
function aliasesIn(target: ModelClass, { attributes }: Selected): [string, MacroColumn][] {
  const columns = Array.isArray(attributes) && definitionOf(target)?.columns;
  if (!columns) return [];
  return attributes.flatMap((each) => {
    const [field, alias] = Array.isArray(each) ? each : [];
    const column =
      typeof field === 'string' && columns.get(target.fieldRawAttributesMap[field]?.fieldName ?? '');
    return column && !columns.has(alias) ? [[alias, column] as [string, MacroColumn]] : [];
  });
}

function decodeIn(rows: readonly Values[], name: string, column: MacroColumn): void {
  for (const row of rows) {
    const raw = row[name];
    if (raw === undefined) continue;
    // Raw rows from SQLite hold an instant as text.
    row[name] = decode(column, column.type === 'instant' && typeof raw === 'string' ? new Date(raw) : raw);
  }
}

/** Whether a find gives a count, a sum or a mean under an attribute's name. */
function isCount({ attributes }: Selected, name: string): boolean {
  return (
    Array.isArray(attributes) &&
    attributes.some(
      (each) => Array.isArray(each) && each[1] === name && /^(count|sum|avg)$/i.test(each[0]?.fn),
    )
  );
}

/** The rows in which a left join found something. The NULLs of the others stand for no member. */
function matched(rows: readonly Values[], prefix: string): Values[] {
  return rows.filter((row) => Object.keys(row).some((name) => name.startsWith(prefix) && row[name] !== null));
}

/** Maps rows that are no instances. An included model's columns are nested, or have a prefix. */
export function decodeRows(target: ModelClass, found: unknown, selected: Selected = {}, prefix = ''): void {
  const rows = listOf<Values>(found);
  for (const column of definitionOf(target)?.tableColumns ?? []) {
    if (!isCount(selected, column.attribute)) decodeIn(rows, prefix + column.attribute, column);
  }
  for (const [alias, column] of aliasesIn(target, selected)) decodeIn(rows, prefix + alias, column);
  for (const include of selected.include ?? []) {
    const inner = `${prefix}${include.as}.`;
    decodeRows(include.model, matched(rows, inner), include, inner);
    if (!prefix) decodeRows(include.model, matched(listOf(rows.map((row) => row[include.as])), ''), include);
  }
}

function hasAliases(target: ModelClass, selected: Selected): boolean {
  return (
    aliasesIn(target, selected).length > 0 || !!selected.include?.some((each) => hasAliases(each.model, each))
  );
}

/** Maps the aliased macro columns of instances, which have no getter. */
export function decodeAliases(target: ModelClass, found: unknown, selected: Selected): void {
  if (!hasAliases(target, selected)) return;
  const rows = listOf<Instance>(found).map((record) => record.dataValues);
  for (const [alias, column] of aliasesIn(target, selected)) decodeIn(rows, alias, column);
  for (const include of selected.include ?? []) {
    decodeAliases(
      include.model,
      rows.flatMap((row) => row[include.as]),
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
    // A separate include lists the table's columns where its caller listed none.
    const listed = first._options.attributes;
    const isWhole =
      options.separate && Object.keys(target.tableAttributes).every((name) => listed?.includes(name));
    if (listed?.includes(column.attribute) === false && !isWhole) continue;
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
