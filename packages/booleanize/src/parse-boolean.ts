import { cleanText, quote, type Refusal, refuse } from '@x/core';

export type State = boolean | null;

/** Gives each label that may be typed, with its state. It is called only when the input needs it. */
export type Labels = () => readonly (readonly [State, string])[];

type Parsed = { readonly value: State } | Refusal;

/** Text made comparable. Upper case comes first so that `ß` meets `SS`, and the Turkish `i`s meet. */
export function fold(text: string): string {
  return cleanText(text).toUpperCase().toLowerCase().replaceAll('i\u0307', 'i').replace(/\s+/g, ' ');
}

function notBoolean(input: unknown): Refusal {
  return refuse('not-a-boolean', '{value} is not true or false', { value: quote(input) });
}

function parseText(input: string, labels: Labels): Parsed {
  const text = fold(input);
  // Programs and forms send these, so no label can change their meaning.
  if (text === '') return { value: null };
  if (text === 'true' || text === '1') return { value: true };
  if (text === 'false' || text === '0') return { value: false };

  const meanings = new Set<State>();
  if (/^(?:t|y|yes|on)$/.test(text)) meanings.add(true);
  if (/^(?:f|n|no|off)$/.test(text)) meanings.add(false);
  for (const [state, label] of labels()) if (fold(label) === text) meanings.add(state);

  const [value] = meanings;
  if (value === undefined) return notBoolean(input);
  if (meanings.size === 1) return { value };
  return refuse('ambiguous-boolean', '{value} has two meanings here; use true or false', {
    value: quote(input),
  });
}

function parseOne(input: unknown, labels: Labels): Parsed {
  if (input === null || typeof input === 'boolean') return { value: input };
  if (input === 1 || input === 1n) return { value: true };
  if (input === 0 || input === 0n) return { value: false };
  return typeof input === 'string' ? parseText(input, labels) : notBoolean(input);
}

/** Reads a boolean from a program, a form or a person. Blank is `null`. */
export function parseBoolean(input: unknown, labels: Labels): Parsed {
  if (!Array.isArray(input)) return parseOne(input, labels);
  if (input.length !== 1 && input.length !== 2) return notBoolean(input);
  const first = parseOne(input[0], labels);
  const last = parseOne(input.at(-1), labels);
  if ('issue' in first) return first;
  // A ticked checkbox follows its hidden companion, which is never true.
  return first.value && 'value' in last && !last.value ? notBoolean(input) : last;
}
