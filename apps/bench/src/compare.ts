import { median, ratio, type Times } from './interleave.js';
import { duration } from './report.js';
import type { Result } from './result.js';

/** The time with macros over the time of the plain model. */
export function overhead(
  work: string,
  { macros, plain }: Times<'macros' | 'plain'>,
  atMost?: number,
): Result {
  return {
    work,
    figure: ratio(macros, plain),
    unit: '×',
    target: atMost === undefined ? undefined : { atMost },
    detail: `${duration(median(macros))}, plain ${duration(median(plain))}`,
  };
}

/** The growth of a model's time, where each `few` side ran ten times over a tenth of the rows. */
export function rowGrowth(work: string, times: Times<'macros' | 'plain' | 'fewMacros' | 'fewPlain'>): Result {
  const once = (tenRuns: readonly number[]): number[] => tenRuns.map((time) => time / 10);
  const plain = ratio(times.plain, once(times.fewPlain));
  return growth(work, times.macros, once(times.fewMacros), `plain ${plain.toFixed(2)}×`);
}

/** The time of ten times the work over the time of the work. */
export function growth(
  work: string,
  many: readonly number[],
  few: readonly number[],
  detail: string,
): Result {
  return { work, figure: ratio(many, few), unit: '×', target: { atMost: 12 }, detail };
}
