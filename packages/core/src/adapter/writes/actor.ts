import { currentActor, noActor } from '../../current-actor.js';
import type { MacroColumn, Refusal } from '../../macro.js';
import { settings } from '../../settings.js';
import type { BoundModel } from '../model/bound-model.js';
import { same } from '../model/codec.js';
import { type Draft, parseColumn } from '../records/draft.js';
import type { CapturedActor } from './action.types.js';

/** Asks who acts. Call it before a write's first wait. A failure is kept for the writes that need the answer. */
export function captureActor(): CapturedActor {
  try {
    const actor = currentActor();
    return () => actor;
  } catch (error) {
    return () => {
      throw error;
    };
  }
}

/** Whether `configure` was given an actor. */
export function hasActorSetting(): boolean {
  return !!settings.actor;
}

function needsValue(model: BoundModel, column: MacroColumn): boolean {
  return !!column.byActor?.required || model.isRefusedNull(column, null);
}

function parsed(
  model: BoundModel,
  column: MacroColumn,
  actor: unknown,
): { readonly value: unknown } | Refusal {
  if (actor === null && needsValue(model, column)) return noActor();
  return parseColumn(model, column, actor, undefined) ?? { value: null };
}

/** What an actor column takes in a statement that core does not run. It throws if that is refused. */
export function actorValue(model: BoundModel, column: MacroColumn, actor: CapturedActor): unknown {
  const result = parsed(model, column, actor());
  if ('issue' in result) throw model.error([{ attribute: column.attribute, ...result.issue }]);
  return result.value;
}

/** Whether an update or an upsert writes anything that the caller gave. */
export function givesValues({ values, filled, later }: Draft, ignored: readonly string[] = []): boolean {
  const isGiven = (name: string): boolean =>
    values[name] !== undefined && !filled.includes(name) && !ignored.includes(name);
  return !!later || Object.keys(values).some(isGiven);
}

/** Takes out of a write the actors that only came along with a stored record, or with a copy of all of it. */
function dropCarried(model: BoundModel, { record, values, named }: Draft): void {
  if (!record) return;
  const { actorColumns } = model.definition;
  const held = actorColumns
    .map(({ attribute }) => [attribute, model.original(record, attribute)] as const)
    .filter(
      ([name, value]) => value !== undefined && (values[name] === undefined || same(values[name], value)),
    );
  const isCopy = held.filter(([name]) => named?.has(name)).length === actorColumns.length;
  for (const [name, value] of held) {
    if (named?.has(name) && !isCopy) values[name] = value;
    else delete values[name];
  }
}

/** Fills in the actor columns that drafts leave open, and adds an issue where that is refused. */
export function signDrafts(
  model: BoundModel,
  drafts: readonly Draft[],
  mode: 'insert' | 'upsert' | 'update',
  actor: CapturedActor,
): void {
  const { actorColumns } = model.definition;
  const results = new Map<MacroColumn, ReturnType<typeof parsed>>();
  for (const draft of drafts) {
    if (draft.isSigned) continue;
    draft.isSigned = true;
    if (mode !== 'insert') dropCarried(model, draft);
    if (mode === 'update' && !givesValues(draft)) continue;
    for (const column of actorColumns) {
      const { attribute, byActor } = column;
      const given = draft.values[attribute];
      if (given === null && byActor?.required) draft.issues.push(model.requiredIssue(attribute));
      if (given !== undefined || (mode === 'update' && byActor?.on === 'insert')) continue;
      if (
        draft.issues.some(
          (issue) =>
            model.definition.relations.get(issue.attribute) === column || issue.attribute === attribute,
        )
      )
        continue;
      const result = results.get(column) ?? parsed(model, column, actor());
      results.set(column, result);
      if ('issue' in result) draft.issues.push({ attribute, ...result.issue });
      else draft.values[attribute] = result.value;
      if (byActor?.on === 'insert') draft.filled.push(attribute);
    }
  }
}
