import { workflowStamps } from '@x/workflow-stamps';

export const macros = [workflowStamps(['started', 'approved'])] as const;
export const input = { startedById: 7 } as const;
export const expected = { startedById: 7 as number | null, isStarted: true, isApproved: false };
