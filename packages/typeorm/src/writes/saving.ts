import type { Values } from '@x/core';
import { Draft, givenNames, parseInto, same, writtenBy } from '@x/core/adapter';
import type { QueryRunner } from 'typeorm';
import type { Subject } from '../model/internals.js';
import { columnOf, type EntityTable } from '../model/table.js';
import { withHeld } from '../records/held.js';
import { isUpdatable, settle } from './rows.js';

/** One entity or plain object in a `save`. */
export class Saving {
  /** The draft that the rules have seen, with the values of TypeORM's that it was made from. */
  #checked: { readonly draft: Draft; readonly given: Values } | undefined;
  /** A row may take a second statement, for a relation to a row that was inserted after it. */
  #isWritten = false;
  /** Settles the entity beneath what was assigned since its draft was made. */
  #put: ((saved: Values) => void) | undefined;
  /** The attributes behind relations that were set from their other side, which TypeORM does not report. */
  readonly #setElsewhere: string[] = [];

  constructor(
    readonly table: EntityTable,
    readonly subject: Subject,
    readonly entity: Values,
  ) {}

  /** The macros' part of the write. TypeORM would write stale values back, so of an entity only edits count. */
  edits(): Draft {
    const { table, entity } = this;
    const { attributes, entities, model } = table;
    const { definition, edits } = model;
    const { databaseEntity } = this.subject;
    if (this.#isWritten) return Object.assign(new Draft(entity), { isSigned: true });
    let draft = new Draft(databaseEntity);
    if (attributes.isRecord(entity)) {
      if (table.hasFields) attributes.reclaim(entity);
      entities.noticeDeletes(entity);
      entities.noticeRelations(entity);
      draft = edits.draft(entity, databaseEntity ? edits.changed(entity) : definition.columns.keys());
    } else {
      for (const name of givenNames(model, entity, databaseEntity)) {
        if (model.accepts(name)) parseInto(model, draft, name, entity[name]);
      }
      withHeld(table, entity, draft);
    }
    if (databaseEntity) this.#keepChanges(draft, databaseEntity);
    return draft;
  }

  /** The whole write, given what TypeORM would write beside the macros' part. */
  draft(given: Values): Draft {
    const { model } = this.table;
    const checked = this.#checked;
    this.#checked = undefined;
    const draft = checked?.draft ?? this.edits();
    if (!checked) this.#put = model.edits.settler(this.entity);
    for (const [name, value] of Object.entries(given)) {
      // Such a relation was set from its other side.
      const behind = model.definition.relations.get(name);
      const isAssigned = behind && this.entity[name] !== undefined && behind.attribute in draft.values;
      if (behind && !checked && !isAssigned) {
        parseInto(model, draft, name, value);
        this.#setElsewhere.push(behind.attribute);
      } else if (behind || draft.ruled?.includes(name)) continue;
      else if (draft.values[name] === checked?.given[name]) draft.values[name] = value;
    }
    // The rules have seen this row, unless its second statement brings them an actor.
    if (this.#isWritten && !Object.keys(given).some((name) => model.accepts(name))) draft.ruled = [];
    return draft;
  }

  /** The draft for the rules to see before any row of the `save` is written. The statement then takes it. */
  draftAhead(given: Values): Draft {
    const draft = this.draft(given);
    this.#checked = { draft, given };
    return draft;
  }

  /** Tells subscribers which columns and relations a draft writes, beside those that TypeORM found. */
  report({ values, later }: Draft): void {
    const { subject } = this;
    const { metadata, model } = this.table;
    const { columns, relations } = model.definition;
    const names = [...Object.keys(values), ...(later?.keys() ?? [])];
    const written = writtenBy(model.definition, names).filter((name) => !this.#setElsewhere.includes(name));
    subject.diffColumns = metadata.columns.filter(
      (column) =>
        (written.includes(column.propertyPath) && !column.isVirtual) ||
        (!columns.has(column.propertyPath) && subject.diffColumns.includes(column)),
    );
    const isSet = (name: string): boolean =>
      this.entity[name] !== undefined && written.includes(relations.get(name)?.attribute ?? '');
    subject.diffRelations = [
      ...subject.diffRelations.filter(({ propertyPath }) => !relations.has(propertyPath)),
      ...metadata.relations.filter(({ propertyPath }) => relations.has(propertyPath) && isSet(propertyPath)),
    ];
  }

  /** Puts on the entity what was written, and what the row holds where the entity has no value or a needless edit. */
  settle(runner: QueryRunner | undefined, written: Values, ruled: readonly string[] = []): void {
    const { table, entity } = this;
    const { attributes, model } = table;
    const { databaseEntity } = this.subject;
    const isRecord = attributes.isRecord(entity);
    const edited = isRecord ? model.edits.changed(entity) : [];
    const saved: Values = {};
    const own = ruled.filter((name) => !databaseEntity || isUpdatable(table, name));
    for (const name of [...model.definition.columns.keys(), ...own]) {
      // TypeORM gives a plain object NULL for each nullable column that it lacks, which the next save would write.
      const isWanted = isRecord || model.column(name)?.nullable;
      const isOpen = edited.includes(name) || (isWanted && attributes.read(entity, name) === undefined);
      if (name in written) saved[name] = written[name];
      else if (databaseEntity && isOpen) saved[name] = databaseEntity[name];
    }
    settle(table, runner, entity, saved, this.#put);
    table.entities.forget(entity);
    this.#isWritten = !!this.#put || Object.keys(written).length > 0;
  }

  #keepChanges(draft: Draft, stored: Values): void {
    const { table, entity } = this;
    const { values } = draft;
    for (const [name, { attribute }] of table.model.definition.relations) {
      const id = same(values[attribute], stored[attribute])
        ? table.entities.rivalOf(entity, name)
        : undefined;
      parseInto(table.model, draft, attribute, id);
    }
    // A follower comes before its leader, and keeps the leader in the write.
    const leaders = new Set<string>();
    for (const { attribute, follows, through } of table.model.definition.columns.values()) {
      if (values[attribute] === undefined || leaders.has(attribute)) continue;
      const isReadOnly = !through && !columnOf(table, attribute).isUpdate;
      if (isReadOnly || same(values[attribute], stored[attribute])) delete values[attribute];
      else if (follows && values[attribute] !== null) leaders.add(follows.attribute);
    }
  }
}
