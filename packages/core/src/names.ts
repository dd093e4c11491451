import type { CamelCase, PascalCase } from './names.types.js';

// ASCII space and punctuation: the `Separator` of names.types.ts.
const separators = /[ -/:-@[-`{-~]+/;

function capitalize(word: string): string {
  return word.slice(0, 1).toUpperCase() + word.slice(1);
}

/** `in_review`, `in-review`, `IN_REVIEW` and `inReview` all give `InReview`. */
export function pascalCase<Key extends string>(key: Key): PascalCase<Key> {
  const words = key
    .split(separators)
    .map((word) => (word === word.toUpperCase() ? word.toLowerCase() : word));
  return words.map(capitalize).join('') as PascalCase<Key>;
}

/** `in_review`, `in-review`, `IN_REVIEW` and `inReview` all give `inReview`. */
export function camelCase<Key extends string>(key: Key): CamelCase<Key> {
  const name: string = pascalCase(key);
  return (name.charAt(0).toLowerCase() + name.slice(1)) as CamelCase<Key>;
}

/** `in_review`, `in-review`, `IN_REVIEW` and `inReview` all give `In review`. A code with a sign, such as `UTC-5`, stays. */
export function humanize(key: string): string {
  if (/^\p{Lu}{0,4}[+-]+[\d.:]*$/u.test(key)) return key;
  // The first part finds where words meet: `in|Review`, `top10|List`, `HTTP|Server`, but not in `URLs`.
  // A hyphen parts words too, unless it is the minus of `offset_-5`, `utc-5` or `A- stable`.
  const spaced = key.replace(
    /(\p{Ll}(?=\p{Lu})|\d(?=\p{Lu}\p{Ll})|\p{Lu}(?=\p{Lu}\p{Ll}{2}))|(?<=.)-(?=.)(?!(?<=(?:[_ ]|UTC|GMT|utc|gmt)-)\d|(?<! -) )|_/gu,
    '$1 ',
  );
  return capitalize(spaced.replace(/\s+/g, ' ').trim().toLowerCase()) || key;
}
