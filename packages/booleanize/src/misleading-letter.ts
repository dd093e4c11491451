// The letter that starts a language's word for the opposite: yox, ναι, tidak, ndiyo, yanlış, yo'q.
const letters: Readonly<Record<string, string>> = {
  az: 'y',
  el: 'n',
  id: 't',
  ms: 't',
  sw: 'n',
  tr: 'y',
  uz: 'y',
};

/** Whether `t`, `f`, `y` or `n` may stand for the opposite of its English meaning in a language. */
export function isMisleadingLetter(letter: string, language: string): boolean {
  return letters[language] === letter;
}
