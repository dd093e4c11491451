import type { MacroColumn } from '@x/core';
import { actorValue, type BoundModel, captureActor } from '@x/core/adapter';
import { type Column, type SQL, sql } from 'drizzle-orm';

/**
 * Makes Drizzle's own inserts and updates give a column the current actor. A prepared statement would keep a plain
 * value for every later user, so this is a placeholder, which is filled each time that the statement runs.
 */
export function signColumn(native: Column, column: MacroColumn, model: () => BoundModel): void {
  const encoder = {
    mapToDriverValue: () => native.mapToDriverValue(actorValue(model(), column, captureActor())),
  };
  // Drizzle looks for the name among the caller's values, and every object has this one.
  const current = (): SQL => sql`${sql.param(sql.placeholder('valueOf'), encoder)}`;
  Object.assign(native, { defaultFn: current }, column.byActor?.on === 'write' && { onUpdateFn: current });
}
