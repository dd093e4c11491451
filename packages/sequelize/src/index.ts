export { configure, DefinitionError, dictionary, type Issue, type Translate, UsageError } from '@x/core';
export type {
  AuditFinding,
  CheckStatements,
  JsonOptions,
  JsonRecord,
  Merged,
  ModelSchema,
  Writable,
} from '@x/core/adapter';
export { checkStatements, syncChecks } from './checks.js';
export { ValidationError } from './validation-error.js';
export { withMacros } from './with-macros.js';
export type { ChangeOptions, MacroModelClass, MacroRecord, MacroStatics } from './with-macros.types.js';
