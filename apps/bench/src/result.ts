/** A limit on a figure. */
export type Target = { readonly atMost: number } | { readonly atLeast: number } | { readonly above: number };

/** One line of the report. */
export interface Result {
  readonly work: string;
  readonly figure: number;
  /** A count has none. */
  readonly unit: '×' | ' kB' | '';
  /** Left out where the figure is only there to compare with. */
  readonly target?: Target | undefined;
  /** Set for a miss that the docs state. It is shown as missed, and fails the run only above this figure. */
  readonly ceiling?: number | undefined;
  /** What the figure was made from, or what stands beside it. */
  readonly detail: string;
}

export function isMissed({ figure, target }: Result): boolean {
  if (!target) return false;
  if ('atMost' in target) return !(figure <= target.atMost);
  return !('atLeast' in target ? figure >= target.atLeast : figure > target.above);
}

export function failsRun(result: Result): boolean {
  return isMissed(result) && !(result.ceiling !== undefined && result.figure <= result.ceiling);
}
