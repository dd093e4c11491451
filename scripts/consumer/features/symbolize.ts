import { symbolize } from '@x/symbolize';
import { select } from '@x/symbolize/forms';

export const field = (record: object) => select(record as { kind: string }, 'kind');

export const macros = [symbolize('kind', ['bug', 'feature'], { default: 'feature' })] as const;
export const input = { kind: 'bug' } as const;
export const expected = { kind: 'bug', isBug: true, kindLabel: 'Bug' };
