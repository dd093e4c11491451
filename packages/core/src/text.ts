/** Whether a form left this empty: `null`, `undefined`, or text with nothing to see. */
export function isBlank(input: unknown): boolean {
  return input == null || (typeof input === 'string' && !/[^\s\p{Cf}]/u.test(input));
}

const digit = /\p{Nd}/u;

// Unicode keeps each script's digits in a run from zero to nine, and runs that touch are whole.
function toAsciiDigit(character: string): string {
  const code = character.codePointAt(0) as number;
  let zero = code;
  while (digit.test(String.fromCodePoint(zero - 1))) zero--;
  return String((code - zero) % 10);
}

/** Text as typed, made comparable: trimmed, in NFKC, with ASCII digits and no invisible marks. */
export function cleanText(text: string): string {
  if (/^[ -~]*$/.test(text)) return text.trim();
  // The marks go first, since one can keep a letter from joining its accent.
  return text
    .replace(/\p{Cf}/gu, '')
    .normalize('NFKC')
    .replace(/\p{Nd}/gu, toAsciiDigit)
    .trim();
}
