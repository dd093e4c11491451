import { booleanize } from '@x/booleanize';
import { defineEnum, enumerate } from '@x/enum-core';
import { transitions } from '@x/transitions';
import { workflowStamps } from '@x/workflow-stamps';

export const Phase = defineEnum({ draft: 0, review: 1, active: 2, archived: 3 });

/** The macros of a project whose status is a state machine. */
export function machine(history = true, status: object = { default: 'draft' }) {
  return [
    enumerate('status', Phase, status),
    booleanize('billable', { nullable: true }),
    workflowStamps(['started', 'approved']),
    transitions(
      'status',
      Phase,
      {
        submit: { from: 'draft', to: 'review' },
        approve: { from: 'review', to: 'active', requires: ['started', 'billable'], stamp: 'approved' },
        archive: { from: ['draft', 'active'], to: 'archived', label: 'File away' },
        remind: { from: 'review', to: 'review' },
      },
      { history },
    ),
  ] as const;
}
