import { isDate } from './is-date.js';
import type { MacroModel, Refusal } from './macro.js';
import { type ActorIdType, type Id, parseId } from './parse-id.js';
import { refuse } from './refuse.js';

/** Who may be an actor. */
export interface ActorKind {
  /** Gives the actor's entity, model or table. */
  readonly actor?: (() => unknown) | undefined;
  /** The default is `integer`. */
  readonly idType?: ActorIdType | undefined;
}

// Sequelize's `User.scope(…)` is a subclass of `User`, so either class may be the parent.
function isOtherModel(record: object, target: unknown): target is { name: string } {
  if (typeof target !== 'function' || record instanceof target) return false;
  return !(target.prototype instanceof record.constructor);
}

/** The id of an actor that is given as a record or as its id. */
export function parseActor(
  input: unknown,
  model: MacroModel,
  { actor, idType = 'integer' }: ActorKind,
): { readonly value: Id } | Refusal {
  if (typeof input !== 'object' || !input || Array.isArray(input) || isDate(input)) {
    return parseId(input, idType);
  }
  const primaryKey = model.identify(input);
  const target = primaryKey && actor?.();
  if (isOtherModel(input, target)) {
    return refuse('wrong-actor', 'takes a record of {model}', { model: target.name });
  }
  const key = primaryKey?.length ? primaryKey : [Reflect.get(input, 'id')];
  if (key.some((part) => part == null)) {
    return refuse('unsaved-actor', 'the record has no id; save it first, or give its id');
  }
  if (key.length > 1) return refuse('composite-actor', 'the record has a key of several columns');
  return parseId(key[0], idType);
}
