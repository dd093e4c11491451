export { workflowStamps } from './workflow-stamps.js';
export type {
  ActorIdType,
  Stage,
  StageColumns,
  Stamp,
  WorkflowStampsOptions,
  WorkflowStampsTypes,
} from './workflow-stamps.types.js';
