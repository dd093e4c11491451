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
export { ValidationError } from './model/validation-error.js';
export { checkStatements, syncChecks } from './schema/checks.js';
export { withMacros } from './with-macros.js';
export type { ChangeOptions, MacroModelClass, MacroRecord, MacroStatics } from './with-macros.types.js';
