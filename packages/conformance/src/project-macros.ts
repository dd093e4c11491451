import { booleanize } from '@x/booleanize';
import { defineEnum, enumerate } from '@x/enum-core';
import { stringifyTime } from '@x/stringify-time';
import { symbolize } from '@x/symbolize';
import { workflowStamps } from '@x/workflow-stamps';

export const Status = defineEnum({ draft: 0, active: 1, archived: { value: 2, label: 'Filed away' } });

export const attributeMacros = [
  enumerate('status', Status, { default: 'draft' }),
  symbolize('kind', ['bug', 'feature'], { nullable: true }),
  booleanize('billable', { labels: ['Billable', 'Internal'], default: false }),
  stringifyTime('dueAt', { zone: 'America/New_York' }),
] as const;

/** One macro of each kind that has columns. */
export const projectMacros = [...attributeMacros, workflowStamps(['started', 'approved'])] as const;
