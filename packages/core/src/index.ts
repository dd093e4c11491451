export { checkOptions, type UnknownOption } from './check-options.js';
export type { Condition, Stored } from './condition.js';
export { currentActor, noActor } from './current-actor.js';
export { type Delta, withDelta } from './delta.js';
export { type Dictionary, dictionary } from './dictionary.js';
export { DefinitionError, type Issue, UsageError, ValidationError } from './errors.js';
export { isDate } from './is-date.js';
export type {
  ActionPlan,
  Choice,
  ColumnType,
  JoinTable,
  Macro,
  MacroAction,
  MacroColumn,
  MacroInput,
  MacroLock,
  MacroLog,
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
export { meets } from './meets.js';
export { modelOf } from './model-of.js';
export { camelCase, humanize, pascalCase } from './names.js';
export type { CamelCase, PascalCase } from './names.types.js';
export { type ActorKind, parseActor } from './parse-actor.js';
export type { ActorIdType } from './parse-id.js';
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
