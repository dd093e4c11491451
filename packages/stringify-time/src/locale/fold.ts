import { cleanText } from '@x/core';
import { boundedCache } from '../bounded-cache.js';

// Letters whose accent is not a combining mark, or whose capital does not lead back to them.
const oddLetters = /[ıøłđðħßæœςيك]/g;
const plainLetters = 'i o l d d h ss ae oe σ ی ک';

/** Text in one spelling: lower case, no accents, ASCII digits, and one kind of space, dash and comma. */
export function fold(text: string): string {
  const clean = cleanText(text).toLowerCase().replace(/\s+/g, ' ');
  if (/^[ -~]*$/.test(clean)) return clean;
  return (
    clean
      .normalize('NFD')
      .replace(/[\u0300-\u036f\u064b-\u0655\u05b0-\u05bd\u093c]/g, '')
      // Hindi writes a nasal before its own kind of consonant as a letter or as a dot.
      .replace(/म्(?=[पब])|न्(?=[तद])/g, 'ं')
      .normalize()
      .replace(
        oddLetters,
        (letter) => plainLetters.split(' ')[oddLetters.source.indexOf(letter) - 1] as string,
      )
      // A wave dash always marks a range, so it stays what it is.
      .replace(/(?![〜〰])[\p{Pd}−]|(?<=\d)ー/gu, '-')
      .replace(/[،、፣]/g, ',')
      .replace(/[‘’ʼʻ׳]/g, "'")
      .replace(/[。॰]/g, '.')
  );
}

/** A phrase without its spaces and punctuation, so that `p. m.` and `PM` are the same. */
export const keyOf: (phrase: string) => string = /* @__PURE__ */ boundedCache(1024, (phrase: string) =>
  fold(phrase).replace(/[^\p{L}\p{M}\d]/gu, ''),
);
