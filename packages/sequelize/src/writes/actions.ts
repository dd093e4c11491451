import { checkOptions } from '@x/core';
import { type ActionMethods, type ActionOptions, keyOf, readLog } from '@x/core/adapter';
import type { Instance, ModelClass, Options } from '../model/internals.js';
import { type ModelTable, tableOf } from '../model/table.js';
import { queryOn } from '../queries/query.js';
import { change, changeAll, checkOwner, queryOptions } from './change.js';
import { keyOfRecord } from './rows.js';

type Given = Options & ActionOptions & { readonly changes?: object };

/** The table for a call with a record. In the `repositoryMode` of sequelize-typescript, only the record's own class has a connection. */
export function tableFor(target: ModelClass, record: Instance): ModelTable {
  return tableOf(!target.sequelize && record instanceof target ? record.constructor : target);
}

/** The static methods for the macros' actions and logs. */
export const actionMethods: ActionMethods = {
  record: (plan) =>
    async function (this: ModelClass, record: Instance, argument: unknown, options: Given = {}) {
      const table = tableFor(this, record);
      const action = plan(table.model, argument, options, queryOptions);
      return change(table, record, options.changes ?? {}, options, action);
    },
  rows: (plan) =>
    async function (this: ModelClass, argument: unknown, options: Given = {}) {
      const table = tableOf(this);
      return changeAll(table, options, plan(table.model, argument, options, queryOptions));
    },
  log: (log) =>
    async function (this: ModelClass, record: Instance, options: Options = {}) {
      const table = tableFor(this, record);
      const call = `${table.model.name}.${log.name}`;
      checkOptions(call, options, queryOptions);
      checkOwner(table, record, call);
      // It throws for a record that is not saved. The key itself must be read past the model's getters.
      keyOf(table, record);
      return readLog(table, queryOn(table, options), log, keyOfRecord(table, record));
    },
};
