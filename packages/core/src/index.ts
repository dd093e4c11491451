export { checkOptions, type UnknownOption } from './check-options.js';
export type { Condition, Stored } from './condition.js';
export { type Delta, withDelta } from './delta.js';
export { type Dictionary, dictionary } from './dictionary.js';
export { DefinitionError, type Issue, UsageError, ValidationError } from './errors.js';
export { isDate } from './is-date.js';
export type {
  Choice,
  ColumnType,
  JoinTable,
  Macro,
  MacroColumn,
  MacroInput,
  MacroMember,
  MacroModel,
  MacroScope,
  MacroStatic,
  ParseContext,
  ParsedInput,
  Reference,
  Refusal,
  Values,
  Write,
  WriteRule,
} from './macro.js';
export type { MacroTypes } from './macro.types.js';
export { modelOf } from './model-of.js';
export { camelCase, humanize, pascalCase } from './names.js';
export type { CamelCase, PascalCase } from './names.types.js';
export { quote, refuse } from './refuse.js';
export {
  configure,
  currentLocale,
  currentTime,
  currentZone,
  type Setting,
  type Settings,
  type Translate,
  type TranslateContext,
} from './settings.js';
export { cleanText, isBlank } from './text.js';
export { type LabelScope, translateLabel, translateMessage } from './translate.js';
