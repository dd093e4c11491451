export type { Macro } from '@x/core';
export { workflowStamps } from './workflow-stamps.js';
export type {
  ActorIdType,
  Stage,
  StageColumns,
  Stamp,
  WorkflowStampsOptions,
  WorkflowStampsTypes,
} from './workflow-stamps.types.js';
