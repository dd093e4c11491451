import type { Values } from '@x/core';
import { type Actor, captureActor, hasActorSetting } from '@x/core/adapter';
import type { Subject } from '../model/internals.js';

// A `save` waits before it builds its statements, so its actor travels with its entities, and then with their values.
export const actorKey = '@x/typeorm.actor';

const actors = /* @__PURE__ */ new WeakMap<object, Actor>();

/** Notes who acts on the entities of a `save`, `softRemove` or `recover` that is being called. */
export function noteActor(entities: unknown): void {
  if (!hasActorSetting()) return;
  const actor = captureActor();
  for (const entity of [entities].flat()) if (typeof entity === 'object' && entity) actors.set(entity, actor);
}

/** The actor of such a call. Its first subject is an entity that it was given. */
export function actorOf([first]: readonly Subject[]): Actor | undefined {
  return hasActorSetting() && first?.entity ? actors.get(first.entity) : undefined;
}

/** The actor that a `save` put among a builder's values, or else the current one. */
export function takeActor(values: Values = {}): Actor {
  const actor = values[actorKey] as Actor | undefined;
  if (actor) delete values[actorKey];
  return actor ?? captureActor();
}
