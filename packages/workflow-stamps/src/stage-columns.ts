import { checkOptions, DefinitionError, isBlank, quote } from '@x/core';
import type { StageColumns, WorkflowStampsOptions } from './workflow-stamps.types.js';

/** The column names that the options give a stage. It throws a `DefinitionError` for a mistake in them. */
export function stageColumns(stage: string, { columns = {} }: WorkflowStampsOptions): StageColumns {
  const owner = `workflowStamps: the columns of ${quote(stage)}`;
  const names =
    (typeof columns === 'function' ? columns(stage) : new Map(Object.entries(columns)).get(stage)) ?? {};
  checkOptions(owner, names, ['by', 'at']);
  if (
    Object.values(names).some((name) => name !== undefined && (typeof name !== 'string' || isBlank(name)))
  ) {
    throw new DefinitionError(`${owner} need names that are text`);
  }
  return names;
}
