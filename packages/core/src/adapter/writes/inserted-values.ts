import type { Values } from '../../macro.js';
import type { BoundModel } from '../model/bound-model.js';
import { decode } from '../model/codec.js';

/** The macro attributes of a row that was inserted with these values, less those that the database chose. */
export function insertedValues(model: BoundModel, values: Values): Values {
  const inserted: Values = {};
  for (const column of model.definition.columns.values()) {
    const { attribute } = column;
    const value = values[attribute];
    if (value !== undefined) inserted[attribute] = model.host.isExpression(value) ? undefined : value;
    else if (!model.host.declared.get(attribute)?.hasDefault) {
      inserted[attribute] = decode(column, column.through ? [] : null);
    }
  }
  return inserted;
}
