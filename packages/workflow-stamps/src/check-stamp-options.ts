import { checkOptions, DefinitionError, quote } from '@x/core';
import type { WorkflowStampsOptions } from './workflow-stamps.types.js';

const idTypes = ['integer', 'bigint', 'uuid', 'string'];

/** Throws a `DefinitionError` for a mistake in a macro's options. `own` has the types of those that only it takes. */
export function checkStampOptions(
  macro: string,
  stages: readonly string[],
  options: WorkflowStampsOptions,
  own: Record<string, readonly string[]>,
): void {
  const mistake = (problem: string): Error => new DefinitionError(`${macro}: ${problem}`);
  const optionTypes = { actor: ['function'], idType: ['string'], columns: ['object', 'function'], ...own };
  checkOptions(macro, options, Object.keys(optionTypes));
  const { actor, idType = 'integer', labels = {}, columns = {} } = options;
  // A class is a function too, but its `prototype` is read-only.
  const isClass = actor && Object.getOwnPropertyDescriptor(actor, 'prototype')?.writable === false;
  if (isClass || (actor && typeof actor !== 'function')) {
    throw mistake('actor must be a function that gives the model, such as () => User');
  }
  for (const [name, types] of Object.entries(optionTypes)) {
    const value: unknown = Reflect.get(options, name);
    if (value !== undefined && (value === null || !types.includes(typeof value))) {
      throw mistake(`${name} cannot be ${quote(value)}`);
    }
  }
  if (!idTypes.includes(idType)) throw mistake(`idType ${quote(idType)} is not one of ${idTypes.join(', ')}`);

  const stranger = [...Object.keys(labels), ...Object.keys(columns)].find((key) => !stages.includes(key));
  if (stranger !== undefined) throw mistake(`${quote(stranger)} is not one of ${stages.join(', ')}`);
}
