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
  Changes,
  CheckStatements,
  Json,
  JsonOptions,
  JsonRecord,
  JsonRow,
  Merged,
  ModelSchema,
  OwnFields,
  OwnJsonOptions,
  Writable,
} from '@x/core/adapter';
export { checkStatements, syncChecks } from './schema/checks.js';
export { references } from './schema/references.js';
export type { Database, MacroRow, MacroTable } from './with-macros.types.js';
