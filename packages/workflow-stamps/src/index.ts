export type { Macro } from '@x/core';
export { userStamps } from './user-stamps.js';
export type { UserStampsOptions, UserStampsTypes } from './user-stamps.types.js';
export { workflowStamps } from './workflow-stamps.js';
export type {
  ActorIdType,
  Stage,
  StageColumns,
  Stamp,
  WorkflowStampsOptions,
  WorkflowStampsTypes,
} from './workflow-stamps.types.js';
