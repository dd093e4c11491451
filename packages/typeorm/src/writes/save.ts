import type { Issue, Values } from '@x/core';
import { check, checkOnce, type Draft, privateSlot, refuseRows } from '@x/core/adapter';
import type { QueryRunner } from 'typeorm';
import type { ChangeMap, Subject } from '../model/internals.js';
import { type EntityTable, usedTable } from '../model/table.js';
import { expectReturned, withoutMacros } from '../records/merge.js';
import { actorKey, actorOf } from './actors.js';
import { Saving } from './saving.js';
import { noteRemoval } from './soft-delete.js';

// `save` hands a query builder only the values of an entity's changes. One more change, the link, leads from those back to the entity.
const linkKey = '@x/typeorm.saving';

const runners = /* @__PURE__ */ privateSlot<QueryRunner>();

function isLink({ column }: ChangeMap): boolean {
  return column?.propertyPath === linkKey;
}

function linkTo(saving: Saving | undefined, beforeWrite: () => void = () => undefined): ChangeMap {
  function createValueMap(): Values {
    beforeWrite();
    return saving ? { [linkKey]: saving } : {};
  }
  return { column: { propertyPath: linkKey, isUpdate: !!saving, createValueMap } };
}

/** A change that hands the actor to the statement of a row that the `save` reaches only through a relation. */
function actorLink(subject: Subject): ChangeMap {
  return {
    column: {
      propertyPath: linkKey,
      isUpdate: false,
      createValueMap: () => ({ [actorKey]: actorOf(subject) }),
    },
  };
}

/** The entity behind a set of values that `save` gave a query builder. */
export function takeSaving(values: Values): Saving | undefined {
  const saving = values[linkKey] as Saving | undefined;
  if (!saving) return undefined;
  delete values[linkKey];
  if (saving.subject.changeMaps.length > 0) saving.subject.changeMaps.push(linkTo(saving));
  return saving;
}

function savingOf(subject: Subject): Saving | undefined {
  const { entity, canBeInserted, canBeUpdated, metadata } = subject;
  const table = entity && (canBeInserted || canBeUpdated) && usedTable(metadata);
  return table ? new Saving(table, subject, entity) : undefined;
}

function refuse(savings: readonly Saving[], issuesOf: (saving: Saving) => readonly Issue[]): void {
  const byTable = new Map<EntityTable, (readonly Issue[])[]>();
  for (const saving of savings) {
    const rows = byTable.get(saving.table) ?? [];
    byTable.set(saving.table, rows);
    rows.push(issuesOf(saving));
  }
  for (const [{ model }, rows] of byTable) refuseRows(model, rows);
}

/** Throws if an entity of a `save` holds refused input, before TypeORM reads its row or opens a transaction. */
export function refuseEarly(subjects: readonly Subject[], runner: QueryRunner): void {
  for (const subject of subjects) if (usedTable(subject.metadata)) runners.set(subject, runner);
  refuse(
    subjects.flatMap((subject) => savingOf(subject) ?? []),
    (saving) => {
      const { table, entity, subject } = saving;
      const isRecord = table.attributes.isRecord(entity);
      if (isRecord) table.entities.noticeDeletes(entity);
      // A plain object may be sending back an unknown value, which only its row can tell.
      if (isRecord ? table.model.edits.issues(entity).length === 0 : subject.identifier) return [];
      const draft = saving.edits();
      // A listener may still fill in what is missing.
      const isFinal = !subject.identifier && subject.metadata.beforeInsertListeners.length === 0;
      if (draft.issues.length > 0 && isFinal) check(table.model, draft, 'insert');
      return draft.issues;
    },
  );
}

/** The issues of an entity once the listeners have run. */
function finalIssues(saving: Saving): readonly Issue[] {
  const { subject, table } = saving;
  if (!subject.changeMaps.some(isLink)) return [];
  // TypeORM takes the changes off a subject as it reads them, so it reads those of a copy.
  const changeMaps = subject.changeMaps.filter((change) => !isLink(change));
  const copy = { metadata: subject.metadata, changeMaps, updatedRelationMaps: [] };
  const given = subject.createValueSetAndPopChangeMap.call(copy);
  // The rules must see an actor that is still to be inserted, so they wait for this row's own statement.
  const waits = copy.changeMaps.some(({ relation }) => table.model.accepts(relation?.propertyPath ?? ''));
  const draft = waits ? saving.edits() : saving.draftAhead(given);
  if (!waits) checkOnce(table.model, draft, subject.mustBeInserted ? 'insert' : 'update');
  if (!subject.mustBeInserted) saving.report(draft);
  return draft.issues;
}

function hasWork({ values, issues, later }: Draft): boolean {
  return Object.keys(values).length > 0 || issues.length > 0 || !!later;
}

/** Hands the actor to the statements that have no `Saving`. */
function passActor(subjects: readonly Subject[]): void {
  for (const subject of subjects) {
    if (!usedTable(subject.metadata)?.model.definition.actorColumns.length) continue;
    if (subject.canBeSoftRemoved || subject.canBeRecovered) noteRemoval(subject);
    else if (!subject.entity && subject.changeMaps.length > 0) subject.changeMaps.push(actorLink(subject));
  }
}

function track(subjects: readonly Subject[]): void {
  const savings = new Map(subjects.map((subject) => [subject, savingOf(subject)]));
  const all = [...savings.values()].filter((saving) => saving !== undefined);
  if (all.length === 0) return;
  // The first statement of the `save` sets this off, which is after its listeners.
  // One row is checked by its own statement, unless subscribers must be told what a rule sets.
  let isChecked = subjects.length === 1 && all[0]?.table.model.definition.rules.length === 0;
  function checkAll(): void {
    if (isChecked) return;
    isChecked = true;
    refuse(all, finalIssues);
  }

  for (const [subject, saving] of savings) {
    subject.changeMaps = subject.changeMaps.filter((change) => !isLink(change));
    const isWritten =
      subject.mustBeInserted || subject.changeMaps.some(({ column }) => column?.isUpdate !== false);
    const draft = saving && !subject.mustBeInserted ? saving.edits() : undefined;
    if (draft) saving?.report(draft);
    if (saving && !isWritten && !hasWork(draft as Draft)) {
      if (saving.table.attributes.isRecord(saving.entity)) saving.settle(runners.get(subject), {});
    } else if (saving || (subject.entity && subject.changeMaps.length > 0)) {
      subject.changeMaps.unshift(linkTo(saving, checkAll));
    }
  }
}

/** Lets TypeORM find what has changed in the rest of each entity, and then adds the macros' part. */
export function computeChanges(subjects: readonly Subject[], compute: () => void): void {
  const metadata = subjects.map((subject) => subject.metadata);
  try {
    for (const subject of subjects) {
      const table = usedTable(subject.metadata);
      if (table) subject.metadata = withoutMacros(table);
      if (table && (subject.canBeSoftRemoved || subject.canBeRecovered)) expectReturned(subject);
    }
    compute();
  } finally {
    subjects.forEach((subject, index) => {
      subject.metadata = metadata[index] as Subject['metadata'];
    });
  }
  track(subjects);
  passActor(subjects);
}
