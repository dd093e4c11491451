import type { BoundModel } from '../model/bound-model.js';

/** Whether a loaded relation is still the record that a reference's column points at. */
export function isRelated(model: BoundModel, related: unknown, id: unknown): boolean {
  if (related == null || id == null) return related === null && id === null;
  if (typeof related !== 'object') return String(related) === String(id);
  return String(model.identify(related)?.[0] ?? Reflect.get(related, 'id')) === String(id);
}
