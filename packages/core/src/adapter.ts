export { BoundModel } from './adapter/model/bound-model.js';
export { decode, forColumn, type Holds, same, storedDefault } from './adapter/model/codec.js';
export { checkOwnNames, type Definition, define, writtenBy } from './adapter/model/definition.js';
export type { DeclaredColumn, Host } from './adapter/model/host.js';
export {
  bindScopes,
  finishJson,
  installMembers,
  installStatics,
  type JsonOptions,
} from './adapter/model/install.js';
export type {
  Assignable,
  Changes,
  Fields,
  JsonRecord,
  Macros,
  Merged,
  ModelStatics,
  OptionalFields,
  Relations,
  Writable,
} from './adapter/model/model.types.js';
export { type ModelSchema, modelSchema } from './adapter/model/model-schema.js';
export type { Query, Table } from './adapter/model/table.js';
export { type Original, wrapMethod } from './adapter/model/wrap-method.js';
export { conditionSql, firstAttribute } from './adapter/queries/condition-sql.js';
export {
  joinedIn,
  joinTableNames,
  loadJoined,
  refuseJoined,
  soleKey,
  writeJoined,
} from './adapter/queries/join-table.js';
export { type Dialect, literal, quoteName, Sql, type SqlPart } from './adapter/queries/sql.js';
export { Draft, parseInto, parseValues } from './adapter/records/draft.js';
export { isRelated } from './adapter/records/related.js';
export { type AuditFinding, type AuditOptions, audit } from './adapter/schema/audit.js';
export { checkedTables, type TableNames } from './adapter/schema/checked-tables.js';
export { type CheckConstraint, checkConstraint } from './adapter/schema/checks.js';
export {
  type CheckedTable,
  type CheckStatements,
  checkStatements,
  syncTableChecks,
} from './adapter/schema/sync-checks.js';
export {
  conflictAssignments,
  incomingSql,
  replaceLast,
  undecided,
  updateAssignments,
  upsertGroups,
} from './adapter/writes/assignments.js';
export { type ChangeSteps, change, keyOf, updateRecord } from './adapter/writes/change.js';
export { insertedValues } from './adapter/writes/inserted-values.js';
export { check, refuseRows, resolve } from './adapter/writes/resolve.js';
