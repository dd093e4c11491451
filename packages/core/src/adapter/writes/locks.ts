import { UsageError } from '../../errors.js';
import type { MacroLock, Values } from '../../macro.js';
import type { BoundModel } from '../model/bound-model.js';
import { same } from '../model/codec.js';
import type { Table } from '../model/table.js';
import { conditionSql } from '../queries/condition-sql.js';
import { attributeValueSql, batches } from '../queries/join-table.js';
import { cellsOf, columnSql, joinSql, type Sql, sql } from '../queries/sql.js';
import type { Draft } from '../records/draft.js';
import type { InsertPort, UpdatePort } from './port.js';
import { type Steps, wait } from './steps.js';

function refuseChange(model: BoundModel, { issues, values }: Draft, { attribute, refuse }: MacroLock): void {
  if (issues.some((issue) => issue.attribute === attribute)) return;
  issues.push({ attribute, ...refuse(values[attribute], model).issue });
}

function isOwn(model: BoundModel, { record, values }: Draft, attribute: string): boolean {
  return !!record && same(values[attribute], model.original(record, attribute));
}

function locksSetBy(model: BoundModel, { values, filled }: Draft): MacroLock[] {
  return model.definition.locks.filter(
    ({ attribute }) => values[attribute] !== undefined && !filled.includes(attribute),
  );
}

/** Takes out of an update each locked attribute that only repeats its record's value, which may be stale. */
export function dropOwnLocked(model: BoundModel, draft: Draft): void {
  for (const { attribute } of locksSetBy(model, draft)) {
    if (draft.action?.values[attribute] === undefined && isOwn(model, draft, attribute))
      delete draft.values[attribute];
  }
}

/** Adds an issue for each locked attribute that an update still sets, unless its action does. */
export function refuseLocked(model: BoundModel, draft: Draft): void {
  for (const lock of locksSetBy(model, draft)) {
    if (!same(draft.values[lock.attribute], draft.action?.values[lock.attribute]))
      refuseChange(model, draft, lock);
  }
}

/** Throws if a hook or a rule has taken away a locked attribute that an action sets. */
export function checkActionKept(model: BoundModel, { action, values }: Draft): void {
  const lost = model.definition.locks.find(
    ({ attribute }) => action?.values[attribute] !== undefined && values[attribute] === undefined,
  );
  if (lost) {
    throw new UsageError(
      `${action?.name} must write "${lost.attribute}"; a hook or a read-only column prevents that`,
    );
  }
}

/** Takes out of a bulk update each locked attribute that all of its rows hold already. */
export function* dropHeldLocked(port: UpdatePort, draft: Draft): Steps<void> {
  const { model } = port.table;
  for (const { attribute } of draft.record ? [] : locksSetBy(model, draft)) {
    const value = draft.values[attribute];
    if (draft.action?.values[attribute] !== undefined || model.host.isExpression(value)) continue;
    let isHeld = true;
    // SQLite nests the ORs of a list of keys, to a depth of 1,000 at most.
    for (const keys of batches(yield* wait(port.find(false)), 500)) {
      isHeld &&= (yield* wait(port.read(keys, [attribute]))).every((row) => same(row[attribute], value));
    }
    if (isHeld) delete draft.values[attribute];
  }
}

function keySql(table: Table, key: Values): Sql {
  const tests = Object.entries(key).map(
    ([attribute, given]) => sql`${columnSql(attribute)} = ${attributeValueSql(table, attribute, given)}`,
  );
  return sql`(${joinSql(tests, ' AND ')})`;
}

/** The rows that a row of an upsert would meet, and that hold another value. */
function clashSql({ table }: InsertPort, keys: readonly Values[], attribute: string, value: unknown): Sql {
  const { model } = table;
  const column = model.definition.columns.get(attribute);
  const values = column ? [model.encode(column, value), ...(column.whenNull === value ? [null] : [])] : [];
  const differs = conditionSql(table, { op: 'not', condition: { op: 'in', attribute, values } });
  return sql`((${joinSql(
    keys.map((key) => keySql(table, key)),
    ' OR ',
  )}) AND ${differs})`;
}

/**
 * Keeps an upsert from setting a locked attribute on a row that exists, and adds an issue where it was meant to.
 * With no port to look at the rows, any value that the caller gave counts as that.
 */
export function* lockUpsert(model: BoundModel, drafts: readonly Draft[], port?: InsertPort): Steps<void> {
  for (const lock of model.definition.locks) {
    const { attribute } = lock;
    const isListed = typeof port?.conflict !== 'function' || port.conflict(attribute);
    const suspects: { draft: Draft; clash: Sql }[] = [];
    for (const draft of drafts.filter((each) => locksSetBy(model, each).includes(lock))) {
      const value = draft.values[attribute];
      draft.filled.push(attribute);
      if (isOwn(model, draft, attribute) || !(isListed || draft.ruled?.includes(attribute))) continue;
      const keys = port
        ?.conflictKeys?.(draft.values)
        .filter((key) => Object.values(key).every((part) => part != null));
      const hasSql = [value, ...(keys ?? []).flatMap(Object.values)].some(model.host.isExpression);
      if (!port || !keys || hasSql) refuseChange(model, draft, lock);
      else if (keys.length > 0) suspects.push({ draft, clash: clashSql(port, keys, attribute, value) });
    }
    for (const batch of batches(suspects, 250)) {
      const clashes = batch.map(({ clash }) => clash);
      const places = joinSql(
        clashes.map((clash, place) => sql`WHEN ${clash} THEN ${place}`),
        ' ',
      );
      const rows = yield* wait(
        port?.query(
          sql`SELECT CASE ${places} END AS place FROM ${{ kind: 'table' }} WHERE ${joinSql(clashes, ' OR ')}`,
        ) ?? [],
      );
      for (const row of rows) {
        const found = batch[Number(cellsOf(row)[0])];
        if (found) refuseChange(model, found.draft, lock);
      }
    }
  }
}
