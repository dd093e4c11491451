import type { ActorIdType, IdOf, StageColumns } from './workflow-stamps.types.js';

type Moment = 'created' | 'updated';
type Names = Pick<StageColumns, 'by'>;

/** What `userStamps` takes. */
export interface UserStampsOptions<Type extends ActorIdType = ActorIdType, Target = unknown> {
  /** Gives the actor's entity, model or Drizzle table. Both columns then have a relation and a foreign key. */
  readonly actor?: (() => Target) | undefined;
  /** The default is `integer`. */
  readonly idType?: Type | undefined;
  /** Column names, as `{ created: { by: 'author_id' } }`, or a function that gives them for each of the two. */
  readonly columns?: { readonly [Each in Moment]?: Names } | ((moment: Moment) => Names) | undefined;
  /** Refuses a write that has no actor. By default it writes NULL. */
  readonly required?: boolean | undefined;
}

/** What `userStamps` adds to a model's types. */
export type UserStampsTypes<Type extends ActorIdType = 'integer', Target = never> = {
  fields: { createdById: IdOf<Type> | null; updatedById: IdOf<Type> | null };
  references: { [Each in Moment as [Target] extends [never] ? never : `${Each}By`]: Target };
  actor: { id: IdOf<Type> };
};
