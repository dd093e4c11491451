export {
  conflictAssignments,
  incomingSql,
  replaceLast,
  undecided,
  updateAssignments,
  upsertGroups,
} from './adapter/assignments.js';
export { type AuditFinding, type AuditOptions, audit } from './adapter/audit.js';
export { BoundModel } from './adapter/bound-model.js';
export { type ChangeSteps, change, keyOf, updateRecord } from './adapter/change.js';
export { checkedTables, type TableNames } from './adapter/checked-tables.js';
export { type CheckConstraint, checkConstraint } from './adapter/checks.js';
export { decode, forColumn, type Holds, same, storedDefault } from './adapter/codec.js';
export { conditionSql, firstAttribute } from './adapter/condition-sql.js';
export { checkOwnNames, type Definition, define, writtenBy } from './adapter/definition.js';
export { Draft, parseInto, parseValues } from './adapter/draft.js';
export type { DeclaredColumn, Host } from './adapter/host.js';
export { insertedValues } from './adapter/inserted-values.js';
export {
  bindScopes,
  finishJson,
  installMembers,
  installStatics,
  type JsonOptions,
} from './adapter/install.js';
export {
  joinedIn,
  joinTableNames,
  loadJoined,
  refuseJoined,
  soleKey,
  writeJoined,
} from './adapter/join-table.js';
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
} from './adapter/model.types.js';
export { isRelated } from './adapter/related.js';
export { check, refuseRows, resolve } from './adapter/resolve.js';
export { type ModelSchema, modelSchema } from './adapter/schema.js';
export { type Dialect, literal, quoteName, Sql, type SqlPart } from './adapter/sql.js';
export {
  type CheckedTable,
  type CheckStatements,
  checkStatements,
  syncTableChecks,
} from './adapter/sync-checks.js';
export type { Query, Table } from './adapter/table.js';
export { type Original, wrapMethod } from './adapter/wrap-method.js';
