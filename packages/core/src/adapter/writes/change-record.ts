import { checkOptions } from '../../check-options.js';
import { UsageError } from '../../errors.js';
import type { Values } from '../../macro.js';
import type { BoundModel } from '../model/bound-model.js';
import { same } from '../model/codec.js';
import type { Table } from '../model/table.js';
import { type Draft, parseValues } from '../records/draft.js';
import type { Action } from './action.types.js';
import { withAction } from './actions.js';
import { dropOwnLocked } from './locks.js';
import type { UpdatePort } from './port.js';
import { validateDrafts } from './resolve.js';
import { type Awaitable, run, type Steps, wait } from './steps.js';

/** What `change` needs of an ORM, for one record and the caller's condition. */
export interface ChangePort extends Pick<UpdatePort, 'table' | 'read' | 'find'> {
  readonly key: Values;
  /** Whether an update can write this attribute. */
  isWritable(name: string): boolean;
  /** Gives the ORM's hooks their turn, calls `updateRows`, and gives its count. */
  write(draft: Draft): Awaitable<number>;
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

/** Takes out of `values` each fallback that is only being sent back, since it may stand for an unknown value or NULL. */
function* takeFallbacks(port: ChangePort, record: object, values: Values): Steps<Values> {
  const { model } = port.table;
  const names = Object.keys(values).filter((name) => {
    const { fallback, whenNull } = model.definition.columns.get(name) ?? {};
    const value = values[name];
    const isStandIn = value !== undefined && (value === fallback || value === whenNull);
    return isStandIn && model.original(record, name) === value;
  });
  // The record may be stale, and then the fallback is a real change.
  const [row] = names.length > 0 ? yield* wait(port.read([port.key], names)) : [];
  const kept: Values = {};
  for (const name of names.filter((each) => row?.[each] === values[each])) {
    kept[name] = values[name];
    delete values[name];
  }
  return kept;
}

/** Takes out of a draft those of these attributes that only repeat its record's values, as a whole form does. */
function dropUnedited(model: BoundModel, { record = {}, values }: Draft, names: readonly string[]): void {
  for (const name of names) if (same(values[name], model.original(record, name))) delete values[name];
}

function* changeSteps(
  port: ChangePort,
  record: object,
  changes: object,
  hasCondition: boolean,
  action?: Action,
): Steps<boolean> {
  const { model } = port.table;
  const method = action?.name ?? `${model.name}.change`;
  const edited = port.table.primaryKey.find(
    (name) => !same(model.original(record, name), model.host.read(record, name)),
  );
  if (edited !== undefined) {
    throw new UsageError(
      `${method}: the key "${edited}" was edited, so it would find another row; give it among the changes`,
    );
  }
  const draft = parseValues(model, changes, record);
  dropOwnLocked(model, draft);
  if (action) dropUnedited(model, draft, Object.keys(action.values));
  const stranger = Object.keys({ ...draft.values, ...action?.values }).find(
    (name) => !model.definition.columns.get(name)?.through && !port.isWritable(name),
  );
  if (stranger !== undefined) {
    throw new UsageError(`${method}: there is no attribute "${stranger}" that an update can write`);
  }
  if (draft.issues.length > 0) validateDrafts(model, [draft], 'update');

  const isEmpty = (): boolean => Object.keys(draft.values).length === 0 && !draft.later;
  if (isEmpty() && !hasCondition) return true;
  const kept = yield* takeFallbacks(port, record, draft.values);
  if (action) withAction(action, draft);
  const count = isEmpty() ? (yield* wait(port.find(false))).length : yield* wait(port.write(draft));
  if (count > 0) model.edits.settle(record, kept);
  return count > 0;
}

/** Runs `Model.change`. `known` lists the options that the adapter takes beside `when`. */
export function changeRecord(
  port: ChangePort,
  record: object,
  changes: object,
  options: { readonly when?: unknown },
  known: readonly string[] = [],
): Awaitable<boolean> {
  checkOptions(`${port.table.model.name}.change`, options, ['when', ...known]);
  return run(changeSteps(port, record, changes, options.when !== undefined));
}

/** Runs an action on a record, with the caller's own `changes`. The port's condition must hold the action's. */
export function actOnRecord(
  port: ChangePort,
  record: object,
  action: Action,
  changes: object = {},
): Awaitable<boolean> {
  return run(changeSteps(port, record, changes, true, action));
}
