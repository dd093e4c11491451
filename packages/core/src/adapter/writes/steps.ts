/** A result that a synchronous driver gives at once, and any other later. */
export type Awaitable<Result> = Result | PromiseLike<Result>;

/** Work that waits for a driver. Unlike an async function, it never leaves a synchronous driver's turn. */
export type Steps<Result> = Generator<unknown, Result, unknown>;

function isPending(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | undefined)?.then === 'function';
}

/** What `await` is to an async function: `const rows = yield* wait(query(…))`. */
export function* wait<Result>(value: Awaitable<Result>): Steps<Result> {
  return (yield value) as Result;
}

/** Runs steps to their end, and gives a promise only if one of them had to wait. */
export function run<Result>(steps: Steps<Result>, resume = () => steps.next()): Awaitable<Result> {
  let step = resume();
  while (!step.done && !isPending(step.value)) step = steps.next(step.value);
  if (step.done) return step.value;
  return Promise.resolve(step.value).then(
    (value) => run(steps, () => steps.next(value)),
    (error: unknown) => run(steps, () => steps.throw(error)),
  );
}
