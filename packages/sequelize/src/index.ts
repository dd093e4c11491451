export { configure, DefinitionError, dictionary, type Issue, type Translate, UsageError } from '@x/core';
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
export { ValidationError } from './model/validation-error.js';
export { checkStatements, syncChecks } from './schema/checks.js';
export { withMacros } from './with-macros.js';
export type {
  ChangeOptions,
  DecoratedJson,
  JsonModel,
  MacroModelClass,
  MacroRecord,
  MacroStatics,
  MemberBrand,
  OptionalBrand,
  ScopedStatics,
} from './with-macros.types.js';
