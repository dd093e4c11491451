import { modelOf, UsageError, type Values } from '@x/core';
import {
  type Action,
  actOnRecord,
  amendDraft,
  type CapturedActor,
  type ChangePort,
  captureActor,
  changeRecord,
  type Draft,
  finishSlowWork,
  keyOf,
  readsCommitted,
  same,
  validateDrafts,
  withAction,
} from '@x/core/adapter';
import {
  Brackets,
  type EntityManager,
  type EntityMetadata,
  type ObjectLiteral,
  type QueryRunner,
} from 'typeorm';
import type { UpdateBuilder } from '../model/internals.js';
import { dataSourceOf } from '../model/internals.js';
import type { EntityTable } from '../model/table.js';
import { toWhere } from '../queries/conditions.js';
import { withHeld } from '../records/held.js';
import { Slots } from '../records/slots.js';
import type { ChangeOptions } from '../with-macros.types.js';
import { broadcast, inTransaction, withRunner } from './builder.js';
import { isAutomatic, isUpdatable, rewindable, undoable } from './rows.js';
import { Update } from './update.js';

/** Gives subscribers their turn before an update, and takes what they changed. It gives the values that they saw. */
async function showSubscribers({ table, runner }: Update, draft: Draft): Promise<Values> {
  const values = { ...draft.values };
  await broadcast(table, runner, 'BeforeUpdate', [values]);
  amendDraft(table.model, draft, { ...draft.values }, values);
  return values;
}

class Change extends Update implements ChangePort {
  readonly automatic = this.table.metadata.columns
    .filter(isAutomatic)
    .map(({ propertyPath }) => propertyPath);
  #wasFresh = true;

  constructor(
    table: EntityTable,
    runner: QueryRunner,
    builder: UpdateBuilder,
    readonly key: Values,
    private readonly record: Values,
    private readonly changes: Values,
    actor: CapturedActor,
  ) {
    super(table, runner, builder, actor);
  }

  isWritable(name: string): boolean {
    // TypeORM takes a path such as `address.city`, and writes NULL.
    return !name.includes('.') && isUpdatable(this.table, name);
  }

  override async write(draft: Draft): Promise<number> {
    const { table, runner } = this;
    if (withHeld(table, this.changes, draft).issues.length > 0)
      validateDrafts(table.model, [draft], 'update');
    // Subscribers are shown a hash, and never the text.
    await finishSlowWork(table.model, [draft]);
    const values = await showSubscribers(this, draft);
    for (const { propertyPath, joinColumns } of table.metadata.relationsWithJoinColumns) {
      const ids = joinColumns.filter((column) => !column.isVirtual).map((column) => column.propertyPath);
      if (draft.values[propertyPath] !== undefined) this.automatic.push(...ids);
    }

    // With no version, TypeORM's optimistic lock goes by the update date, which the UPDATE replaces.
    const date = table.metadata.versionColumn ? undefined : table.metadata.updateDateColumn;
    const held = date?.getEntityValue(this.record);
    const isLocked = held !== undefined && table.dialect !== 'sqlite';
    const count = await inTransaction(
      runner,
      isLocked,
      async () => {
        if (isLocked) await this.find(true);
        const [row] = date && held !== undefined ? await this.read([this.key], [date.propertyPath]) : [];
        this.#wasFresh = !date || !row || same(row[date.propertyPath], held);
        return super.write(draft);
      },
      { readsCommitted: readsCommitted(this) },
    );
    await broadcast(table, runner, 'AfterUpdate', [values]);
    return count;
  }

  override settle(written: Values): void {
    const { record, table, runner } = this;
    const { metadata, model } = table;
    const { versionColumn, updateDateColumn } = metadata;
    const version = versionColumn?.propertyPath ?? '';
    const isFresh = versionColumn
      ? Number(written[version]) === Number(versionColumn.getEntityValue(record)) + 1
      : this.#wasFresh;
    const saved = { ...written };
    for (const name of isFresh ? [] : [version, updateDateColumn?.propertyPath ?? '']) {
      if (this.draft?.values[name] === undefined) delete saved[name];
    }

    for (const name of this.draft?.ruled ?? [])
      if (!model.accepts(name) && !isUpdatable(table, name)) delete saved[name];

    rewindable(table, runner, record);
    const undo = undoable(
      runner,
      record,
      Object.keys(saved).filter((name) => !model.accepts(name)),
    );
    for (const [name, value] of Object.entries(saved)) {
      // Only the given columns of an embedded object were written, so the record keeps the others.
      if (metadata.hasEmbeddedWithPropertyPath(name))
        runner.manager.merge(metadata.target, record, { [name]: value });
      else if (name.includes('.'))
        metadata.findColumnWithPropertyPathStrict(name)?.setEntityValue(record, value);
      else if (model.definition.columns.get(name)?.hidden && !table.attributes.isRecord(record))
        delete record[name];
      else model.edits.settle(record, { [name]: value });
    }
    // A loaded relation that a new id has outdated would win at the next save.
    for (const { propertyPath, joinColumns } of metadata.relationsWithJoinColumns.filter(
      (each) => !each.isLazy,
    )) {
      const isOutdated = joinColumns.some(
        (column) =>
          column.propertyPath in saved &&
          (column.referencedColumn?.getEntityValue(record[propertyPath] ?? {}) ?? null) !==
            saved[column.propertyPath],
      );
      if (isOutdated && !(propertyPath in saved) && !model.accepts(propertyPath)) delete record[propertyPath];
    }
    table.entities.forget(record, Object.keys(saved));
    undo();
  }
}

function placeOf(metadata: EntityMetadata): string {
  const { driver } = dataSourceOf(metadata);
  return [metadata.database ?? driver.database, metadata.schema ?? driver.schema, metadata.tableName].join(
    '.',
  );
}

/** Throws unless a record is one of this table. `call` names the method. */
export function checkOwner(
  { dataSource, metadata, attributes }: EntityTable,
  record: object,
  call: string,
): void {
  const isEntity = dataSource.hasMetadata(record.constructor);
  const own =
    (Slots.tableOf(record) as EntityTable | undefined)?.metadata ??
    (isEntity && dataSource.getMetadata(record.constructor));
  if (
    own
      ? own === metadata || placeOf(own) === placeOf(metadata)
      : !modelOf(record) || attributes.isRecord(record)
  )
    return;
  throw new UsageError(
    `${call} was given a ${record.constructor.name} of another table; give it the repository that the record came from`,
  );
}

type When = ChangeOptions<ObjectLiteral>['when'];

/** Throws for a value that an UPDATE would compare as `= NULL`, and so match no row. */
function refuseBlankWhen({ name }: Action, when: When): void {
  const pairs = when && !(when instanceof Brackets) ? [when].flat().flatMap(Object.entries) : [];
  const [blank, value] = pairs.find((pair) => pair[1] == null) ?? [];
  if (blank) throw new UsageError(`${name}: "${blank}" in \`when\` is ${value}; give a value, or IsNull()`);
}

function builderFor(
  table: EntityTable,
  manager: EntityManager,
  key: Values | undefined,
  when: When,
  action?: Action,
): UpdateBuilder {
  const { metadata, model } = table;
  if (action) refuseBlankWhen(action, when);
  const query = manager.createQueryBuilder().update(metadata.target);
  if (key) query.where(key);
  if (action) query.andWhere(toWhere(action.condition, model));
  // No scope finds a soft-deleted row, though an update would.
  if (action && metadata.deleteDateColumn)
    query.andWhere(`${table.dataSource.driver.escape(metadata.deleteDateColumn.databaseName)} IS NULL`);
  if (when) query.andWhere(new Brackets((inner) => inner.where(when)));
  return query as unknown as UpdateBuilder;
}

/** `Model.change` or an action on a record, on the manager of the caller's repository and so in its transaction. */
export function change(
  table: EntityTable,
  manager: EntityManager,
  record: object,
  changes: object,
  options: ChangeOptions<ObjectLiteral>,
  action?: Action,
): Promise<boolean> {
  checkOwner(table, record, action?.name ?? `${table.model.name}.change`);
  const key = keyOf(table, record);
  const builder = builderFor(table, manager, key, options.when, action);
  const actor = action?.actor ?? captureActor();
  table.entities.noticeDeletes(record);
  return withRunner(builder, (runner) => {
    const port = new Change(table, runner, builder, key, record as Values, changes as Values, actor);
    return action ? actOnRecord(port, record, action, changes) : changeRecord(port, record, changes, options);
  });
}

/** An action on all rows that it may change. It gives their count. */
export function changeAll(
  table: EntityTable,
  manager: EntityManager,
  when: When,
  action: Action,
): Promise<number> {
  const builder = builderFor(table, manager, undefined, when, action);
  return withRunner(builder, async (runner) => {
    const port = new Update(table, runner, builder);
    const draft = withAction(action);
    const values = await showSubscribers(port, draft);
    const count = await port.write(draft);
    await broadcast(table, runner, 'AfterUpdate', [values]);
    return count;
  });
}
