import { currentTime, type MacroColumn } from '@x/core';
import { actorColumn, unlessBlank } from './actor-column.js';
import { parseTime } from './parse-time.js';
import { stageColumns } from './stage-columns.js';
import type { Workflow } from './workflow.js';

/** Each stage's time and actor. */
export function stampColumns({ steps, options }: Workflow): MacroColumn[] {
  return steps.flatMap(({ stage, by, at, relation }): MacroColumn[] => {
    const names = stageColumns('workflowStamps', stage, options, ['by', 'at']);
    return [
      {
        attribute: at,
        name: names.at,
        type: 'instant',
        nullable: true,
        parse: unlessBlank(parseTime),
        follows: { attribute: by, value: currentTime },
      },
      actorColumn(relation, names.by, options),
    ];
  });
}
