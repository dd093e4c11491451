export { modelSchema } from './adapter/forms/model-schema.js';
export type { ModelSchema } from './adapter/forms/model-schema.types.js';
export { BoundModel } from './adapter/model/bound-model.js';
export { decode, forColumn, type Holds, holdsOf, same, storedDefault } from './adapter/model/codec.js';
export { declaredType } from './adapter/model/declared-type.js';
export { checkOwnNames, type Definition, define, writtenBy } from './adapter/model/definition.js';
export type { DeclaredColumn, Host } from './adapter/model/host.js';
export {
  bindScopes,
  finishJson,
  installMembers,
  installStatics,
  isOwnMember,
  shareGetters,
} from './adapter/model/install.js';
export type {
  ActionOptions,
  Assignable,
  Changes,
  Fields,
  Json,
  JsonOptions,
  JsonRecord,
  JsonRow,
  LogEntry,
  Macros,
  Merged,
  ModelStatics,
  OptionalFields,
  OwnFields,
  OwnJsonOptions,
  Relations,
  Writable,
} from './adapter/model/model.types.js';
export type { Query, Table } from './adapter/model/table.js';
export { type Original, wrapMethod } from './adapter/model/wrap-method.js';
export { conditionSql, firstAttribute } from './adapter/queries/condition-sql.js';
export { checkScopeOwner, impliedValues, meetsCondition } from './adapter/queries/condition-values.js';
export { joinTableNames, soleKey } from './adapter/queries/join-table.js';
export { loadJoined } from './adapter/queries/load-joined.js';
export { readLog } from './adapter/queries/read-log.js';
export { cellsOf, type Dialect, literal, quoteName, Sql, type SqlPart, sql } from './adapter/queries/sql.js';
export { amendDraft, Draft, parseInto, parseValues } from './adapter/records/draft.js';
export { givenNames } from './adapter/records/given-names.js';
export { type PrivateSlot, privateSlot } from './adapter/records/private-slot.js';
export { isRelated } from './adapter/records/related.js';
export { type RowHooks, type RowRecords, rowHost, rowRecords } from './adapter/records/row-records.js';
export { type AuditFinding, type AuditOptions, audit } from './adapter/schema/audit.js';
export type { AuditPort } from './adapter/schema/audit-port.js';
export { isHostInUtc } from './adapter/schema/audit-times.js';
export { checkDefault, storedBoolean } from './adapter/schema/check-default.js';
export {
  type CheckedTable,
  type CheckStatements,
  checkStatements,
} from './adapter/schema/check-statements.js';
export { checkedTables, type TableNames } from './adapter/schema/checked-tables.js';
export { type CheckConstraint, checkConstraint, shortName } from './adapter/schema/checks.js';
export { logTable, ownTableName, withOwnTables } from './adapter/schema/log-table.js';
export { type SqlType, sqlTypeOf } from './adapter/schema/sql-type.js';
export { checkStorage, needsExactText } from './adapter/schema/storage.js';
export { syncTableChecks } from './adapter/schema/sync-checks.js';
export type { Action, CapturedActor } from './adapter/writes/action.types.js';
export { type ActionMethods, installActions, withAction } from './adapter/writes/actions.js';
export { actorValue, captureActor, hasActorSetting } from './adapter/writes/actor.js';
export { undecided, updateAssignments } from './adapter/writes/assignments.js';
export { type ChangeSteps, change, updateRecord } from './adapter/writes/change.js';
export { actOnRecord, type ChangePort, changeRecord, keyOf } from './adapter/writes/change-record.js';
export {
  conflictAssignments,
  conflictList,
  incomingSql,
  onConflictOf,
  replaceLast,
  upsertGroups,
} from './adapter/writes/conflicts.js';
export { inTurn } from './adapter/writes/in-turn.js';
export { insertRows } from './adapter/writes/insert-rows.js';
export { insertedValues } from './adapter/writes/inserted-values.js';
export {
  joinedIn,
  lockingSelect,
  lockOrder,
  readsCommitted,
  refuseJoined,
  refuseOtherTables,
  writeJoined,
} from './adapter/writes/other-tables.js';
export type { InsertBatch, InsertPort, Port, Updated, UpdatePort } from './adapter/writes/port.js';
export {
  check,
  checkOnce,
  finishSlowWork,
  refuseRows,
  resolve,
  validateDrafts,
} from './adapter/writes/resolve.js';
export { inSavepoint } from './adapter/writes/savepoint.js';
export type { Awaitable } from './adapter/writes/steps.js';
export { updateRows } from './adapter/writes/update-rows.js';
export { deltaOf, joinDeltas } from './delta.js';
