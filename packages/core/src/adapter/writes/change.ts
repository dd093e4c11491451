import { checkOptions } from '../../check-options.js';
import { UsageError } from '../../errors.js';
import type { Values } from '../../macro.js';
import type { Table } from '../model/table.js';
import { parseValues } from '../records/draft.js';
import { undecided } from './assignments.js';
import { resolve } from './resolve.js';

/** The steps of `change` that need the ORM. */
export interface ChangeSteps {
  /** Whether the model has a column of its own under this attribute name. */
  hasAttribute(name: string): boolean;
  /** Whether the row exists and meets the caller's condition. */
  matches(key: Values): Promise<boolean>;
  /** Writes resolved values to the row if it meets the caller's condition, and tells whether it did. */
  update(key: Values, values: Values): Promise<boolean>;
  read(key: Values, attributes: readonly string[]): Promise<Values | undefined>;
}

/** A saved record's primary key, by attribute. */
export function keyOf({ model, primaryKey }: Table, record: object): Values {
  const entries = primaryKey.map((attribute) => [attribute, Reflect.get(record, attribute)] as const);
  const isUnsaved = model.identify(record)?.some((part) => part == null);
  if (entries.length === 0 || isUnsaved || entries.some(([, value]) => value == null)) {
    throw new UsageError(`This needs a saved ${model.name} with its primary key`);
  }
  return Object.fromEntries(entries);
}

/** Writes resolved values to a record's row, and then puts what the row holds on the record. */
export async function updateRecord(
  table: Table,
  record: object,
  values: Values,
  steps: ChangeSteps,
): Promise<boolean> {
  const key = keyOf(table, record);
  if (!(await steps.update(key, values))) return false;
  const unknown = undecided(table.model, values);
  const stored = unknown.length > 0 ? await steps.read(key, unknown) : undefined;
  const saved = { ...values, ...Object.fromEntries(unknown.map((name) => [name, stored?.[name]])) };
  table.model.edits.settle(record, saved);
  return true;
}

/** Takes out of `values` each fallback that is only being sent back, since it may stand for an unknown value. */
async function takeFallbacks(
  table: Table,
  record: object,
  values: Values,
  steps: ChangeSteps,
): Promise<Values> {
  const { model } = table;
  const names = Object.keys(values).filter((name) => {
    const fallback = model.definition.columns.get(name)?.fallback;
    return fallback !== undefined && values[name] === fallback && model.original(record, name) === fallback;
  });
  // The record may be stale, and then the fallback is a real change.
  const row = names.length > 0 ? await steps.read(keyOf(table, record), names) : undefined;
  const kept: Values = {};
  for (const name of names.filter((each) => row?.[each] === values[each])) {
    kept[name] = values[name];
    delete values[name];
  }
  return kept;
}

/** `Model.change`, less the ORM's part. `known` lists the options that the adapter takes beside `when`. */
export async function change(
  table: Table,
  record: object,
  changes: object,
  options: { readonly when?: unknown },
  steps: ChangeSteps,
  known: readonly string[] = [],
): Promise<boolean> {
  const { model } = table;
  checkOptions(`${model.name}.change`, options, ['when', ...known]);
  const key = keyOf(table, record);
  const draft = parseValues(model, changes, record);
  const stranger = Object.keys(draft.values).find(
    (name) => !model.accepts(name) && !steps.hasAttribute(name),
  );
  if (stranger !== undefined)
    throw new UsageError(`${model.name}.change: there is no attribute "${stranger}"`);

  if (Object.keys(draft.values).length === 0 && draft.issues.length === 0 && !draft.later) {
    return options.when === undefined || steps.matches(key);
  }
  await resolve(model, [draft], 'update');
  const kept = await takeFallbacks(table, record, draft.values, steps);
  const isEmpty = Object.keys(kept).length > 0 && Object.keys(draft.values).length === 0;
  const matched = await (isEmpty ? steps.matches(key) : updateRecord(table, record, draft.values, steps));
  if (matched) model.edits.settle(record, kept);
  return matched;
}
