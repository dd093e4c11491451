import type { Values } from '../../macro.js';
import type { BaseModel } from '../model/base-model.js';

// Text with no offset would be read in the zone of whoever runs this.
const instantText = /\dT[\d:.]+(Z|[+-]\d\d:\d\d)$/;

/** A row with its times as `Date`s, and the row itself if they are. `orElse` stands in for text that JSON did not write. */
export function reviveTimes(
  model: BaseModel,
  row: Values,
  orElse?: (attribute: string, text: string) => unknown,
): Values {
  let revived = row;
  for (const { attribute, type } of model.definition.columns.values()) {
    const value = row[attribute];
    if (type !== 'instant' || typeof value !== 'string') continue;
    const time = new Date(value);
    // An invalid date has no JSON.
    revived = {
      ...revived,
      [attribute]: instantText.test(value) && time.toJSON() ? time : orElse?.(attribute, value),
    };
  }
  return revived;
}
