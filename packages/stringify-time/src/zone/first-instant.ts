/** The first whole second after `before` at which `holds` does, given that it does from then until `after`. */
export function firstInstant(before: number, after: number, holds: (instant: number) => boolean): number {
  if (after - before <= 1000) return after;
  const middle = before + Math.floor((after - before) / 2000) * 1000;
  return holds(middle) ? firstInstant(before, middle, holds) : firstInstant(middle, after, holds);
}
