import { defineEnum, enumerate } from '@x/enum-core';

export const Status = defineEnum({ draft: 0, active: { value: 1, label: 'Under way' } });

export const macros = [enumerate('status', Status, { default: 'draft' })] as const;
export const input = { status: 'active' } as const;
export const expected = { status: 'active', isActive: true, statusValue: 1, statusLabel: 'Under way' };
