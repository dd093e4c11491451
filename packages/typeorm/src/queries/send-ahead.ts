import { wrapMethod } from '@x/core/adapter';
import type { QueryRunner } from 'typeorm';

// The ESM and CJS builds share this key, so a runner is wrapped once.
const aheadKey = /* @__PURE__ */ Symbol.for('@x/typeorm.ahead');

/**
 * Has a runner send this query twice, so that the second, whose rows count, starts with the locks in hand.
 * A subscriber cannot do it, since TypeORM 0.3.20 does not wait for `beforeQuery`.
 */
export function sendAhead(runner: QueryRunner, query: string): void {
  if (!(aheadKey in runner)) {
    wrapMethod(runner, 'query', (self: object, send, ...args: unknown[]) => {
      if (Reflect.get(runner, aheadKey) !== args[0]) return send(self, ...args);
      Reflect.set(runner, aheadKey, undefined);
      return send<Promise<unknown>>(self, ...args).then(() => send(self, ...args));
    });
  }
  Reflect.set(runner, aheadKey, query);
}
