import { type Macro, transitions } from '@x/transitions';

const phases = ['open', 'shut'] as const;
// A column of its own, so that the package is tried with no other feature installed.
const phase: Macro<{ fields: { phase: 'open' | 'shut' } }> = {
  columns: [{ attribute: 'phase', type: 'string', nullable: false, keys: phases }],
};

export const macros = [phase, transitions('phase', phases, { shut: { from: 'open', to: 'shut' } })] as const;
export const input = { phase: 'open' } as const;
export const expected = { canShut: true };
