import type { Values } from '../../macro.js';
import type { BoundModel } from '../model/bound-model.js';
import { decode } from '../model/codec.js';
import type { Draft } from '../records/draft.js';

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

/** The macro attributes that a write gave. A row that was there already has its own for the rest, and its lists are unknown. */
export function givenValues(model: BoundModel, { values, filled }: Draft): Values {
  const given: Values = {};
  for (const { attribute } of model.definition.columns.values()) {
    const value = values[attribute];
    const isGiven = value !== undefined && !filled.includes(attribute);
    if (isGiven) given[attribute] = model.host.isExpression(value) ? undefined : value;
    else if (Array.isArray(value)) given[attribute] = undefined;
  }
  return given;
}
