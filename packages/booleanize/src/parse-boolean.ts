import { cleanText, currentLocale, quote, type Refusal, refuse } from '@x/core';
import { isMisleadingLetter } from './misleading-letter.js';
import { spreadsheetWords } from './spreadsheet-words.js';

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

/** Folded text as a keyboard may write it: with no accents, and with straight quotes and dashes. */
function plain(folded: string): string {
  return folded
    .normalize('NFD')
    .replace(/[\u0300-\u0337\u0342\u064b-\u0655]/g, '')
    .replace(/[øłđ]/g, (letter) => 'old'.charAt('øłđ'.indexOf(letter)))
    .replace(/[‘’ʼʻ׳´`]/g, "'")
    .replace(/[“”„״]/g, '"')
    .replace(/\p{Pd}/gu, '-');
}

// The Greek and Cyrillic letters that look or sound like each of the usual ones.
const initials: Readonly<Record<string, string>> = { t: 'tτт', f: 'fφф', y: 'yυу', n: 'nνн' };

/** Whether a label's first letter, after any sign or bracket, may be typed as `letter`. */
function startsWith(label: string, letter: string): boolean {
  const [first] = /\p{L}/u.exec(plain(fold(label))) ?? [];
  return !!first && !!initials[letter]?.includes(first);
}

/** Whether the labels give `on` or `off` to the other state. A checkbox sends `on`, so "On hold" alone does not. */
function isSwitched(text: string, labels: ReturnType<Labels>): boolean {
  const says = (state: State, word: RegExp): boolean =>
    labels.some(([each, label]) => each === state && word.test(label));
  return (
    (text === 'off' || (text === 'on' && says(false, /\bon(?:line|site)?\b/i))) &&
    says(true, /\boff(?:line|site)?\b/i)
  );
}

function meaningsOf(text: string, labels: ReturnType<Labels>): Set<State> {
  const language = currentLocale()?.split('-')[0]?.toLowerCase() ?? '';
  const meanings = new Set(labels.filter(([, label]) => fold(label) === text).map(([state]) => state));
  const usual = /^(?:t|y|yes|on)$/.test(text) || (/^(?:f|n|no|off)$/.test(text) ? false : undefined);
  if (usual !== undefined) {
    // `T` is as likely to be short for Tidak as for true, unless it is itself a label or a stored value.
    const isInitial = labels.some(
      ([state, label]) =>
        (state === !usual || (state === null && meanings.size === 0)) && startsWith(label, text),
    );
    if (isInitial || isSwitched(text, labels) || (meanings.size === 0 && isMisleadingLetter(text, language)))
      meanings.add(!usual);
    meanings.add(usual);
  }
  if (meanings.size > 0) return meanings;
  // A label that is spelled exactly wins over one that only looks alike.
  const alike = [...labels, ...spreadsheetWords(language)].filter(
    ([, word]) => plain(fold(word)) === plain(text),
  );
  return new Set(alike.map(([state]) => state));
}

function parseText(input: string, labels: Labels): Parsed {
  const text = fold(input);
  // Programs and forms send these, so no label can change their meaning.
  if (text === '') return { value: null };
  if (text === 'true' || text === '1') return { value: true };
  if (text === 'false' || text === '0') return { value: false };

  const meanings = meaningsOf(text, labels());
  // A column of numbers exports 1 as 1.0. With three zeros it may be a thousand.
  if (meanings.size === 0 && /^(?:0[.,]0+|1[.,](?:00?|0{4,}))$/.test(text)) return { value: text[0] === '1' };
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
