import type { MacroColumn, Values } from '@x/core';
import { loadJoined, Sql } from '@x/core/adapter';
import {
  classOf,
  type Include,
  type Instance,
  type ModelClass,
  type Options,
  type Selected,
} from '../model/internals.js';
import { definitionOf, modelFor } from '../model/model-for.js';
import { tableOf } from '../model/table.js';
import { queryOn } from './query.js';

function listOf<Item>(found: unknown): Item[] {
  return (Array.isArray(found) ? found : [found]).filter((item) => typeof item === 'object' && item !== null);
}

type Owned = readonly [owner: ModelClass, column: MacroColumn];

/** The macro column behind a field's name, or behind `col('owner.status')`. */
function columnAt(target: ModelClass, selected: Selected, source: unknown): Owned | undefined {
  const path = typeof source === 'string' ? source : Reflect.get(Object(source), 'col');
  const steps = typeof path === 'string' ? path.split(/\.|->/) : [];
  const field = steps.pop() ?? '';
  const owner = steps.reduce<Partial<Include> | undefined>(
    (from, step) =>
      from?.include?.find(({ as }) => as === step) ?? (step === from?.model?.name ? from : undefined),
    { ...selected, model: target },
  )?.model;
  const column = definitionOf(owner)?.columns.get(owner?.fieldRawAttributesMap[field]?.fieldName ?? '');
  return owner && column && [owner, column];
}

/** The macro columns that a find gives under another name. */
function aliasesIn(target: ModelClass, selected: Selected): [string, Owned][] {
  const pairs = Array.isArray(selected.attributes) ? selected.attributes.filter(Array.isArray) : [];
  return pairs.flatMap(([source, alias]) => {
    const column = !definitionOf(target)?.columns.has(alias) && columnAt(target, selected, source);
    return column ? [[alias, column] as [string, Owned]] : [];
  });
}

function decodeIn(rows: readonly Values[], name: string, [owner, column]: Owned): void {
  const model = modelFor(owner);
  for (const row of rows) {
    const raw = row[name];
    if (raw === undefined) continue;
    // Raw rows from SQLite hold an instant as text.
    row[name] = model.decode(
      column,
      column.type === 'instant' && typeof raw === 'string' ? new Date(raw) : raw,
    );
  }
}

/** Whether a find gives under an attribute's name something that it computed, and that is no value of a column. */
function isComputed({ attributes }: Selected, name: string): boolean {
  const [source] =
    (Array.isArray(attributes) && attributes.find((each) => Array.isArray(each) && each[1] === name)) || [];
  return (
    typeof source === 'object' && !source.col && !/^(min|max|coalesce|distinct|any_value)$/i.test(source.fn)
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
    if (!isComputed(selected, column.attribute)) decodeIn(rows, prefix + column.attribute, [target, column]);
  }
  for (const [alias, column] of aliasesIn(target, selected)) decodeIn(rows, prefix + alias, column);
  for (const include of selected.include ?? []) {
    const inner = `${prefix}${include.as}.`;
    decodeRows(include.model, matched(rows, inner), include, inner);
    if (!prefix) decodeRows(include.model, matched(listOf(rows.map((row) => row[include.as])), ''), include);
  }
}

/** Maps the rows that `increment` gives on PostgreSQL, which are by column. */
export function decodeFields(target: ModelClass, result: unknown): unknown {
  const rows = Array.isArray(result) && Array.isArray(result[0]) ? listOf<Values>(result[0]) : [];
  for (const column of definitionOf(target)?.tableColumns ?? []) {
    decodeIn(rows, target.rawAttributes[column.attribute]?.field ?? '', [target, column]);
  }
  return result;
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

/** Notes on each include which attributes its caller asked for. A separate query and a reload have only the columns. */
export function noteAskedFor(includes: readonly Include[] = []): void {
  for (const include of includes) {
    if (!include.macroAsked)
      Object.assign(include, { macroAsked: { attributes: include.originalAttributes } });
    noteAskedFor(include.include);
  }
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
  const asked = options.macroAsked as Include['macroAsked'];
  for (const column of definitionOf(target)?.joinedColumns ?? []) {
    const listed = asked ? asked.attributes : first._options.attributes;
    if (listed?.includes(column.attribute) === false) continue;
    const table = tableOf(classOf(first));
    const query = queryOn(table, { useMaster: false, ...options });
    // On MySQL a read with no lock of its own gives the transaction's snapshot.
    const lock = options.lock && table.dialect === 'mysql' ? [' LOCK IN SHARE MODE'] : [];
    await loadJoined(table, (statement) => query(new Sql([...statement.parts, ...lock])), column, records);
  }
  for (const { as, model, include, macroAsked } of includes ?? []) {
    await loadSets(
      model,
      records.flatMap((record) => record.dataValues[as]),
      include,
      { ...options, macroAsked },
    );
  }
}
