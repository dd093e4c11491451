import { checkOptions, DefinitionError, type Values } from '@x/core';
import {
  type AuditOptions,
  type Awaitable,
  audit,
  checkOwnNames,
  checkStorage,
  conditionSql,
  declaredType,
  define,
  installActions,
  installStatics,
  loadJoined,
  type Macros,
  type Query,
} from '@x/core/adapter';
import { getTableColumns, getTableName, type Table } from 'drizzle-orm';
import type { Flavour } from './model/flavour.js';
import { createModel } from './model/model-for.js';
import { columnOf, createTable, type ModelTable, nameOf, tables } from './model/table.js';
import { after, type Db, onDriver, primaryOf } from './queries/database.js';
import { mapColumn, mapTwin, notesOf } from './queries/map-column.js';
import { queryOn, toSql } from './queries/query.js';
import { recordsOf } from './records/records.js';
import { auditPort } from './schema/audit-port.js';
import { offerToSeeder } from './seeding/offer-to-seeder.js';
import type { Database, ModelOptions } from './with-macros.types.js';
import { actionMethods } from './writes/actions.js';
import { change } from './writes/change.js';
import { insert } from './writes/insert.js';
import { promiseOf } from './writes/port.js';
import { save } from './writes/save.js';
import { forInsert, forUpdate, forUpsert } from './writes/statements.js';

const methodNames = ['wrap', 'load', 'build', 'forInsert', 'forUpdate', 'forUpsert', 'insert', 'save'];

function checkColumns({ columns, dialect, model }: ModelTable): void {
  const { definition, name } = model;
  const order = Object.keys(columns);
  checkOwnNames(definition, name, (each) => order.includes(each), [
    ...definition.relations.keys(),
    ...definition.joinedColumns.map(({ attribute }) => attribute),
  ]);
  const missing = definition.tableColumns.find(({ attribute }) => !order.includes(attribute));
  if (missing)
    throw new DefinitionError(
      `${name} has no column "${missing.attribute}"; spread columns(macros) into the table`,
    );
  // Drizzle writes SET in the order of the columns, and MySQL evaluates it from left to right.
  const late = definition.followers.find(
    ({ attribute, follows }) => order.indexOf(attribute) > order.indexOf(follows.attribute),
  );
  if (late && dialect === 'mysql') {
    throw new DefinitionError(
      `${name}: on MySQL, declare "${late.attribute}" before "${late.follows.attribute}", or it would never be set`,
    );
  }
}

function methodsOf(table: ModelTable): object {
  const { wrap, build } = recordsOf(table);
  const query =
    (db: Database): Query =>
    async (statement) =>
      queryOn(table, primaryOf(db), statement);
  const write = <Result>(db: Database, work: (primary: Db) => Awaitable<Result>): Promise<Result> =>
    promiseOf(primaryOf(db), () => work(primaryOf(db)));
  return {
    wrap: (row: Values) => wrap(row),
    build,
    async load(db: Database, rows: readonly Values[]) {
      const records = rows.map((row) => wrap(row));
      const limited = onDriver(table, primaryOf(db));
      for (const column of table.model.definition.joinedColumns)
        await loadJoined(limited, query(db), column, records.filter(Boolean));
      return records;
    },
    forInsert: (rows: object) => forInsert(table, rows),
    forUpdate: (changes: object) => forUpdate(table, changes),
    forUpsert: (rows: object) => forUpsert(table, rows),
    insert: (db: Database, rows: object) =>
      write(db, (primary) =>
        after(insert(table, primary, [rows].flat()), (records) =>
          Array.isArray(rows) ? records : records[0],
        ),
      ),
    save: (db: Database, record: object) => write(db, (primary) => save(table, primary, record)),
    change: (db: Database, record: object, changes: object, options = {}) =>
      write(db, (primary) => change(table, primary, record, changes, options)),
    audit: (db: Database, options?: AuditOptions) => audit(table, query(db), options, auditPort(db, table)),
  };
}

/** What `withMacros` gives. */
export function modelFor(flavour: Flavour, macros: Macros, own: Table, options: ModelOptions = {}): object {
  checkOptions('withMacros', options, ['name']);
  const definition = define(macros, { model: (name) => methodNames.includes(name) });
  const model = createModel(definition, options.name ?? nameOf(own), flavour.dialect, getTableColumns(own));
  const table = createTable(flavour, own, model);
  checkColumns(table);
  for (const column of definition.tableColumns) {
    const native = columnOf(table, column.attribute);
    // An alias shares its columns with the table, whose errors keep the name of its own model.
    const present = getTableName(own) === table.name ? undefined : notesOf(native).model;
    mapColumn(native, column, flavour.dialect, present ?? (() => model));
    offerToSeeder(flavour, native, column, () => model);
    checkStorage(column, flavour.dialect, declaredType(model.host, column.attribute));
    if (!present)
      mapTwin(Reflect.get(own, Symbol.for('drizzle:ExtraConfigColumns'))?.[column.attribute], native);
  }

  const methods = methodsOf(table);
  installStatics(
    methods,
    definition,
    () => model,
    (condition) => toSql(table, conditionSql(table, condition)),
  );
  installActions(methods, definition, actionMethods(table));
  for (const key of [methods, model, own]) tables.set(key, table);
  return methods;
}
