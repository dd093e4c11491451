import type { Issue } from '@x/core';
import { check, refuseRows } from '@x/core/adapter';
import type { Subject } from '../model/internals.types.js';
import { type EntityTable, usedTable } from '../model/table.js';
import { marker, type Saving, savingDraft } from './save.js';

function refuse(
  subjects: readonly Subject[],
  issuesOf: (table: EntityTable, saving: Saving) => Issue[],
): void {
  const byTable = new Map<EntityTable, Issue[][]>();
  for (const subject of subjects) {
    const table =
      subject.entity && (subject.canBeInserted || subject.canBeUpdated) && usedTable(subject.metadata);
    if (!table) continue;
    const rows = byTable.get(table) ?? [];
    rows.push(issuesOf(table, subject as Saving));
    byTable.set(table, rows);
  }
  for (const [{ model }, rows] of byTable) refuseRows(model, rows);
}

/** Throws if an entity of a `save` holds refused input, before TypeORM reads its row or opens a transaction. */
export function refuseEarly(subjects: readonly Subject[]): void {
  refuse(subjects, (table, saving) => {
    const isRecord = table.attributes.isRecord(saving.entity);
    // A plain object may be sending back an unknown value, which only its row can tell.
    if (isRecord ? table.model.edits.issues(saving.entity).length === 0 : saving.identifier) return [];
    const draft = savingDraft(table, saving, {});
    // A listener may still fill in what is missing.
    const isFinal = !saving.identifier && saving.metadata.beforeInsertListeners.length === 0;
    if (draft.issues.length > 0 && isFinal) check(table.model, draft, 'insert');
    return draft.issues;
  });
}

/** Throws if any entity of a `save` has an issue once the listeners have run, before the first is written. */
export function validateSave(subjects: readonly Subject[]): void {
  refuse(subjects, (table, saving) => {
    if (!saving.changeMaps.includes(marker)) return [];
    const own = saving.changeMaps.flatMap(({ column, value }) =>
      column?.propertyPath ? [[column.propertyPath, value]] : [],
    );
    const draft = savingDraft(table, saving, Object.fromEntries(own));
    check(table.model, draft, saving.mustBeInserted ? 'insert' : 'update');
    return draft.issues;
  });
}
