import { median, ratio, type Times } from './interleave.js';
import { duration } from './report.js';
import type { Result } from './result.js';

/** The time with macros over the time of the plain model. */
export function overhead(
  work: string,
  { macros, plain }: Times<'macros' | 'plain'>,
  atMost?: number,
  baseline = 'plain',
): Result {
  return {
    work,
    figure: ratio(macros, plain),
    unit: '×',
    target: atMost === undefined ? undefined : { atMost },
    detail: `${duration(median(macros))}, ${baseline} ${duration(median(plain))}`,
  };
}

type GrowthTimes = Times<'macros' | 'plain' | 'fewMacros' | 'fewPlain'>;

const once = (tenRuns: readonly number[]): number[] => tenRuns.map((time) => time / 10);

/** The growth of a model's time, where each `few` side ran ten times over a tenth of the rows. */
export function rowGrowth(work: string, times: GrowthTimes): Result {
  const plain = ratio(times.plain, once(times.fewPlain));
  return growth(work, times.macros, once(times.fewMacros), `plain ${plain.toFixed(2)}×`);
}

/** That growth over the plain model's, for work that the ORM itself does not do in linear time. */
export function growthOverPlain(work: string, times: GrowthTimes): Result {
  const [own, plain] = [ratio(times.macros, once(times.fewMacros)), ratio(times.plain, once(times.fewPlain))];
  const detail = `grows ${own.toFixed(2)}×, plain ${plain.toFixed(2)}×`;
  return { work, figure: own / plain, unit: '×', target: { atMost: 1.1 }, detail };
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
