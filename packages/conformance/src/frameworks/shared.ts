import { booleanize } from '@x/booleanize';
import { defineEnum, enumerate, enumerateMany } from '@x/enum-core';
import { stringifyTime } from '@x/stringify-time';
import { workflowStamps } from '@x/workflow-stamps';

export const Status = defineEnum({
  draft: 0,
  active: { value: 1, label: 'Live' },
  old: { value: 2, retired: true },
});

export const macros = [
  enumerate('status', Status),
  enumerateMany('roles', ['reader', 'editor']),
  booleanize('billable', { labels: ['Billable', 'Internal'], default: true }),
  stringifyTime('dueAt', { zone: 'America/New_York' }),
  workflowStamps(['approved']),
] as const;
