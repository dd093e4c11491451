/** Whether a form left this empty: `null`, `undefined`, or text of white space alone. */
export function isBlank(input: unknown): boolean {
  return input == null || (typeof input === 'string' && input.trim() === '');
}

const digit = /\p{Nd}/u;

// Unicode keeps each script's digits in a run from zero to nine, and runs that touch are whole.
function toAsciiDigit(character: string): string {
  const code = character.codePointAt(0) ?? 0;
  let zero = code;
  while (digit.test(String.fromCodePoint(zero - 1))) zero--;
  return String((code - zero) % 10);
}

/** Text as typed, made comparable: trimmed, in NFKC, with ASCII digits and no invisible marks. */
export function cleanText(text: string): string {
  if (/^[ -~]*$/.test(text)) return text.trim();
  return text
    .normalize('NFKC')
    .replace(/\p{Cf}/gu, '')
    .replace(/\p{Nd}/gu, toAsciiDigit)
    .trim();
}
