import { UsageError, type Values } from '@x/core';
import {
  type CapturedActor,
  captureActor,
  type Draft,
  type InsertBatch,
  type InsertPort,
  insertRows,
  refuseJoined,
  writtenBy,
} from '@x/core/adapter';
import { InsertResult, type QueryRunner } from 'typeorm';
import type { InsertBuilder } from '../model/internals.js';
import { columnOf, type EntityTable } from '../model/table.js';
import { needsUtc } from '../queries/map-column.js';
import { actorOf } from './actors.js';
import { broadcast, copyBuilder, withRunner } from './builder.js';
import { TypeOrmPort } from './port.js';
import { draftOf, liftLocked, settle } from './rows.js';
import { takeSaving } from './save.js';
import type { Saving } from './saving.js';
import { adjustUpsert, conflictKeysOf, conflictOf } from './upsert.js';

class Insert extends TypeOrmPort implements InsertPort {
  readonly result = new InsertResult();
  readonly conflict: InsertPort['conflict'];
  readonly automatic: string[] | undefined;
  readonly drafts: Draft[];
  readonly #savings: (Saving | undefined)[];
  /** The macro attributes that were among each row's generated values. */
  readonly #generated: Values[] = [];
  readonly #columns: string[];
  readonly #hasColumns: boolean;

  constructor(
    table: EntityTable,
    runner: QueryRunner,
    private readonly builder: InsertBuilder,
    private readonly sources: readonly Values[],
    actor: CapturedActor,
  ) {
    const savings = sources.map(takeSaving);
    super(table, runner, actorOf(savings[0]?.subject) ?? actor);
    const { definition } = table.model;
    const listed = writtenBy(definition, builder.expressionMap.insertColumns);
    const left = [...definition.columns.values()].filter(({ attribute, through }) =>
      listed.length > 0 ? !listed.includes(attribute) : !through && !columnOf(table, attribute).isInsert,
    );
    this.conflict = conflictOf(table, builder);
    const signed = listed.length > 0 ? definition.actorColumns.map(({ attribute }) => attribute) : [];
    this.#columns = [...new Set([...listed, ...signed])].filter(
      (name) => !definition.columns.get(name)?.through,
    );
    this.#hasColumns = builder.getInsertedColumns().length > 0;
    this.#savings = savings;
    this.isSave = this.#savings.some(Boolean);
    // The row that an upsert met keeps values of its own, and TypeORM reads those that have a default.
    const defaulted = definition.tableColumns.filter((column) => column.default !== undefined);
    this.automatic = this.conflict && defaulted.map(({ attribute }) => attribute);
    this.drafts = sources.map(
      (source, index) => this.#savings[index]?.draft(source) ?? draftOf(table, source),
    );
    for (const draft of this.conflict ? this.drafts : []) liftLocked(table, draft);
    for (const { attribute } of left) for (const { values } of this.drafts) delete values[attribute];
  }

  // Without RETURNING, TypeORM guesses the ids of a multi-row insert, and on sql.js gives all the last one.
  // With no column to insert, it writes one row however many it is given.
  batchOf(values: Values, needsKey: boolean): unknown {
    const lacksKeys = needsKey && !this.table.dataSource.driver.isReturningSqlSupported('insert');
    return (lacksKeys || !this.#hasColumns) && values;
  }

  conflictKeys(values: Values): Values[] {
    return conflictKeysOf(this.table, this.builder).map((columns) =>
      Object.fromEntries(columns.map((column) => [column.propertyPath, column.getEntityValue(values)])),
    );
  }

  async insert({ start, rows, onConflict, returning }: InsertBatch): Promise<Values[]> {
    const { table, result } = this;
    const { joinedColumns } = table.model.definition;
    // TypeORM puts what it reads back on the objects that it was given.
    const copies = rows.map((values) => Object.assign({}, values));
    for (const { attribute } of joinedColumns) for (const values of copies) delete values[attribute];
    const copy = copyBuilder(this.builder, this.runner, copies);
    const { updateEntity } = copy.expressionMap;
    const hasReturning = table.dataSource.driver.isReturningSqlSupported('insert');
    copy.expressionMap.insertColumns = this.#columns;
    copy.expressionMap.updateEntity ||= !hasReturning && returning.length > 0;
    if (onConflict) adjustUpsert(table, copy, onConflict);

    const asked = returning.length > 0 ? [...returning, ...table.primaryKey] : [];
    const [{ raw, identifiers, generatedMaps }, returned] = await this.execute(copy, asked);
    result.raw = Array.isArray(result.raw) && Array.isArray(raw) ? result.raw.concat(raw) : raw;
    return rows.map((_values, at) => {
      const generated = generatedMaps[at] ?? {};
      const taken = this.takeGenerated(generated, 'insert');
      this.#generated[start + at] = taken;
      if (updateEntity) result.generatedMaps.push(generated);
      if (updateEntity) result.identifiers.push(identifiers[at] as Values);
      if (hasReturning) return (returned?.length === rows.length && returned[at]) || {};
      // Without RETURNING, the id of a row that existed is a guess.
      if (this.conflict) return {};
      const known = { ...taken, ...identifiers[at] };
      return rows.length === 1 ? Object.fromEntries(asked.map((name) => [name, known[name]])) : {};
    });
  }

  hasRecord(index: number): boolean {
    return !!this.#savings[index] || this.table.attributes.isRecord(this.sources[index] as Values);
  }

  settle(saved: Values, index: number): void {
    const { table, runner } = this;
    const { definition, host } = table.model;
    const source = this.sources[index] as Values;
    const saving = this.#savings[index];
    const generated = this.result.generatedMaps[index];
    if (generated && Object.isExtensible(source))
      runner.manager.merge(table.metadata.target, source, generated);
    if (saving) saving.settle(runner, saved, this.drafts[index]?.ruled);
    else if (this.hasRecord(index) && this.conflict) settleUpserted(this, source, saved);
    else if (this.hasRecord(index)) settle(table, runner, source, saved);
    if (saving || !generated) return;

    const taken = this.#generated[index] ?? {};
    for (const { attribute, default: initial } of definition.tableColumns) {
      // TypeORM reports each column that has a default. MariaDB gives an instant back in the driver's zone.
      const isKnown =
        attribute in taken
          ? needsUtc(table, attribute)
          : initial !== undefined && (!this.conflict || this.hasRecord(index));
      const value = isKnown ? saved[attribute] : taken[attribute];
      if (value === undefined) continue;
      generated[attribute] = value;
      const isAdopted = host.declared.has(attribute) && source[attribute] === undefined;
      if (isAdopted && Object.isExtensible(source)) host.store(source, attribute, value, false);
    }
  }
}

/** An upsert tells of the columns that it sets either way, and of those that have a default. The rest stay in doubt. */
function settleUpserted({ table, runner, conflict }: Insert, entity: Values, saved: Values): void {
  const { definition, edits } = table.model;
  const isSet = (name: string): boolean => typeof conflict === 'function' && conflict(name);
  const known = definition.tableColumns.filter(
    ({ attribute, byActor, default: initial, follows }) =>
      saved[attribute] !== undefined &&
      (initial !== undefined || byActor?.on === 'write' || isSet(follows?.attribute ?? attribute)),
  );
  settle(
    table,
    runner,
    entity,
    Object.fromEntries(known.map(({ attribute }) => [attribute, saved[attribute]])),
  );
  edits.doubt(entity, edits.changed(entity));
}

/** Every insert and upsert of an entity with macros, from `save`, the repository or the query builder. */
export function insert(table: EntityTable, builder: InsertBuilder, sources: Values[]): Promise<InsertResult> {
  const { callListeners } = builder.expressionMap;
  const actor = captureActor();
  return withRunner(builder, async (runner) => {
    if (callListeners) await broadcast(table, runner, 'BeforeInsert', sources);
    const port = new Insert(table, runner, builder, sources, actor);
    await insertRows(port, port.drafts);
    if (callListeners) await broadcast(table, runner, 'AfterInsert', sources);
    return port.result;
  });
}

/** Throws if an insert from a select would leave out an actor, or the default of a set in a join table. */
export function refuseLostDefault({ model }: EntityTable, { expressionMap }: InsertBuilder): void {
  if (!Reflect.get(expressionMap, 'insertFromSelect')) return;
  const { insertColumns } = expressionMap;
  const unsigned = model.definition.actorColumns.find(({ attribute }) => !insertColumns.includes(attribute));
  if (unsigned && insertColumns.length > 0) {
    throw new UsageError(
      `An insert from a select cannot fill ${model.name}.${unsigned.attribute}; list it among the columns, and select it`,
    );
  }
  const defaulted = model.definition.joinedColumns.filter(
    (column) => (column.default as unknown[] | undefined)?.length,
  );
  refuseJoined(
    model,
    defaulted.map(({ attribute }) => attribute),
    'an insert from a select',
  );
}
