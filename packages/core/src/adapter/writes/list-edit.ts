import type { Stored } from '../../condition.js';
import { deltaOf } from '../../delta.js';
import type { MacroColumn } from '../../macro.js';
import type { BoundModel } from '../model/bound-model.js';

/** What an update does to a list in a join table or an array, in stored values. */
export interface ListEdit {
  /** The items that the list must hold afterwards. */
  readonly wanted: readonly Stored[];
  /** The items that it must lose unless they are wanted. `undefined` stands for all. */
  readonly touched: readonly Stored[] | undefined;
  readonly isDelta: boolean;
}

/** A delta touches its own items. A whole list touches all that the definition knows, and so keeps unknown ones. */
export function listEditOf(model: BoundModel, column: MacroColumn, list: unknown): ListEdit {
  const stored = (items: unknown): Stored[] => [
    ...new Set(model.encode(column, items) as unknown as Stored[] | null),
  ];
  const delta = deltaOf(list);
  if (delta)
    return { wanted: stored(delta.add), touched: stored([...delta.add, ...delta.remove]), isDelta: true };
  const touched = column.allowed?.();
  const known = touched && new Set(touched);
  return { wanted: stored(list).filter((item) => !known || known.has(item)), touched, isDelta: false };
}
