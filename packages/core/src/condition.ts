/** A value as a column holds it. A `bigint` is its decimal text, and a `date` is `YYYY-MM-DD`. */
export type Stored = string | number | boolean | Date | null;

/**
 * An ORM-neutral condition on stored values. Unlike in SQL it is always true or false, so `not`
 * gives exactly the other rows, NULLs included.
 */
export type Condition =
  /** One of `values`, which may hold `null`. On a join table: holds any of them. */
  | { readonly op: 'in'; readonly attribute: string; readonly values: readonly Stored[] }
  | { readonly op: '<' | '<=' | '>' | '>='; readonly attribute: string; readonly value: Stored }
  /** Any bit of `mask` is set. */
  | { readonly op: 'bits'; readonly attribute: string; readonly mask: number }
  | { readonly op: 'and' | 'or'; readonly conditions: readonly Condition[] }
  | { readonly op: 'not'; readonly condition: Condition };
