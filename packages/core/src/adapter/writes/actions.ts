import { checkOptions } from '../../check-options.js';
import { currentActor } from '../../current-actor.js';
import { UsageError } from '../../errors.js';
import type { MacroAction, MacroLog, Refusal } from '../../macro.js';
import { parseActor } from '../../parse-actor.js';
import { quote, refuse } from '../../refuse.js';
import { currentTime } from '../../settings.js';
import { isBlank } from '../../text.js';
import type { BoundModel } from '../model/bound-model.js';
import type { Definition } from '../model/definition.js';
import type { ActionOptions } from '../model/model.types.js';
import { Draft, parseValues } from '../records/draft.js';
import type { Action, LogStamp } from './action.types.js';

const noteLimit = 2000;

function parseNote(note: unknown): { readonly value: string | null } | Refusal {
  if (typeof note === 'string' && (note.length > noteLimit * 2 || [...note].length > noteLimit))
    return refuse('too-long', 'is longer than {limit} characters', { limit: noteLimit });
  if (isBlank(note)) return { value: null };
  // PostgreSQL cannot store NUL, and no database half of a surrogate pair.
  if (typeof note === 'string' && !/[\0\p{Cs}]/u.test(note)) return { value: note };
  return refuse('not-text', '{value} is not text', { value: quote(note) });
}

function stampOf(model: BoundModel, log: MacroLog, actor: unknown, at: Date, note: unknown): LogStamp {
  function accepted<Value>(attribute: string, parsed: { readonly value: Value } | Refusal): Value {
    if ('issue' in parsed) throw model.error([{ attribute, ...parsed.issue }]);
    return parsed.value;
  }
  const actorId = actor === null ? null : accepted('actor', parseActor(actor, model, log.actor ?? {}));
  return { log, actorId, at, note: accepted('note', parseNote(note)) };
}

/** How an adapter runs a model's actions and reads its logs. Each gives the method for one of them. */
export interface ActionMethods {
  record(plan: PlanAction): unknown;
  rows(plan: PlanAction): unknown;
  log(log: MacroLog): unknown;
}

/** Checks a call, and reads the actor and the clock. `known` lists the adapter's own options. */
export type PlanAction = (
  model: BoundModel,
  argument: unknown,
  options: ActionOptions & { readonly when?: unknown },
  known?: readonly string[],
) => Action;

function planner({ log, plan }: MacroAction, method: string, own: readonly string[]): PlanAction {
  return (model, argument, options, known = []) => {
    const name = `${model.name}.${method}`;
    checkOptions(name, options, [...own, ...known]);
    // An ORM takes an empty list of alternatives for no condition at all.
    if (Array.isArray(options.when) && options.when.length === 0)
      throw new UsageError(`${name}: \`when\` is an empty list; skip the call, or leave \`when\` out`);
    if (!log && !isBlank(options.note))
      throw new UsageError(`${name}: a note is kept in the history, and this model keeps none`);
    const given = options.actor;
    const actor = given === undefined ? currentActor() : isBlank(given) ? null : given;
    const at = currentTime();
    const planned = model.guard(() => plan(model, argument, { actor, at }));
    const { values, issues } = parseValues(model, planned.changes);
    if (issues.length > 0) throw model.error(issues);
    const entry = log && stampOf(model, log, actor, at, options.note);
    return { ...planned, name, values, actor: () => actor, entry };
  };
}

/** Puts the methods for the macros' actions and logs on a model class or object. */
export function installActions(target: object, { actions }: Definition, methods: ActionMethods): void {
  const put = (name: string, value: unknown): void => {
    Object.defineProperty(target, name, { configurable: true, writable: true, value });
  };
  const options = ['actor', 'note', 'when'];
  for (const action of actions) {
    const { name, bulkName, log } = action;
    put(name, methods.record(planner(action, name, ['changes', ...options])));
    put(bulkName, methods.rows(planner(action, bulkName, options)));
    if (log) put(log.name, methods.log(log));
  }
}

/** Makes a draft the write of an action. It throws if the caller's own values set what the action does. */
export function withAction(action: Action, draft: Draft = new Draft()): Draft {
  const { values } = action;
  const taken = Object.keys(values).find((name) => draft.values[name] !== undefined);
  if (taken !== undefined)
    throw new UsageError(`${action.name} sets "${taken}" itself; take it out of the changes`);
  Object.assign(draft.values, values);
  draft.action = action;
  return draft;
}
