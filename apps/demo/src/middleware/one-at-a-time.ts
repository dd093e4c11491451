import type { MiddlewareHandler } from 'hono';

/** Makes requests take turns. PGlite has one session, in which two connections' statements would mix. */
export function oneAtATime(): MiddlewareHandler {
  let queue: Promise<unknown> = Promise.resolve();
  return (_c, next) => {
    const turn = queue.then(next);
    queue = turn.catch(() => {});
    return turn;
  };
}
