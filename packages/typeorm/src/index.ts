export {
  configure,
  DefinitionError,
  dictionary,
  type Issue,
  type Translate,
  UsageError,
  ValidationError,
} from '@x/core';
export type {
  AuditFinding,
  CheckStatements,
  Json,
  JsonOptions,
  JsonRecord,
  Merged,
  ModelSchema,
  OwnFields,
  OwnJsonOptions,
  Writable,
} from '@x/core/adapter';
export { aliased } from './queries/aliased.js';
export { allOf } from './queries/all-of.js';
export { checkStatements, syncChecks } from './schema/checks.js';
export { withMacros } from './with-macros.js';
export type { ChangeOptions, MacroEntity, MacroEntityClass, MacroStatics } from './with-macros.types.js';
export { MacroSubscriber } from './writes/macro-subscriber.js';
