import type { Values } from '@x/core';
import type { Options } from '../model/internals.js';
import { attributeOf, type ModelTable } from '../model/table.js';
import { mapWhere } from '../queries/conditions.js';
import { decodeFields } from '../queries/select.js';
import { withActor } from './actors.js';

/** `increment` or `decrement`, where it reaches the query interface. */
export function stepping(table: ModelTable, method: 'increment' | 'decrement') {
  return async (owner: unknown, name: unknown, where: unknown, ...rest: unknown[]): Promise<unknown> => {
    const { model, queries, target } = table;
    const [amounts, others, options] = rest as [Values, Values, Options];
    for (const { attribute, refuse } of model.definition.locks) {
      if (attributeOf(table, attribute).field in amounts)
        throw model.error([{ attribute, ...refuse(undefined, model).issue }]);
    }
    const row = withActor(table, others, options);
    return decodeFields(
      target,
      await queries[method](owner, name, mapWhere(target, where), amounts, row, options),
    );
  };
}
