import type { Macro } from '@x/core';
import { actorColumn } from './actor-column.js';
import { checkStampOptions } from './check-stamp-options.js';
import { stageColumns } from './stage-columns.js';
import type { UserStampsOptions, UserStampsTypes } from './user-stamps.types.js';
import type { ActorIdType, WorkflowStampsOptions } from './workflow-stamps.types.js';

const moments = { created: 'insert', updated: 'write' } as const;

/**
 * Who made each row and who last changed it. Every write fills `createdById` and `updatedById` with the actor that
 * `configure({ actor })` gives.
 *
 * @example userStamps({ actor: () => User, required: true });
 */
export function userStamps<Type extends ActorIdType = 'integer', Target = never>(
  options?: UserStampsOptions<Type, Target>,
): Macro<NoInfer<UserStampsTypes<Type, Target>>>;
export function userStamps(options: UserStampsOptions = {}): Macro {
  const shared = options as WorkflowStampsOptions;
  checkStampOptions('userStamps', Object.keys(moments), shared, { required: ['boolean'] });
  return {
    columns: Object.entries(moments).map(([stage, on]) => ({
      ...actorColumn(`${stage}By`, stageColumns('userStamps', stage, shared, ['by']).by, options),
      byActor: { on, required: options.required },
    })),
  };
}
