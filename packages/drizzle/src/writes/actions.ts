import {
  type Action,
  type ActionMethods,
  type ActionOptions,
  actOnRecord,
  conditionSql,
  keyOf,
  readLog,
  withAction,
} from '@x/core/adapter';
import { type SQL, sql } from 'drizzle-orm';
import type { ModelTable } from '../model/table.js';
import { primaryOf } from '../queries/database.js';
import { queryOn, toSql } from '../queries/query.js';
import type { Database } from '../with-macros.types.js';
import { checkOwner } from './change.js';
import { promiseOf } from './port.js';
import { RecordUpdate, Update } from './update.js';

type Options = ActionOptions & { readonly when?: SQL; readonly changes?: object };

function conditionOf(table: ModelTable, { condition }: Action, { when }: Options): SQL {
  const own = toSql(table, conditionSql(table, condition));
  return when ? sql`${own} AND (${when})` : own;
}

/** The methods for the actions and logs of a table's macros. Each takes a database first. */
export function actionMethods(table: ModelTable): ActionMethods {
  const { model } = table;
  return {
    record:
      (plan) =>
      (db: Database, record: object, argument: unknown, options: Options = {}) =>
        promiseOf(primaryOf(db), () => {
          const action = plan(model, argument, options);
          checkOwner(table, record, action.name);
          const port = new RecordUpdate(table, primaryOf(db), record, conditionOf(table, action, options));
          return actOnRecord(port, record, action, options.changes ?? {});
        }),
    rows:
      (plan) =>
      (db: Database, argument: unknown, options: Options = {}) =>
        promiseOf(primaryOf(db), () => {
          const action = plan(model, argument, options);
          return new Update(table, primaryOf(db), conditionOf(table, action, options)).write(
            withAction(action),
          );
        }),
    log: (log) => async (db: Database, record: object) => {
      checkOwner(table, record, `${model.name}.${log.name}`);
      return readLog(
        table,
        async (statement) => queryOn(table, primaryOf(db), statement),
        log,
        keyOf(table, record),
      );
    },
  };
}
