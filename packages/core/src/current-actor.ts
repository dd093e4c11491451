import { UsageError } from './errors.js';
import type { Refusal } from './macro.js';
import { refuse } from './refuse.js';
import { settings } from './settings.js';
import { isBlank } from './text.js';

/** The configured actor at this moment: a record, an id, or `null`. */
export function currentActor(): unknown {
  const actor = settings.actor?.();
  if (typeof (actor as Partial<PromiseLike<unknown>> | undefined)?.then === 'function') {
    throw new UsageError('configure: actor must give a record or an id at once, and no promise');
  }
  return isBlank(actor) ? null : actor;
}

/** The refusal of a write that needs an actor and has none. */
export function noActor(): Refusal {
  return refuse('no-actor', 'needs someone who acts, and nobody does');
}
