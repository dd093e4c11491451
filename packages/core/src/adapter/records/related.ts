import type { MacroColumn } from '../../macro.js';
import type { ParsingModel } from '../model/parsing-model.js';

/** The id in a plain object that stands for the target of a reference, whatever the target calls its key. */
export function plainIdOf(model: ParsingModel, related: object, column: MacroColumn | undefined): unknown {
  const key = column?.reference && model.host.referencedKey?.(column);
  return key === undefined || model.identify(related) ? undefined : Reflect.get(related, key);
}

/** Whether a loaded relation is still the record that a reference's `column` points at. */
export function isRelated(model: ParsingModel, related: unknown, id: unknown, column?: MacroColumn): boolean {
  if (related == null || id == null) return related === null && id === null;
  if (typeof related !== 'object') return String(related) === String(id);
  const own = model.identify(related)?.[0] ?? plainIdOf(model, related, column) ?? Reflect.get(related, 'id');
  return String(own) === String(id);
}
