import { booleanize } from '@x/booleanize';

export const macros = [booleanize('billable', { labels: ['Billable', 'Internal'], default: true })] as const;
export const input = { billable: false } as const;
export const expected = { isBillable: false, billableLabel: 'Internal' };
