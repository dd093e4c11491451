import type { Macro, MacroModel } from '@x/core';
import { checkWorkflow } from './check-workflow.js';
import { stampColumns } from './stamp-columns.js';
import { stampMembers } from './stamp-members.js';
import { stampScopes } from './stamp-scopes.js';
import { workflow } from './workflow.js';
import type { ActorIdType, WorkflowStampsOptions, WorkflowStampsTypes } from './workflow-stamps.types.js';

/**
 * Who did each stage and when. Setting a stage's actor stamps its time, which moves only when the actor
 * changes.
 *
 * @example
 * workflowStamps(['started', 'approved'], { actor: () => User });
 * // record.stamp('approved', user), record.approvedAt, record.currentStage, Model.where.notApproved()
 */
export function workflowStamps<
  const Key extends string,
  Type extends ActorIdType = 'integer',
  Target = never,
  Prefix extends string = '',
  Suffix extends string = '',
>(
  stages: readonly Key[],
  options?: WorkflowStampsOptions<NoInfer<Key>, Type, Target, Prefix, Suffix>,
): Macro<NoInfer<WorkflowStampsTypes<Key, Type, Target, Prefix, Suffix>>>;
export function workflowStamps(stages: readonly string[], options: WorkflowStampsOptions = {}): Macro {
  checkWorkflow(stages, options);
  const flow = workflow(stages, options);
  const listStages = (model: MacroModel): object[] =>
    flow.steps.map(({ stage, label, by, at }) => ({
      stage,
      label: label(model),
      actorAttribute: by,
      timeAttribute: at,
    }));
  return {
    columns: stampColumns(flow),
    members: stampMembers(flow),
    scopes: stampScopes(flow),
    statics: [{ name: 'stages', get: listStages }],
  };
}
