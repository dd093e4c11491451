import { stringifyTime } from '@x/stringify-time';

export const macros = [stringifyTime('dueAt', { zone: 'America/New_York' })] as const;
export const input = { dueAtString: 'Dec 21 2026 3pm' } as const;
export const expected = { dueAt: new Date('2026-12-21T20:00:00Z') as Date | null, isDueAtInvalid: false };
