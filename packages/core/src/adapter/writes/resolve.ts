import { deltaOf } from '../../delta.js';
import { type Issue, UsageError, ValidationError } from '../../errors.js';
import type { MacroColumn, Values, Write } from '../../macro.js';
import { refuse } from '../../refuse.js';
import type { BoundModel } from '../model/bound-model.js';
import { same } from '../model/codec.js';
import type { Follower } from '../model/definition.js';
import { type Draft, pendingIssues } from '../records/draft.js';
import type { CapturedActor } from './action.types.js';
import { captureActor, signDrafts } from './actor.js';
import { checkActionKept, dropOwnLocked, lockUpsert, refuseLocked } from './locks.js';
import type { InsertPort } from './port.js';
import { run, type Steps, wait } from './steps.js';

type Mode = Write['mode'];

const none: readonly string[] = [];

/** Keeps a follower and its leader both set or both NULL. */
function tie(model: BoundModel, draft: Draft, follower: Follower, mode: Mode): void {
  const { values, record } = draft;
  const { attribute } = follower;
  const leader = follower.follows.attribute;
  const lead = values[leader];
  if (lead === undefined && values[attribute] === undefined) return;

  if (model.host.isExpression(lead)) {
    const { issue } = refuse('expression', 'takes a value and no SQL, because {other} follows it', {
      other: attribute,
    });
    draft.issues.push({ attribute: leader, ...issue });
  } else if (lead != null) {
    // A copy of the loaded row carries the old value along, which is not a value given on purpose.
    const isOld = mode === 'update' && record && same(values[attribute], model.original(record, attribute));
    if (values[attribute] === null || isOld) delete values[attribute];
  } else if (values[attribute] == null || (lead === null && mode === 'update')) {
    values[attribute] = null;
    values[leader] = null;
  } else if (mode === 'insert' || (record && model.original(record, leader) === null)) {
    if (draft.issues.some((issue) => issue.attribute === leader)) return;
    draft.issues.push({ attribute, ...refuse('incomplete', 'needs {other} too', { other: leader }).issue });
  }
}

function isWaiting(model: BoundModel, draft: Draft, attribute: string): boolean {
  const { inputs, relations } = model.definition;
  return [...(draft.later?.keys() ?? []), ...draft.issues.map((issue) => issue.attribute)].some(
    (name) =>
      name === attribute ||
      inputs.get(name)?.writes.includes(attribute) ||
      relations.get(name)?.attribute === attribute,
  );
}

/** The name under which a caller gives an attribute. That of a hidden one is its secret input's. */
function nameToGive({ definition }: BoundModel, { attribute, hidden }: MacroColumn): string {
  const inputs = hidden ? [...definition.inputs.values()] : [];
  return inputs.find(({ secret, writes }) => secret && writes.includes(attribute))?.name ?? attribute;
}

/** Throws if a new record added to or removed from a list whose default it could not show. */
function checkShownDefault(model: BoundModel, { attribute }: MacroColumn): void {
  const stored = model.host.declared.get(attribute)?.default;
  if (stored != null && !model.host.isExpression(stored)) return;
  throw new UsageError(
    `Only the database knows the default of ${model.name}.${attribute}; give its macro that default too, or assign a list`,
  );
}

/** A draft's values, noting each that is read. An upsert must know what a rule's result rests on. */
function watched(draft: Draft): Values {
  const consulted = new Set<string>();
  draft.consulted = consulted;
  return new Proxy(draft.values, {
    get(values, name) {
      if (typeof name === 'string' && values[name] !== undefined) consulted.add(name);
      return Reflect.get(values, name);
    },
  });
}

/** Fills in defaults, runs the write rules, and adds every issue of the draft to it. */
export function check(model: BoundModel, draft: Draft, mode: Mode): void {
  const { columns, followers, locks, rules } = model.definition;
  const { values, issues, record } = draft;
  if (mode === 'insert') {
    for (const column of columns.values()) {
      // A list is empty where its macro names no default, and that gives way to the column's own.
      const givesWay = model.host.declared.get(column.attribute)?.hasDefault && same(column.default, []);
      if (givesWay && deltaOf(values[column.attribute])) checkShownDefault(model, column);
      if (values[column.attribute] !== undefined || column.default === undefined || givesWay) continue;
      values[column.attribute] = column.default;
      draft.filled.push(column.attribute);
    }
  }
  issues.push(...pendingIssues(model, draft));
  const shown = mode === 'insert' && rules.length > 0 ? watched(draft) : values;
  for (const rule of rules) issues.push(...(rule({ mode, values: shown, model, record }) ?? []));
  for (const follower of followers) tie(model, draft, follower, mode);
  // With no record, only the rows can tell whether a value would change them.
  if (mode === 'update' && record && locks.length > 0) {
    dropOwnLocked(model, draft);
    refuseLocked(model, draft);
  }

  for (const column of columns.values()) {
    const value = values[column.attribute];
    const isMissing =
      value === undefined
        ? mode === 'insert' && !column.follows && !column.byActor && model.isRequired(column)
        : model.isRefusedNull(column, value);
    if (isMissing && !isWaiting(model, draft, column.attribute)) {
      issues.push(model.requiredIssue(value === undefined ? nameToGive(model, column) : column.attribute));
    }
  }
}

/** Throws one error with the issues of all rows, if there are any. */
export function refuseRows(model: BoundModel, rows: readonly (readonly Issue[])[]): void {
  if (rows.every((issues) => issues.length === 0)) return;
  throw model.error(
    rows.flatMap((issues, row) => (rows.length > 1 ? issues.map((issue) => ({ ...issue, row })) : issues)),
  );
}

function fillFollowers(model: BoundModel, drafts: readonly Draft[]): void {
  for (const { attribute, follows } of model.definition.followers) {
    for (const { values, filled } of drafts) {
      if (values[follows.attribute] == null || values[attribute] !== undefined) continue;
      values[attribute] = follows.value();
      filled.push(attribute);
    }
  }
}

/** `check`, unless the rules have seen this draft. Call it early to refuse many rows before the first is written. */
export function checkOnce(model: BoundModel, draft: Draft, mode: Mode): void {
  if (draft.ruled) return;
  const given = model.definition.rules.length > 0 ? { ...draft.values } : undefined;
  check(model, draft, mode);
  // A default that a rule replaced is the rule's value.
  const defaults = draft.filled.filter(
    (name) => !given || draft.values[name] === (given[name] ?? model.column(name)?.default),
  );
  if (given) draft.filled.splice(0, Number.POSITIVE_INFINITY, ...defaults);
  const isRuled = (name: string): boolean =>
    draft.values[name] !== given?.[name] && !draft.filled.includes(name);
  draft.ruled = given ? Object.keys({ ...given, ...draft.values }).filter(isRuled) : none;
}

/** Runs the rules on each draft that they have not seen, and throws one error if any row has an issue. */
export function validateDrafts(model: BoundModel, drafts: readonly Draft[], mode: Mode): void {
  for (const draft of drafts) checkOnce(model, draft, mode);
  refuseRows(
    model,
    drafts.map((draft) => draft.issues),
  );
}

/** Does the slow work that inputs left, once. With none, it gives no promise. It may come before the rules. */
export function finishSlowWork(model: BoundModel, drafts: readonly Draft[]): Promise<unknown> | undefined {
  if (!drafts.some(({ later }) => later)) return undefined;
  refuseRows(
    model,
    drafts.map((draft) => pendingIssues(model, draft)),
  );
  const finish = async (draft: Draft): Promise<readonly Issue[]> => {
    const { later = [], values } = draft;
    draft.later = undefined;
    try {
      await Promise.all(Array.from(later, async ([, work]) => Object.assign(values, await work())));
      return [];
    } catch (error) {
      if (error instanceof ValidationError) return error.issues;
      throw error;
    }
  };
  return Promise.all(drafts.map(finish)).then((rows) => refuseRows(model, rows));
}

/** The steps before any statement that writes. Slow work is done only for a write that is not refused. */
export function* prepare(
  model: BoundModel,
  drafts: readonly Draft[],
  kind: Mode | 'upsert',
  actor?: CapturedActor,
  port?: InsertPort,
): Steps<void> {
  const { actorColumns, locks } = model.definition;
  const mode = kind === 'update' ? kind : 'insert';
  const signer = actorColumns.length > 0 && (actor ?? captureActor());
  for (const draft of drafts) checkOnce(model, draft, mode);
  if (kind === 'upsert' && locks.length > 0) yield* lockUpsert(model, drafts, port);
  for (const draft of kind === 'update' && locks.length > 0 ? drafts : []) {
    dropOwnLocked(model, draft);
    refuseLocked(model, draft);
    if (draft.issues.length === 0) checkActionKept(model, draft);
  }
  if (signer) signDrafts(model, drafts, kind, signer);
  validateDrafts(model, drafts, mode);
  yield* wait(finishSlowWork(model, drafts));
  if (mode === 'insert') fillFollowers(model, drafts);
}

/** Makes drafts ready for a statement that the caller runs. It throws if any row has an issue. */
export async function resolve(
  model: BoundModel,
  drafts: readonly Draft[],
  mode: Mode | 'upsert',
): Promise<void> {
  await run(prepare(model, drafts, mode));
}
