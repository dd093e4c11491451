import { type ActionMethods, type ActionOptions, type Definition, keyOf, readLog } from '@x/core/adapter';
import type { ObjectLiteral, Repository } from 'typeorm';
import { repositoryTable } from '../model/table.js';
import { queryOn } from '../queries/query.js';
import type { ChangeOptions } from '../with-macros.types.js';
import { change, changeAll, checkOwner } from './change.js';

type Rows = Repository<ObjectLiteral>;
type Options = ActionOptions & ChangeOptions<ObjectLiteral> & { readonly changes?: object };

/** The static methods for the actions and logs of some macros. Each takes a repository first. */
export function actionMethods(definition: Definition): ActionMethods {
  return {
    record:
      (plan) =>
      async (repository: Rows, record: object, argument: unknown, options: Options = {}) => {
        const table = repositoryTable(repository, definition);
        const action = plan(table.model, argument, options);
        return change(table, repository.manager, record, options.changes ?? {}, options, action);
      },
    rows:
      (plan) =>
      async (repository: Rows, argument: unknown, options: Options = {}) => {
        const table = repositoryTable(repository, definition);
        const action = plan(table.model, argument, options);
        return changeAll(table, repository.manager, options.when, action);
      },
    log: (log) => async (repository: Rows, record: object) => {
      const table = repositoryTable(repository, definition);
      checkOwner(table, record, `${table.model.name}.${log.name}`);
      return readLog(table, queryOn(table, repository.manager), log, keyOf(table, record));
    },
  };
}
