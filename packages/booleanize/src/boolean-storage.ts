import type { Condition, MacroColumn, Stored } from '@x/core';
import type { BooleanizeOptions } from './booleanize.types.js';
import type { Labels, State } from './parse-boolean.js';

/** How a column holds the states. */
export interface BooleanStorage {
  readonly column: Pick<MacroColumn, 'type' | 'encode' | 'decode' | 'allowed' | 'fallback'>;
  /** Input and labels that take the stored values in too, as an export of the table has them. */
  spelt(input: unknown, labels: Labels): [input: unknown, labels: Labels];
  /** The rows that load as this state. */
  holding(state: State): Condition;
}

// Text is refused: drivers take any text, "false" included, as true, or compare it as 0.
function encode(value: unknown): Stored | undefined {
  if (value === null || typeof value === 'boolean') return value;
  return value === 1 || value === 0 ? value === 1 : undefined;
}

export function booleanStorage(attribute: string, stored: BooleanizeOptions['stored']): BooleanStorage {
  const among = (...values: Stored[]): Condition => ({ op: 'in', attribute, values });
  if (!stored) return { column: { type: 'boolean', encode }, holding: among, spelt: (...given) => given };

  const [whenTrue, whenFalse] = stored;
  const storedAs = (state: boolean): Stored => (state ? whenTrue : whenFalse);
  return {
    column: {
      type: typeof whenTrue === 'string' ? 'string' : 'integer',
      allowed: () => stored,
      // Any other value loads as null, which is not true, and differs from a `false` that is meant to replace it.
      fallback: null,
      encode(value) {
        if (value === null || value === whenTrue || value === whenFalse) return value as Stored;
        return typeof value === 'boolean' ? storedAs(value) : undefined;
      },
      decode(raw) {
        const text = raw === null ? raw : String(raw);
        return text === `${whenTrue}` || (text === `${whenFalse}` ? false : null);
      },
    },
    spelt(input, labels) {
      // 1 and 0 always mean themselves, so a pair that says otherwise is no input.
      if (`${whenTrue}` === '0' || `${whenFalse}` === '1') return [input, labels];
      const isStored =
        (input === whenTrue || input === whenFalse) && (typeof input === 'number' || input === '');
      return [
        isStored ? input === whenTrue : input,
        () => [[true, `${whenTrue}`], [false, `${whenFalse}`], ...labels()],
      ];
    },
    holding: (state) =>
      state === null ? { op: 'not', condition: among(...stored) } : among(storedAs(state)),
  };
}
