import { checkOptions, isBlank, isDate } from '@x/core';

/** The values from `min` to `max`, both included. An end that is left out is open. */
export interface ClassifyRange<Value> {
  readonly min?: Value | undefined;
  readonly max?: Value | undefined;
}

type Ordered<Value> = Value extends Date ? Date : Value extends number | bigint | string ? Value : never;

type Test<Value> = Value | readonly Value[] | ReadonlySet<Value> | ClassifyRange<Ordered<Value>>;

/** A result, and for each attribute that matters a range, a set or the one value that it must have. */
export type ClassifyRule<Subject, Result> = readonly [
  result: Result,
  tests: { readonly [Attribute in keyof Subject]?: Test<Subject[Attribute]> },
];

function comparable(value: unknown): unknown {
  return isDate(value) ? value.getTime() : (value ?? null);
}

function passes(value: unknown, test: unknown): boolean {
  const actual = comparable(value);
  if (Array.isArray(test) || test instanceof Set) return [...test].some((one) => comparable(one) === actual);
  if (Object(test) !== test || isDate(test)) return comparable(test) === actual;

  // A mistyped bound would otherwise match everything.
  checkOptions('classify', test as object, ['min', 'max']);
  const { min, max } = test as ClassifyRange<number>;
  const ordered = actual as number;
  return !isBlank(value) && (min === undefined || ordered >= min) && (max === undefined || ordered <= max);
}

/**
 * The result of the first rule whose tests all pass, else `fallback`, which may be a function of the
 * subject, else `null`. NULL is in no range.
 *
 * @example
 * classify(work, [['Baroque', { year: { min: 1650, max: 1750 }, country: ['DE', 'IT'] }]], 'Other');
 */
export function classify<Subject extends object, const Result, const Fallback = null>(
  subject: Subject,
  rules: readonly ClassifyRule<NoInfer<Subject>, Result>[],
  fallback?: Fallback | ((subject: Subject) => Fallback),
): Result | Fallback {
  const rule = rules.find(([, tests]) =>
    Object.entries(tests).every(([attribute, test]) => passes(Reflect.get(subject, attribute), test)),
  );
  if (rule) return rule[0];
  return (fallback instanceof Function ? fallback(subject) : (fallback ?? null)) as Fallback;
}
