import type { Original } from '@x/core/adapter';
import type { Instance, ModelClass, Options } from '../model/internals.js';
import { tableOf } from '../model/table.js';
import { beforeBulkInsert } from './bulk-insert.js';
import { BulkWrite } from './bulk-write.js';
import { beforeUpdate } from './save.js';
import { failureIn } from './validate.js';

/** `Model.runHooks`. It is the one place that sees a write just after the model's own hooks. */
export function runHooks(self: ModelClass, original: Original, hook: unknown, ...args: unknown[]): unknown {
  const run = (): unknown => original(self, hook, ...args);
  const [subject, options, error] = args as [Instance & Instance[] & Options, Options, Error | undefined];
  switch (hook) {
    case 'beforeBulkCreate':
      return Promise.resolve(options.skipsHooks || run()).then(() =>
        beforeBulkInsert(tableOf(self), subject, options),
      );
    case 'afterBulkCreate':
      return options.skipsHooks || run();
    case 'beforeBulkUpdate':
      return BulkWrite.of(subject)?.beforeBulkUpdate(subject, run) ?? run();
    case 'beforeUpdate':
      return (
        BulkWrite.of(options)?.beforeUpdate(subject, options, run) ??
        beforeUpdate(tableOf(self), subject, options, run)
      );
    case 'afterValidate':
    case 'validationFailed': {
      const failure = failureIn(options, error);
      if (!failure) return run();
      return original<Promise<void>>(self, 'validationFailed', subject, options, failure).then(() =>
        Promise.reject(failure),
      );
    }
    default:
      return run();
  }
}
