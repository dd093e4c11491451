import { pivotYear } from '../calendar.js';
import type { Reading, Step } from './reading.js';
import type { Scanner } from './scanner.js';

type Field = 'day' | 'month' | 'year';

/** The fields read so far, and the punctuation between them. */
interface Progress extends Step {
  readonly gaps: readonly string[];
}

const orders: readonly (readonly Field[])[] = [
  ['day', 'month'],
  ['month', 'day'],
  ['day', 'month', 'year'],
  ['month', 'day', 'year'],
  ['year', 'month', 'day'],
  ['year', 'day', 'month'],
];

const punctuation = /[ ,.()/'་-]{0,4}/y;

function englishOrdinal(day: number): string {
  return ['th', 'st', 'nd', 'rd'][day > 10 && day < 14 ? 0 : day % 10] ?? 'th';
}

function readDay(scanner: Scanner, at: number): Step[] {
  const digits = scanner.digits(at);
  if (!digits || digits.length > 2 || scanner.text[at - 1] === "'") return [];
  const { value: day, end } = digits;
  const ends = new Set([
    end,
    scanner.skip(/°/y, end),
    ...scanner.words(scanner.skip(/[-:.]/y, end), 'ordinal').map(({ end }) => end),
  ]);
  const steps: Step[] = [...ends].map((last) => ({ end: last, found: { day } }));
  const suffix = scanner.exec(/ ?(st|nd|rd|th)(?![a-z])/y, end);
  if (suffix) {
    // `2st` has more likely lost a digit than gained the wrong ending.
    const ending = englishOrdinal(day);
    const found: Reading =
      suffix[1] === ending
        ? { day }
        : { day, fault: { cause: 'wrong-ordinal', values: { example: day + ending } } };
    steps.push({ end: end + suffix[0].length, found });
  }
  return steps;
}

function readMonth(scanner: Scanner, at: number): Step[] {
  return scanner.words(at, 'month').map(({ value, end }) => ({
    end,
    found: {
      month: value,
      monthOrWeekday: !!scanner.own?.lexicon.has(scanner.text.slice(at, end), 'weekday'),
    },
  }));
}

function readYear(scanner: Scanner, at: number): Step[] {
  const digits = scanner.digits(at);
  if (digits?.length === 4) return [{ end: digits.end, found: { year: digits.value } }];
  if (digits?.length === 2)
    return [{ end: digits.end, found: { year: pivotYear(digits.value), shortYear: true } }];
  return [];
}

function advance(scanner: Scanner, from: Progress, previous: Field | undefined, field: Field): Progress[] {
  const starts = previous
    ? scanner.past(from.end, [`${previous}-unit`], punctuation).map((end) => scanner.skip(punctuation, end))
    : [from.end];
  return starts.flatMap((start) =>
    ({ day: readDay, month: readMonth, year: readYear })[field](scanner, start).map(({ end, found }) => ({
      end,
      found: { ...from.found, ...found },
      gaps: previous ? [...from.gaps, scanner.text.slice(from.end, start)] : [],
    })),
  );
}

/** The reading, or `undefined` where its two digits are not written as a year is. */
function judge(
  scanner: Scanner,
  order: readonly Field[],
  { found, gaps: [first = '', second = ''] }: Progress,
): Reading | undefined {
  const yearFirst = order[0] === 'year';
  if (found.shortYear) {
    if (yearFirst && scanner.language.named !== order.map((field) => field[0]).join('')) return undefined;
    // `Dec 21-23` and `Dec 21/22` are several days, and `Dec 21.30` may be a time.
    const tie = (order[0] === 'month' ? /[-/]|^\.$/ : /[-/]/).exec(second)?.[0];
    if (tie && !first.includes(tie)) return undefined;
  }
  return {
    ...found,
    dateForm: order.indexOf('day') < order.indexOf('month') ? 'day-first' : 'month-first',
    loose: yearFirst ? first === ' ' : (found.shortYear ? /^[^-/']+$/ : /^\.? $/).test(second),
  };
}

/** Dates whose month is a word: `Dec 21st`, `21 de dezembro de 2026`, `2026年12月21日`. */
export function namedDate(scanner: Scanner, at: number): Step[] {
  if (!scanner.digits(at) && scanner.words(at, 'month').length === 0) return [];
  return orders.flatMap((order) => {
    let reached: Progress[] = [{ end: at, found: {}, gaps: [] }];
    let previous: Field | undefined;
    for (const field of order) {
      reached = reached.flatMap((from) => advance(scanner, from, previous, field));
      previous = field;
    }
    return reached.flatMap((progress) => {
      const found = judge(scanner, order, progress);
      if (!found) return [];
      const ends = scanner.past(progress.end, [`${order.at(-1) as Field}-unit`], /[ .()'-]{0,2}/y);
      return ends.flatMap((end) => {
        const unit = scanner.text.slice(progress.end, end);
        // `日` can end a date. After `of` or `de`, something is missing.
        const isWhole =
          order.at(-1) === 'year' ||
          !/^[ .]+[a-z]+$/.test(unit) ||
          scanner.language.lexicon.has(unit, 'tail');
        return isWhole ? { end, found: unit ? { ...found, loose: false } : found } : [];
      });
    });
  });
}
