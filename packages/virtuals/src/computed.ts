import { DefinitionError, type Macro, type Values } from '@x/core';
import { checkName } from './check-name.js';

/**
 * A read-only attribute that is worked out each time it is read.
 *
 * @example computed('century', (work: { year: number }) => Math.ceil(work.year / 100))
 */
export function computed<const Name extends string, Value, Row = Values>(
  name: Name,
  compute: (record: Row) => Value,
): Macro<{ members: { readonly [Key in Name]: Value } }> {
  checkName('computed', name);
  if (typeof compute !== 'function') throw new DefinitionError(`computed("${name}"): give it a function`);
  return { members: [{ name, get: (record) => compute(record as Row) }] };
}
