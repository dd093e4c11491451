import type { Values } from '@x/core';
import { type CapturedActor, captureActor, hasActorSetting } from '@x/core/adapter';
import type { Subject } from '../model/internals.js';

// A `save` waits before it builds its statements, so its actor travels in its options, with its subjects, and then with their values.
export const actorKey = '@x/typeorm.actor';

/** What runs a `save`, `softRemove` or `recover`. */
export interface Executor {
  options?: Values | undefined;
  readonly allSubjects?: readonly Subject[];
}

const actors = /* @__PURE__ */ new WeakMap<Subject, CapturedActor>();

/** Notes who acts, as such a call begins. */
export function noteActor(executor: Executor): void {
  if (hasActorSetting()) executor.options = { ...executor.options, [actorKey]: captureActor() };
}

/** Hands that actor to each row of the call, before the first is written. */
export function shareActor({ options, allSubjects = [] }: Executor): void {
  const actor = options?.[actorKey] as CapturedActor | undefined;
  if (actor) for (const subject of allSubjects) actors.set(subject, actor);
}

export function actorOf(subject: Subject | undefined): CapturedActor | undefined {
  return subject && actors.get(subject);
}

/** The actor that a `save` put among a builder's values, or else the current one. */
export function takeActor(values: Values = {}): CapturedActor {
  const actor = values[actorKey] as CapturedActor | undefined;
  if (actorKey in values) delete values[actorKey];
  return actor ?? captureActor();
}
