/** Gives a whole number from 0 to just below `limit`. */
export type Random = (limit: number) => number;

/** A sequence that is the same for the same text. */
export function randomFrom(text: string): Random {
  let state = 0;
  const step = (input: number): number => {
    state = Math.imul(state + input + 0x9e3779b9, 0x85ebca6b);
    state = Math.imul(state ^ (state >>> 15), 0xc2b2ae35);
    state ^= state >>> 13;
    return state >>> 0;
  };
  for (let at = 0; at < text.length; at++) step(text.charCodeAt(at));
  return (limit) => Math.floor((step(0) / 2 ** 32) * limit);
}
