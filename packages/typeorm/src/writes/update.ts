import { UsageError, type Values } from '@x/core';
import {
  type CapturedActor,
  type Draft,
  joinedIn,
  lockingSelect,
  lockOrder,
  Sql,
  type Updated,
  type UpdatePort,
  updateRows,
} from '@x/core/adapter';
import { type QueryRunner, UpdateResult } from 'typeorm';
import type { UpdateBuilder } from '../model/internals.js';
import { columnOf, type EntityTable } from '../model/table.js';
import { render, run, tableSql } from '../queries/query.js';
import { actorOf, takeActor } from './actors.js';
import { broadcast, copyBuilder, withRunner } from './builder.js';
import { TypeOrmPort } from './port.js';
import { draftOf, isAutomatic, isUpdatable, liftLocked } from './rows.js';
import { takeSaving } from './save.js';
import type { Saving } from './saving.js';

function unchanged(table: EntityTable, attribute: string): Values {
  const name = table.dataSource.driver.escape(columnOf(table, attribute).databaseName);
  return { [attribute]: () => name };
}

function isAutomaticName({ metadata }: EntityTable, name: string): boolean {
  const column = metadata.findColumnWithPropertyPathStrict(name);
  return !!column && isAutomatic(column);
}

/** The update of the rows that a builder's condition matches. */
export class Update extends TypeOrmPort implements UpdatePort {
  result: UpdateResult = Object.assign(new UpdateResult(), { raw: [] });
  /** The macro attributes that were among each row's generated values. */
  generated: Values[] = [];
  protected draft: Draft | undefined;

  constructor(
    table: EntityTable,
    runner: QueryRunner,
    private readonly builder: UpdateBuilder,
    actor?: CapturedActor,
  ) {
    super(table, runner, actor);
  }

  async write(draft: Draft): Promise<number> {
    this.draft = draft;
    // TypeORM skips a read-only column, and so its partner must stay too.
    for (const { attribute, follows } of this.table.model.definition.followers) {
      if (isUpdatable(this.table, follows.attribute)) continue;
      delete draft.values[follows.attribute];
      if (draft.values[attribute] === null) delete draft.values[attribute];
    }
    liftLocked(this.table, draft);
    for (const { attribute } of this.table.model.definition.locks) {
      if (!isUpdatable(this.table, attribute)) delete draft.values[attribute];
    }
    const count = await updateRows(this, draft);
    this.result.affected = count;
    return count;
  }

  async find(lock: boolean): Promise<Values[]> {
    const { table } = this;
    const { primaryColumns } = table.metadata;
    const names = primaryColumns.map(({ databaseName }) => table.dataSource.driver.escape(databaseName));
    const copy = this.builder.clone();
    const bodies = copy.expressionMap.commonTableExpressions.map(({ queryBuilder: body }) =>
      typeof body === 'string' ? body : body.getQuery(),
    );
    // These run for the SELECT, and again for the UPDATE.
    if (bodies.some((body) => /^\W*(INSERT|UPDATE|DELETE|MERGE)\b/i.test(body))) {
      throw new UsageError(
        `An update of ${table.model.name}'s sets cannot have a WITH that writes; run that on its own`,
      );
    }
    const text = copy.replacePropertyNamesForTheWholeQuery(
      `${copy.createCteExpression()}SELECT ${names.join(', ')} FROM ${tableSql(table)}${copy.createWhereExpression()}` +
        (copy.createOrderByExpression() || (lock ? lockOrder(table, names) : '')) +
        copy.createLimitExpression(),
    );
    const rows = await run(
      table,
      this.runner.manager,
      lock ? lockingSelect(table, text) : text,
      copy.getParameters(),
    );
    return rows.map((row) => this.hydrate(primaryColumns, row));
  }

  async update(assignments: Values, returning: readonly string[], only?: Sql): Promise<Updated | undefined> {
    const { table } = this;
    const { metadata, model } = table;
    const values = this.valuesFor(assignments);
    const hasSets = joinedIn(model, this.draft?.values ?? {}).length > 0;
    // With no values, TypeORM moves the version and the update date alone.
    const isTouch = hasSets && !!(metadata.versionColumn ?? metadata.updateDateColumn);
    if (Object.keys(values).length === 0 && !isTouch) {
      if (!hasSets || !this.builder.expressionMap.returning) return undefined;
      Object.assign(values, unchanged(table, table.primaryKey[0] as string));
    }

    const copy = copyBuilder(this.builder, this.runner, values);
    for (const [attribute, value] of Object.entries(values)) {
      if (!(value instanceof Sql)) continue;
      const text = render(table, value, (each) => copy.createParameter(each));
      values[attribute] = () => text;
    }
    if (only) copy.where(render(table, only, (each) => copy.createParameter(each)));
    // TypeORM would assign stored values to these.
    copy.expressionMap.whereEntities = copy.expressionMap.whereEntities.map(
      (each) => metadata.getEntityIdMap(each) ?? {},
    );
    const [result, rows] = await this.execute(copy, returning);
    this.result = result;
    this.generated = result.generatedMaps.map((generated) => this.takeGenerated(generated, 'update'));
    return { count: result.affected ?? 1, row: Object.assign({}, this.generated[0], rows?.[0]) };
  }

  settle(_saved: Values): void {}

  protected valuesFor(assignments: Values): Values {
    const { table } = this;
    const column = table.model.definition.tableColumns[0];
    const isEmpty = Object.keys(this.draft?.values ?? {}).length === 0;
    if (!isEmpty || !column) return { ...assignments };
    // Input that means "leave it as it is" writes nothing, and the caller still needs the count of rows.
    return unchanged(table, column.attribute);
  }
}

/** The update of one entity in a `save`. */
class SaveUpdate extends Update {
  readonly key: Values;
  readonly automatic: string[];

  constructor(
    private readonly saving: Saving,
    runner: QueryRunner,
    builder: UpdateBuilder,
  ) {
    const { table, subject } = saving;
    super(table, runner, builder, actorOf(subject));
    this.isSave = true;
    const { columns, primaryColumns } = table.metadata;
    this.key = Object.fromEntries(
      primaryColumns.map((column) => [column.propertyPath, column.getEntityValue(subject.identifier ?? {})]),
    );
    this.automatic = columns
      .filter((column) => table.model.accepts(column.propertyPath) && isAutomatic(column))
      .map(({ propertyPath }) => propertyPath);
  }

  override settle(saved: Values): void {
    this.saving.settle(this.runner, saved, this.draft?.ruled);
  }

  // TypeORM itself looks after the rest of the entity.
  override async read(keys: readonly Values[], attributes: readonly string[]): Promise<Values[]> {
    const isNeeded = attributes.some((name) => this.table.model.accepts(name) && !(name in this.key));
    return isNeeded ? super.read(keys, attributes) : [];
  }

  override update(assignments: Values, returning: readonly string[]): Promise<Updated | undefined> {
    return super.update(
      assignments,
      returning.filter((name) => this.table.model.accepts(name)),
    );
  }

  protected override valuesFor(assignments: Values): Values {
    return Object.fromEntries(Object.entries(assignments).filter(([name]) => isUpdatable(this.table, name)));
  }
}

/** Every update of an entity with macros, from `save`, the repository or the query builder. */
export function update(table: EntityTable, builder: UpdateBuilder, source: Values): Promise<UpdateResult> {
  const { callListeners, whereEntities } = builder.expressionMap;
  const saving = takeSaving(source);
  const actor = takeActor(source);
  return withRunner(builder, async (runner) => {
    if (saving) {
      const port = new SaveUpdate(saving, runner, builder);
      const draft = saving.draft(source);
      // TypeORM takes a stale entity's version and update date for edits.
      if (table.model.definition.actorColumns.length > 0 && !draft.later && !draft.named)
        draft.isSigned ||= Object.keys(draft.values).every((name) => isAutomaticName(table, name));
      await port.write(draft);
      return port.result;
    }
    if (callListeners) await broadcast(table, runner, 'BeforeUpdate', [source]);
    const port = new Update(table, runner, builder, actor);
    const isRecord = table.attributes.isRecord(source);
    // With no values at all, TypeORM touches the row or throws. A tree's path is the rest of an insert.
    const isOwnAffair = ([name, value]: [string, unknown]): boolean =>
      value === undefined || name === table.metadata.materializedPathColumn?.propertyPath;
    if (!isRecord && Object.entries(source).every(isOwnAffair)) {
      port.result = await copyBuilder(builder, runner, source).execute();
    } else {
      await port.write(draftOf(table, source));
      // The entity's own row may have been among them.
      if (isRecord) table.model.edits.doubt(source, table.model.edits.changed(source));
    }
    port.generated.forEach((taken, index) => {
      const [generated = {}, entity = {}] = [port.result.generatedMaps[index], whereEntities[index]];
      runner.manager.merge(table.metadata.target, entity, generated);
      table.model.edits.settle(entity, taken);
      Object.assign(generated, taken);
    });
    if (callListeners) await broadcast(table, runner, 'AfterUpdate', [source]);
    return port.result;
  });
}
