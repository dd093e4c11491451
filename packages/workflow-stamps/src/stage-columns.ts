import { checkOptions, DefinitionError, isBlank, quote } from '@x/core';
import type { StageColumns, WorkflowStampsOptions } from './workflow-stamps.types.js';

/** The column names that the options give a stage. It throws a `DefinitionError` for a mistake in them. */
export function stageColumns(
  macro: string,
  stage: string,
  { columns = {} }: WorkflowStampsOptions,
  known: readonly string[],
): StageColumns {
  const owner = `${macro}: the columns of ${quote(stage)}`;
  const names =
    (typeof columns === 'function' ? columns(stage) : new Map(Object.entries(columns)).get(stage)) ?? {};
  checkOptions(owner, names, known);
  if (
    Object.values(names).some((name) => name !== undefined && (typeof name !== 'string' || isBlank(name)))
  ) {
    throw new DefinitionError(`${owner} need names that are text`);
  }
  return names;
}
